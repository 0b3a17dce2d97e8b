// Builds ESM and CommonJS, with declarations, for the three packages and for the root package.
// With --root-only it builds just the root, as an install from a git URL needs.
import { execFileSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, relative } from 'node:path'
import { build } from 'esbuild'
import { root } from './pnpm.js'

const ENTRIES = { core: ['index', 'matchers'], jest: ['index'], vitest: ['index'] }
const FORMATS = ['esm', 'cjs']

/** How an adapter in the root package reaches the core. */
const CORE_IN_ROOT = '../../core/src/index.js'

function write(file, text) {
  mkdirSync(dirname(file), { recursive: true })
  writeFileSync(file, text)
}

/** One file for the entry, which imports the core by the given specifier and never holds a second copy of it. */
async function bundle(entry, format, core) {
  const linkCore = (builder) =>
    builder.onResolve({ filter: /^(@patma\/core|\.\/index\.js)$/ }, ({ path }) => ({
      path: path.startsWith('.') ? path : core,
      external: true,
    }))
  const { outputFiles } = await build({
    entryPoints: [entry],
    absWorkingDir: root,
    bundle: true,
    packages: 'external',
    plugins: [{ name: 'link-core', setup: linkCore }],
    format,
    platform: format === 'cjs' ? 'node' : 'neutral',
    target: 'es2022',
    // Jest compiles CommonJS again for each test file, which takes half as long when it is minified.
    ...(format === 'cjs' && { minify: true, lineLimit: 200 }),
    write: false,
  })
  return deferDependencies(outputFiles[0].text)
}

/** Jest also loads every dependency again for each test file, and these two are needed only to report a failure. */
function deferDependencies(code) {
  const dependency = /require\(\s*"(chalk|diff)"\s*\)/g
  return code.replace(dependency, 'new Proxy({}, { get: (_, key) => key === "__esModule" ? false : $&[key] })')
}

/** The declaration files that the entries reach, by their paths below `folder`. */
function declarationsOf(folder, entries, core) {
  const texts = new Map(entries.map((entry) => [`${entry}.d.ts`, '']))
  for (const file of texts.keys()) {
    if (file.startsWith('..')) throw new Error(`A public declaration needs ${file}, which is in another package.`)
    const text = readFileSync(join(folder, file), 'utf8')
    for (const [, , specifier] of text.matchAll(/(?:from |import |import\()(['"])(\.[^'"]+)\.js\1/g)) {
      const reached = relative(folder, join(folder, dirname(file), `${specifier}.d.ts`))
      if (!texts.has(reached)) texts.set(reached, '')
    }
    texts.set(file, text.replaceAll("from '@patma/core'", `from '${core}'`))
  }
  return texts
}

async function buildPackage(name, dist, folder, core) {
  for (const format of FORMATS) {
    for (const entry of ENTRIES[name]) {
      write(join(dist, format, folder, `${entry}.js`), await bundle(`packages/${name}/src/${entry}.ts`, format, core))
    }
    for (const [file, text] of declarationsOf(join(declarations, name, 'src'), ENTRIES[name], core)) {
      write(join(dist, format, folder, file), text)
    }
  }
  write(join(dist, 'cjs/package.json'), '{ "type": "commonjs" }\n')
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
    await buildPackage(name, join(root, 'dist'), `${name}/src`, CORE_IN_ROOT)
    if (process.argv.includes('--root-only')) continue
    const dist = join(root, 'packages', name, 'dist')
    rmSync(dist, { recursive: true, force: true })
    await buildPackage(name, dist, '.', '@patma/core')
  }
} finally {
  rmSync(declarations, { recursive: true, force: true })
}
