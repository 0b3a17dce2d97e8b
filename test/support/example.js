// The example API in a throwaway project, where its tests can be run against each of its bugs.
import { cpSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { bugs, copyExample } from '../../examples/bugs.js'
import { root } from './project.js'
import { messageOf, RunnerProject } from './runners.js'

export { bugs }

/** The text of the example's test files, by paths such as `test/users.test.js`. */
export function exampleTests() {
  const names = readdirSync(join(root, 'examples/test')).filter((name) => name.endsWith('.test.js'))
  const read = (name) => readFileSync(join(root, 'examples/test', name), 'utf8')
  return Object.fromEntries(names.map((name) => [`test/${name}`, read(name)]))
}

/** The example without a bug, under Vitest. `files` are written over it. */
export function exampleProject(files = {}) {
  const project = new RunnerProject('vitest4', { 'package.json': '{ "private": true, "type": "module" }' })
  project.link('examples', ['cookie-parser', 'express', 'supertest', 'zod'])
  copyExample(project.directory)
  cpSync(join(root, 'examples/vitest.config.js'), project.path('vitest.config.js'))
  return project.write(files)
}

/**
 * Express sends a crash's stack as the body, which a report wraps and cuts by length. So that this does not depend on
 * where the checkout is, the server's stacks get the paths that they would have in a project at /shop.
 */
const FIXED_PATHS = String.raw`const prepare = Error.prepareStackTrace
  Error.prepareStackTrace = (error, frames) => {
    const stack = prepare(error, frames)
    if (!/copies.[\w-]+.src/.test(frames[0]?.getFileName())) return stack
    return stack.replace(/(?<=at |\()[^(\n]*\/(copies\/[\w-]+|(?=node_modules))\/?/g, '/shop/')
  }`

/**
 * Runs the example's tests without a bug and with each one, all in one Vitest process. `tests` replaces test files,
 * by the paths that `exampleTests` gives.
 *
 * Gives `{ sound, byBug }`. `sound` is the failures without a bug, and `byBug` has them by the bug's name.
 * A failure is `{ file, title, message }`, and they come in the order of files and tests.
 */
export async function runAgainstBugs(tests = {}, env = {}) {
  const project = exampleProject({
    'fixed-paths.js': FIXED_PATHS,
    'vitest.config.js': `import config from './example.config.js'
      const setupFiles = [...config.test.setupFiles, './fixed-paths.js']
      const include = ['copies/*/test/*.test.js']
      export default { test: { ...config.test, setupFiles, include, isolate: false, maxWorkers: 1 } }`,
  })
  cpSync(join(root, 'examples/vitest.config.js'), project.path('example.config.js'))
  for (const name of [undefined, ...Object.keys(bugs)]) {
    const copy = `copies/${name ?? 'sound'}`
    copyExample(project.path(copy), name)
    for (const [file, text] of Object.entries(tests)) project.write({ [`${copy}/${file}`]: text })
  }

  const { json, output } = await project.results([], { NO_COLOR: '1', ...env })

  function failuresIn(copy) {
    const prefix = project.path(`copies/${copy}/`)
    const files = json.testResults.filter(({ name }) => name.startsWith(prefix))
    // A file that does not load must not count as one that caught a bug, or as one that passed.
    if (files.length === 0 || files.some((file) => file.assertionResults.length === 0)) {
      throw new Error(`The tests of the copy "${copy}" did not run:\n${output}`)
    }
    return files
      .sort((a, b) => a.name.localeCompare(b.name))
      .flatMap(({ name, assertionResults }) =>
        assertionResults
          .filter(({ status }) => status === 'failed')
          .map((test) => ({ file: name.slice(prefix.length), title: test.title, message: messageOf(test) })),
      )
  }

  const byBug = Object.fromEntries(Object.keys(bugs).map((name) => [name, failuresIn(name)]))
  return { sound: failuresIn('sound'), byBug }
}
