// Projects in which `patma write` links a test's variables, and a way to read what it wrote.
import { RunnerProject } from './runners.js'

const SET_UP = {
  jest: {
    'package.json': '{ "jest": { "setupFilesAfterEnv": ["@patma/jest"] } }',
    'babel.config.json': JSON.stringify({
      presets: ['@babel/preset-typescript'],
      plugins: ['@babel/plugin-transform-modules-commonjs'],
    }),
  },
  vitest: { 'vitest.config.mjs': "export default { test: { globals: true, setupFiles: ['@patma/vitest'] } }" },
}

/** The same test files, with `import` and global `test`, run under either runner. */
export function linkProject(runner, files) {
  return new RunnerProject(runner, { ...SET_UP[runner.replace(/\d+/, '')], ...files })
}

/** The pattern of each test, on one line, by the test's title. A test has one call, which ends its last statement. */
export function patternsIn(text) {
  const tests = text.split(/^(?=test\b|describe\b)/m).slice(1)
  return Object.fromEntries(
    tests.map((code) => [
      /\('([^']+)', (?:async )?\(/.exec(code)[1],
      /to(?:Match|Throw)Pattern\(([\s\S]*?)\)\n(?: *\}\)?\n)+/
        .exec(code)[1]
        .replace(/,\n\s*([\])])/g, '$1')
        .replace(/,\n\s*}/g, ' }')
        .replace(/([[(])\n\s*/g, '$1')
        .replace(/\n\s*/g, ' '),
    ]),
  )
}

export async function failingTitles(project, args = [], env = {}) {
  const { json } = await project.results(args, env)
  const tests = json.testResults.flatMap((file) => file.assertionResults)
  return [...new Set(tests.filter(({ status }) => status === 'failed').map(({ title }) => title))].sort()
}
