// Jest compiles patma's CommonJS again for every test file, in a time that goes by its length. So what a passing
// toMatchPattern does not need is in parts of its own, which are compiled at the first use of one of their names.
// `internal.js` holds each as a string, since Jest refuses a late `require`, as in a concurrent test. Each is a file
// too, for platforms that refuse to compile a string.
import { join, posix } from 'node:path'
import { build } from 'esbuild'
import { root } from './pnpm.js'

const SOURCE = 'packages/core/src/'
// `P.like` is needed as soon as `P` is made.
const PARTS = {
  explanation: /^(report\/|engine\/explain\/|patterns\/(forms\/equal\/difference|plain\/containing))/,
  shapes: /^shape\/(?!infer\/like)/,
}

const partOf = (file) => Object.keys(PARTS).find((part) => PARTS[part].test(file)) ?? 'internal'

/** Starts `internal.js`. diff comes from outside Jest's sandbox, where no mock can break a report. */
const linkerFor = (factories) => `"use strict";
const deferred = (load, loaded) => new Proxy({}, { get: (_, key) => key !== "__esModule" && (loaded ??= load())[key] });
const dependency = (name, load) => deferred(() => link("internal", "source/unmocked.ts").loadUnmocked(name) ?? load());
const compiled = (text, load) => { try { return Function('"use strict"; return ' + text)() } catch { return load() } };
const parts = {
${Object.entries(factories)
  .map(
    ([part, text]) =>
      `  ${part}: deferred(() => compiled(${JSON.stringify(text)}, () => require("./${part}.js"))(link, dependency, require).shared()),`,
  )
  .join('\n')}
  internal: deferred(() => module.exports.shared()),
};
const link = (part, file) => part === "internal" ? parts.internal[file] : deferred(() => parts[part][file]);`

async function analyse(files) {
  const options = { absWorkingDir: root, bundle: true, packages: 'external', format: 'esm', outdir: 'unwritten' }
  const entryPoints = files.map((file) => SOURCE + file)
  return (await build({ ...options, entryPoints, metafile: true, write: false })).metafile
}

/** The files that are imported from a part other than their own, each with the names that it exports. */
async function sharedFiles() {
  const { inputs } = await analyse(['internal.ts'])
  const files = Object.entries(inputs).flatMap(([importer, { imports }]) =>
    imports
      .filter(({ external }) => !external)
      .map(({ path }) => path.slice(SOURCE.length))
      .filter((file) => partOf(file) !== partOf(importer.slice(SOURCE.length))),
  )
  const { outputs } = await analyse([...new Set([...files, 'source/unmocked.ts'])])
  return Object.values(outputs).map(({ entryPoint, exports }) => [entryPoint.slice(SOURCE.length), exports])
}

const shared = await sharedFiles()

/** A part's entry, whose `shared()` gives the other parts what they import. */
function entryOf(part) {
  const own = shared.filter(([file]) => partOf(file) === part)
  const tables = own.map(([file, names], at) => `"${file}": { ${names.map((name) => `${name}: m${at}.${name}`)} }`)
  return [
    part === 'internal' ? "export * from './internal.ts'" : '',
    ...own.map(([file], at) => `import * as m${at} from './${file}'`),
    `export const shared = () => ({ ${tables} })`,
  ].join('\n')
}

/** The code of `internal` and of each deferred part, by name. */
export async function bundleInParts(bundle, options) {
  const [files, factories] = [{}, {}]
  for (const part of [...Object.keys(PARTS), 'internal']) {
    const link = (path, importer) => {
      const file = posix.join(importer.replaceAll('\\', '/').split(SOURCE).at(-1), '..', path).replace(/\.js$/, '.ts')
      return partOf(file) !== part && `part:${partOf(file)}:${file}`
    }
    const stdin = { contents: entryOf(part), resolveDir: join(root, SOURCE) }
    const code = (await bundle(undefined, link, { ...options, stdin }))
      .replace(/require\(\s*"part:(\w+):(.*?)"\s*\)/g, 'link("$1","$2")')
      .replace(/require\(\s*("diff[\w./]*")\s*\)/g, 'dependency($1,()=>$&)')
    if (code.includes('"part:')) throw new Error(`An import between parts of the core was left in ${part}.`)
    if (part !== 'internal')
      factories[part] = `(link, dependency, require) => {\nconst module = {};\n${code}return module.exports;\n}`
    files[part] =
      part === 'internal' ? `${linkerFor(factories)}\n${code}` : `"use strict";\nmodule.exports = ${factories[part]};\n`
  }
  return files
}

/** esbuild has a `require` for each import statement, and Jest would resolve each anew. */
export function requireOnce(code) {
  const seen = new Set()
  const edited = code.replace(/(?<==)require\(\s*("@patma\/core[\w/]*"|"\.[\w./]+")\s*\)/g, (call, specifier) => {
    const isFirst = !seen.has(specifier)
    seen.add(specifier)
    return isFirst ? `required[${specifier}]=${call}` : `required[${specifier}]`
  })
  return seen.size > 0 ? edited.replace('"use strict";', '$&const required={};') : code
}
