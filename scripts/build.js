// Builds the three packages, and the root package that holds all three, as ESM and CommonJS with declarations.
// With --root-only it builds just the root, as an install from a git URL needs.
import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { basename, dirname, join, posix } from 'node:path'
import { build } from 'esbuild'
import { emitDeclarations, reachedFrom } from './declarations.js'
import { root } from './pnpm.js'

const ENTRIES = { core: ['index', 'matchers', 'internal'], jest: ['index'], vitest: ['index'] }

/** `folder` is where a package's files go below `dist/<format>`. `coreImport` is how its code imports the core. */
const LAYOUTS = {
  root: (name) => ({
    dist: join(root, 'dist'),
    folder: `${name}/src`,
    coreImport: (specifier) => `../../core/src/${specifier.split('/')[2] ?? 'index'}.js`,
  }),
  separate: (name) => ({ dist: join(root, 'packages', name, 'dist'), folder: '.', coreImport: (same) => same }),
}

/** The files that stand in for 'vitest', with their formats. In ESM, the `imports` of package.json pick one. */
const VITEST_LOADERS = { 'import-vitest.js': 'esm', 'bundle-vitest.js': 'esm', 'require-vitest.cjs': 'cjs' }

const DIFF_LICENSE = readFileSync(join(root, 'node_modules/diff/LICENSE'), 'utf8')

function write(file, text) {
  mkdirSync(dirname(file), { recursive: true })
  writeFileSync(file, text)
}

/** An esbuild plugin that leaves the imports that match `filter` out of the bundle, and changes their specifiers. */
function redirect(filter, specifierFor) {
  const resolve = ({ path, kind }) =>
    kind === 'entry-point' ? undefined : { path: specifierFor(path), external: true }
  return { name: 'redirect', setup: (builder) => builder.onResolve({ filter }, resolve) }
}

/** The constants are declared in source/load.ts and source/unmocked.ts. */
function bundle(entry, outfile, format, wayToNodeEntries, options) {
  return build({
    absWorkingDir: root,
    entryPoints: [entry],
    outfile,
    bundle: true,
    packages: 'external',
    format,
    platform: format === 'cjs' ? 'node' : 'neutral',
    target: 'node26',
    define: {
      OWN_FILE: format === 'cjs' ? '__filename' : 'import.meta.url',
      NODE_ENTRIES: JSON.stringify(wayToNodeEntries),
    },
    ...options,
  })
}

/** What goes into an entry's bundle. The core goes into `internal`, and the other entries import it from there. */
function contentsOf(name, entry, format, { coreImport }) {
  if (name !== 'core') {
    const vitestImport = () => (format === 'cjs' ? './require-vitest.cjs' : '#vitest')
    return { plugins: [redirect(/^@patma\/core/, coreImport), redirect(/^vitest$/, vitestImport)] }
  }
  if (entry !== 'internal') return { plugins: [redirect(/^\./, () => './internal.js')] }
  // It also holds the few functions that it needs of diff, so that no mock of that package can break a report.
  return { packages: 'bundle', footer: { js: `/*! This file includes parts of diff.\n\n${DIFF_LICENSE}*/` } }
}

/** Each `*.entry.ts` is code for Node alone, in a file of its own that is loaded when it is needed. */
async function bundleNodeEntries({ dist }) {
  const fileOf = (path) => `./${basename(path).split('.')[0]}.cjs`
  const plugins = [redirect(/\.entry\.js$/, fileOf)]
  for (const file of readdirSync(join(root, 'packages/core/src'), { recursive: true })) {
    if (!file.endsWith('.entry.ts')) continue
    await bundle(join('packages/core/src', file), join(dist, 'node', fileOf(file)), 'cjs', '.', { plugins })
  }
}

async function buildPackage(name, layout, declarations) {
  for (const format of ['esm', 'cjs']) {
    const outdir = join(layout.dist, format, layout.folder)
    const wayToNodeEntries = posix.relative(`/${format}/${layout.folder}`, '/node')
    for (const entry of ENTRIES[name]) {
      const options = contentsOf(name, entry, format, layout)
      await bundle(`packages/${name}/src/${entry}.ts`, join(outdir, `${entry}.js`), format, wayToNodeEntries, options)
    }
    for (const [file, text] of reachedFrom(declarations, `${name}/src`, ENTRIES[name])) {
      write(join(outdir, file), text.replace(/(?<=(?:from |import\()['"])@patma\/core[\w/]*/g, layout.coreImport))
    }
  }
  write(join(layout.dist, 'cjs/package.json'), '{ "type": "commonjs" }\n')
  for (const [file, format] of name === 'vitest' ? Object.entries(VITEST_LOADERS) : [])
    copyFileSync(join(root, 'packages/vitest/src', file), join(layout.dist, format, layout.folder, file))
  if (name === 'core') await bundleNodeEntries(layout)
}

const declarations = emitDeclarations()
const layouts = process.argv.includes('--root-only') ? [LAYOUTS.root] : Object.values(LAYOUTS)
const packages = layouts.flatMap((layoutOf) => Object.keys(ENTRIES).map((name) => [name, layoutOf(name)]))
for (const [, { dist }] of packages) rmSync(dist, { recursive: true, force: true })
await Promise.all(packages.map(([name, layout]) => buildPackage(name, layout, declarations)))
