// The declaration files that the build publishes.
import { execFileSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, posix } from 'node:path'
import { root } from './pnpm.js'

/** Gives a temporary folder with a declaration file for every source file. */
export function emitDeclarations() {
  const folder = mkdtempSync(join(tmpdir(), 'patma-types-'))
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }))
  // Types are checked by `npm test`. A git install has no runner installed to check the adapters against.
  const flags = ['--noCheck', '--noEmit', 'false', '--declaration', '--emitDeclarationOnly', '--outDir', folder]
  execFileSync(process.execPath, [join(root, 'node_modules/typescript/bin/tsc'), '--project', root, ...flags], {
    stdio: 'inherit',
  })
  return folder
}

/** The texts of a package's entries and of all that they import, by their paths below its `source` folder. */
export function reachedFrom(declarations, source, entries) {
  const texts = new Map()
  // A Set's iterator also visits what is added along the way.
  const files = new Set(entries.map((entry) => `${entry}.d.ts`))
  for (const file of files) {
    if (file.startsWith('..')) throw new Error(`A public declaration needs ${file}, which is in another package.`)
    const text = readFileSync(join(declarations, source, file), 'utf8')
    texts.set(file, text)
    for (const [, , specifier] of text.matchAll(/(?:from |import |import\()(['"])(\.[^'"]+)\.js\1/g)) {
      files.add(posix.join(posix.dirname(file), `${specifier}.d.ts`))
    }
  }
  return texts
}
