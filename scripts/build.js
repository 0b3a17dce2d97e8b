// Builds ESM and CommonJS, with declarations, for the three packages and for the root package.
// With --root-only it builds just the root, as an install from a git URL needs.
import { execFileSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, dirname, join, posix, relative } from 'node:path'
import { build } from 'esbuild'
import { root } from './pnpm.js'

const ENTRIES = { core: ['index', 'matchers', 'internal'], jest: ['index'], vitest: ['index'] }
const FORMATS = ['esm', 'cjs']

/** How an adapter in the root package reaches an entry of the core. */
const inRoot = (specifier) => `../../core/src/${specifier.split('/')[2] ?? 'index'}.js`

function write(file, text) {
  mkdirSync(dirname(file), { recursive: true })
  writeFileSync(file, text, { mode: text.startsWith('#!') ? 0o755 : 0o644 })
}

/** One file for the entry. `link` gives the specifier of each import that is in another bundle. */
async function bundle(entry, link, options) {
  const setup = (builder) =>
    builder.onResolve({ filter: /^(\.|@patma\/)/ }, ({ path, kind }) => {
      const linked = kind !== 'entry-point' && link(path)
      return linked ? { path: linked, external: true } : undefined
    })
  const { outputFiles } = await build({
    entryPoints: [entry],
    absWorkingDir: root,
    bundle: true,
    packages: 'external',
    plugins: [{ name: 'link', setup }],
    target: 'es2022',
    write: false,
    ...options,
  })
  return outputFiles[0].text
}

/**
 * Jest also loads every dependency again for each test file, and these two are needed only to report a failure.
 * They are taken from outside its sandbox, where a test's mocks cannot break the report.
 */
function deferDependencies(code) {
  const dependency = /require\(\s*("chalk"|"diff")\s*\)/g
  const loaded = '(loaded ??= module.exports.loadUnmocked($1) ?? $&)'
  return code.replace(
    dependency,
    `((loaded) => new Proxy({}, { get: (_, key) => key !== "__esModule" && ${loaded}[key] }))()`,
  )
}

/** esbuild has a `require` for each import statement, and Jest would resolve each anew. */
function requireOnce(code) {
  const seen = new Set()
  const edited = code.replace(/(?<==)require\(\s*("@patma\/core[\w/]*"|"\.[\w./]+")\s*\)/g, (call, specifier) => {
    const isFirst = !seen.has(specifier)
    seen.add(specifier)
    return isFirst ? `required[${specifier}]=${call}` : `required[${specifier}]`
  })
  return seen.size > 0 ? edited.replace('"use strict";', '$&const required={};') : code
}

/** The declaration files that the entries reach, by their paths below `folder`. */
function declarationsOf(folder, entries, coreEntry) {
  const texts = new Map(entries.map((entry) => [`${entry}.d.ts`, '']))
  for (const file of texts.keys()) {
    if (file.startsWith('..')) throw new Error(`A public declaration needs ${file}, which is in another package.`)
    const text = readFileSync(join(folder, file), 'utf8')
    for (const [, , specifier] of text.matchAll(/(?:from |import |import\()(['"])(\.[^'"]+)\.js\1/g)) {
      const reached = relative(folder, join(folder, dirname(file), `${specifier}.d.ts`))
      if (!texts.has(reached)) texts.set(reached, '')
    }
    texts.set(file, text.replace(/(?<=(?:from |import\()['"])@patma\/core[\w/]*/g, coreEntry))
  }
  return texts
}

/** Each `*.entry.ts` is code for Node alone, in a file of its own that is loaded when it is needed. */
async function buildNodeEntries(dist) {
  const fileOf = (path) => /\.entry\.[jt]s$/.test(path) && `./${basename(path).split('.')[0]}.cjs`
  const define = { OWN_FILE: '__filename', OWN_MODULE: 'module', NODE_ENTRIES: '"."' }
  for (const file of readdirSync(join(root, 'packages/core/src'), { recursive: true }).filter(fileOf)) {
    const code = await bundle(`packages/core/src/${file}`, fileOf, { format: 'cjs', platform: 'node', define })
    write(join(dist, 'node', fileOf(file)), code)
  }
}

async function buildPackage(name, dist, folder, coreEntry) {
  for (const format of FORMATS) {
    const options = {
      format,
      platform: format === 'cjs' ? 'node' : 'neutral',
      define: {
        OWN_FILE: format === 'cjs' ? '__filename' : 'import.meta.url',
        OWN_MODULE: format === 'cjs' ? 'module' : 'undefined',
        NODE_ENTRIES: JSON.stringify(posix.relative(`/${format}/${folder}`, '/node')),
      },
      // Jest compiles CommonJS again for each test file, which takes half as long when it is minified.
      ...(format === 'cjs' && { minify: true, lineLimit: 200 }),
    }
    for (const entry of ENTRIES[name]) {
      // There is one copy of the core, in `internal`.
      const link = (path) =>
        name === 'core' ? entry !== 'internal' && './internal.js' : path.startsWith('@') && coreEntry(path)
      const code = await bundle(`packages/${name}/src/${entry}.ts`, link, options)
      write(join(dist, format, folder, `${entry}.js`), requireOnce(deferDependencies(code)))
    }
    for (const [file, text] of declarationsOf(join(declarations, name, 'src'), ENTRIES[name], coreEntry)) {
      write(join(dist, format, folder, file), text)
    }
  }
  write(join(dist, 'cjs/package.json'), '{ "type": "commonjs" }\n')
  if (name === 'core') await buildNodeEntries(dist)
}

const declarations = mkdtempSync(join(tmpdir(), 'patma-types-'))
try {
  // Types are checked by `npm test`. A git install has no runner installed to check the adapters against.
  const flags = ['--noCheck', '--noEmit', 'false', '--declaration', '--emitDeclarationOnly', '--outDir', declarations]
  execFileSync(process.execPath, [join(root, 'node_modules/typescript/bin/tsc'), '--project', root, ...flags], {
    stdio: 'inherit',
  })

  rmSync(join(root, 'dist'), { recursive: true, force: true })
  for (const name of Object.keys(ENTRIES)) {
    await buildPackage(name, join(root, 'dist'), `${name}/src`, inRoot)
    if (process.argv.includes('--root-only')) continue
    const dist = join(root, 'packages', name, 'dist')
    rmSync(dist, { recursive: true, force: true })
    await buildPackage(name, dist, '.', (specifier) => specifier)
  }
} finally {
  rmSync(declarations, { recursive: true, force: true })
}
