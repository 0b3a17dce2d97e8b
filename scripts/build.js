// Builds ESM and CommonJS, with declarations, for the three packages and for the root package.
// With --root-only it builds just the root, as an install from a git URL needs.
import { execFileSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, dirname, join, posix, relative } from 'node:path'
import { build } from 'esbuild'
import { bundleInParts, requireOnce } from './deferred.js'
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
    builder.onResolve({ filter: /^(\.|@patma\/)/ }, ({ path, kind, importer }) => {
      const linked = kind !== 'entry-point' && link(path, importer)
      return linked ? { path: linked, external: true } : undefined
    })
  const { outputFiles } = await build({
    entryPoints: entry && [entry],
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
      // The runners compile it again for each test file, which takes half as long when it is minified.
      // The adapter for Vitest finds its own stack frame by name.
      minify: name !== 'vitest',
      lineLimit: 200,
      // V8 would look up each Unicode property of a literal while it compiles, whether or not it is ever used.
      supported: { 'regexp-unicode-property-escapes': false },
    }
    for (const entry of ENTRIES[name]) {
      // There is one copy of the core, in `internal`. An adapter takes even the public names from there: it is one file less.
      const link = (path, importer) => {
        if (name === 'core') return entry !== 'internal' && './internal.js'
        const isOfCore = path.startsWith('@patma/core/') || importer.endsWith(join('core', 'src', 'index.ts'))
        return isOfCore && coreEntry('@patma/core/internal')
      }
      const files =
        entry === 'internal' && format === 'cjs'
          ? await bundleInParts(bundle, options)
          : { [entry]: requireOnce(await bundle(`packages/${name}/src/${entry}.ts`, link, options)) }
      for (const [file, code] of Object.entries(files)) write(join(dist, format, folder, `${file}.js`), code)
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
