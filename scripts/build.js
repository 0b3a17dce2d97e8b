// Builds ESM and CommonJS, with declarations, for the three packages and for the root package.
// With --root-only it builds just the root, as an install from a git URL needs.
import { execFileSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, relative } from 'node:path'
import { build, transform } from 'esbuild'
import { root } from './pnpm.js'

const packages = join(root, 'packages')
const ENTRIES = { core: ['index', 'matchers'], jest: ['index'], vitest: ['index'] }
const entriesOf = (name) => ENTRIES[name].map((entry) => join(packages, name, 'src', `${entry}.ts`))

function write(file, text) {
  mkdirSync(dirname(file), { recursive: true })
  writeFileSync(file, text)
}

/** Jest loads every module afresh for each test file, and these two are needed only to report a failure. */
function deferDependencies(code) {
  return code.replace(/require\("(chalk|diff)"\)/g, 'new Proxy({}, { get: (_, key) => $&[key] })')
}

/** Entries share chunks, so loading two of them loads the engine once. esbuild can split only ESM, which is then converted. */
async function bundle(dist, entryPoints, outbase, external) {
  rmSync(dist, { recursive: true, force: true })
  const { outputFiles } = await build({
    entryPoints,
    outbase,
    outdir: dist,
    external: ['chalk', 'diff', 'vitest', '@jest/globals', ...external],
    tsconfig: join(root, 'tsconfig.json'),
    absWorkingDir: root,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'neutral',
    target: 'es2022',
    write: false,
  })
  for (const { path, text } of outputFiles) {
    write(join(dist, 'esm', relative(dist, path)), text)
    const { code } = await transform(text, { format: 'cjs', platform: 'node' })
    write(join(dist, 'cjs', relative(dist, path)), deferDependencies(code))
  }
  write(join(dist, 'cjs/package.json'), '{ "type": "commonjs" }\n')
}

/** Copies the declarations that the entries reach. `relink` gives another file for an import of a package. */
function copyDeclarations(dist, from, entries, relink = () => undefined) {
  const files = new Set(entries.map((entry) => join(from, `${entry}.d.ts`)))
  for (const file of files) {
    const text = readFileSync(file, 'utf8').replace(
      /(from |import |import\()(['"])([^'"]+)\2/g,
      (whole, lead, mark, specifier) => {
        const target = specifier.startsWith('.') ? join(dirname(file), specifier) : relink(specifier)
        if (!target) return whole
        files.add(target.replace(/\.js$/, '.d.ts'))
        return `${lead}${mark}./${relative(dirname(file), target).replaceAll('\\', '/')}${mark}`.replace('./../', '../')
      },
    )
    if (relative(from, file).startsWith('..'))
      throw new Error(`A public declaration needs ${file}, which is in another package.`)
    for (const format of ['esm', 'cjs']) write(join(dist, format, relative(from, file)), text)
  }
}

const declarations = mkdtempSync(join(tmpdir(), 'patma-types-'))
try {
  // Types are checked by `npm test`. A git install has no runner installed to check the adapters against.
  const tsc = join(root, 'node_modules/typescript/bin/tsc')
  const flags = ['--noCheck', '--noEmit', 'false', '--declaration', '--emitDeclarationOnly', '--outDir', declarations]
  execFileSync(process.execPath, [tsc, '--project', root, ...flags], { stdio: 'inherit' })

  const names = Object.keys(ENTRIES)
  await bundle(join(root, 'dist'), names.flatMap(entriesOf), packages, [])
  const toCore = (specifier) => ({ '@patma/core': 'index.js', '@patma/core/matchers': 'matchers.js' })[specifier]
  copyDeclarations(
    join(root, 'dist'),
    declarations,
    names.map((name) => `${name}/src/index`),
    (specifier) => toCore(specifier) && join(declarations, 'core/src', toCore(specifier)),
  )

  for (const name of process.argv.includes('--root-only') ? [] : names) {
    const dist = join(packages, name, 'dist')
    await bundle(dist, entriesOf(name), join(packages, name, 'src'), ['@patma/core'])
    copyDeclarations(dist, join(declarations, name, 'src'), ENTRIES[name])
  }
} finally {
  rmSync(declarations, { recursive: true, force: true })
}
