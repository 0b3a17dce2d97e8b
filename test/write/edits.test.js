// Edits and test runs that could harm the user's project, under the real runners.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readdirSync } from 'node:fs'
import { connect } from 'node:net'
import { buildSync } from 'esbuild'
import { expect, test, vi } from 'vitest'
import { NO_BABEL, RunnerProject } from '../support/runners.js'
import { CLI, leftIn, testCommand, write } from '../support/write.js'

/** In these sources `«a»b»` is `a` before the run and `b` after it. */
const each = (sources, make) =>
  Object.fromEntries(Object.entries(sources).map(([file, source]) => [file, make(source, file)]))
const before = (sources) => each(sources, (source) => source.replace(/«(.*?)».*?»/gs, '$1'))
const after = (sources) => each(sources, (source) => source.replace(/«.*?»(.*?)»/gs, '$1'))
const now = (sources, project) => each(sources, (_, file) => project.read(file))

test('code without semicolons keeps its next line, its comments and its prettier-ignore', async () => {
  const sources = {
    'format.test.js': `require('@patma/jest')
test('a', () => {
  «expect( 'a' ).toMatchPattern()»expect("a").toMatchPattern("a")» // why
  ;[1, 2].forEach((n) => expect(n).toBeGreaterThan(0))
  ;«['b'].forEach((b) => expect(b).toMatchPattern())»["b"].forEach((b) => expect(b).toMatchPattern("b"))»
})
`,
    'import.test.js': `const os = require('os') // why«»
const { P } = require('@patma/jest')»
;[os].forEach(Boolean)
test('a', () => {
  expect(crypto.randomUUID()).toMatchPattern(«»P.uuid»)
})
`,
    'bare.test.js': `«»const { P } = »require(/* why */ '@patma/jest')
test('a', () => {
  expect(crypto.randomUUID()).toMatchPattern(«»P.uuid»)
})
`,
    'ignored.test.js': `test('a', () => {
  // prettier-ignore
  expect( 1 ).toMatchPattern(«»1»)
  expect( 2 ).toMatchPattern(«»2») // prettier-ignore
})
// prettier-ignore
test('b', () => {
  expect( 3 ).toMatchPattern(«»3»)
})
`,
    // Prettier would take the quotes off the key, which is not a change to the pattern.
    'dropped.test.js': `test('a', () => {
  expect( { 'a': 1 }.a ).toMatchPattern(«»1»)
})
`,
  }
  const project = new RunnerProject('jest29', {
    ...before(sources),
    'package.json': '{ "jest": { "transform": {}, "setupFilesAfterEnv": ["@patma/jest"] } }',
    '.prettierrc': '{ "semi": false }',
  }).link('test', ['prettier'])
  const { code, output } = await write(project, ['--yes', '--runs=1'], ['--runInBand'])
  expect(now(sources, project)).toEqual(after(sources))
  expect(code, output).toBe(0)
})

test("in a package of a monorepo, the root's .prettierignore holds", async () => {
  const sources = {
    'packages/shop/kept.test.js': "test('a', () => {\n  expect( 1 ).toMatchPattern(«»1»)\n})\n",
    'packages/shop/other.test.js':
      "test('a', () => {\n  «expect( 1 ).toMatchPattern()»expect(1).toMatchPattern(1)»\n})\n",
  }
  const project = new RunnerProject('jest29', {
    ...before(sources),
    'packages/shop/package.json': '{ "jest": { "transform": {}, "setupFilesAfterEnv": ["@patma/jest"] } }',
    '.prettierrc': '{ "semi": false }',
    '.prettierignore': '/packages/shop/kept.test.js',
    'in-package.cjs': "process.chdir('packages/shop')",
  }).link('test', ['prettier'])
  const jest = [
    'node',
    project.path('node_modules/jest/bin/jest.js'),
    `--cacheDirectory=${project.path('cache')}`,
    '-i',
  ]
  const { output } = await project.node(['-r', './in-package.cjs', CLI, 'write', '--yes', '--runs=1', '--', ...jest])
  expect(now(sources, project), output).toEqual(after(sources))
})

test('in-source tests import P in their block, and newer syntax is edited', async () => {
  const sources = {
    'id.js': `export const newId = () => crypto.randomUUID()

if (import.meta.vitest) {«»
  const { P } = await import('@patma/vitest')»
  const { expect, test } = import.meta.vitest
  test('a', () => expect(newId()).toMatchPattern(«»P.uuid»))
  test('b', () => expect(newId()).toMatchPattern(«»P.uuid»))
}
`,
    'imported.js': `export const newId = () => crypto.randomUUID()

if (import.meta.vitest) {
  const { P: Q } = await import('@patma/vitest')
  test('a', () => expect(newId()).toMatchPattern(«»Q.uuid»))
}
`,
    'no-block.js': `export const newId = () => crypto.randomUUID()

import.meta.vitest?.test('a', () => expect(newId()).toMatchPattern())
`,
    'defer.test.ts': `import defer * as ids from './id.js'

test('a', () => expect(1 as number | typeof ids).toMatchPattern(«»1»))
`,
    'decorators.test.ts': `const mark = () => {}
export @mark class Service {
  constructor(@mark name: string) {}
}
test('a', () => expect(1).toMatchPattern(«»1»))
`,
  }
  const project = new RunnerProject('vitest4', {
    ...before(sources),
    'tsconfig.json': '{ "compilerOptions": { "experimentalDecorators": true } }',
    'vitest.config.mjs': `export default {
      test: { globals: true, setupFiles: ['@patma/vitest'], includeSource: ['*.js'], isolate: false, maxWorkers: 1 },
    }`,
  })
  const { output } = await write(project, ['--yes', '--runs=1'])
  expect(now(sources, project), output).toEqual(after(sources))
  expect(leftIn(output)).toEqual([
    '  no-block.js:3 toMatchPattern',
    '    P would be imported into production code: move it into if (import.meta.vitest) { … }',
  ])
  expect(output).toContain('1 failed | 5 passed')

  const define = { 'import.meta.vitest': 'undefined' }
  const production = buildSync({ entryPoints: [project.path('id.js')], define, minify: true, write: false })
  expect(production.outputFiles[0].text).toBe('export const newId=()=>crypto.randomUUID();\n')
})

test.each(['jest29', 'vitest4'])('%s does not say "written" while a test has mocked fs.renameSync', async (runner) => {
  const project = new RunnerProject(runner, NO_BABEL)
  const head = project.isJest
    ? "const fs = require('fs'), vi = jest"
    : "import fs from 'fs'; import { vi } from 'vitest'"
  project.writeTest(
    'a.test.js',
    `${head}
    test('a', () => {
      vi.spyOn(fs, 'renameSync').mockImplementation(() => {})
      expect(1).toMatchInlineShapeSnapshot()
    })`,
  )
  const source = project.read('a.test.js')
  const { code, output } = await project.run([], { NO_COLOR: '1' })
  expect(output.replace(/^ +/gm, '')).toContain(
    `The inline shape at ${project.path('a.test.js')}:5 was not written, because writing had no effect on its file, as when a test mocks fs. Paste this as its text:\n\n\`Number\``,
  )
  expect([code, project.read('a.test.js')]).toEqual([1, source])
  expect(readdirSync(project.directory).filter((name) => name.endsWith('.tmp'))).toEqual([])
})

test.each([
  ['node node_modules/vitest/vitest.mjs -w', '-w'],
  ['node node_modules/vitest/vitest.mjs watch', 'watch'],
  ['npm test', '--watch, which is in a script of package.json'],
])('patma write -- %s is refused, since it would never end', { timeout: 30_000 }, async (command, word) => {
  const project = new RunnerProject('vitest4', {
    'package.json': '{ "scripts": { "test": "node node_modules/vitest/vitest.mjs --watch" } }',
  }).writeTest('a.test.js', "test('a', () => expect(1).toMatchPattern())")
  expect(await project.node([CLI, 'write', '--', ...command.split(' ')])).toMatchObject({
    code: 2,
    output: `patma: Leave out ${word}: each run of the tests has to end.\n`,
  })
})

test('SIGTERM also stops the Jest that npm test started', async () => {
  const project = new RunnerProject('jest29').writeTest(
    'a.test.js',
    `test('a', async () => {
      const server = require('net').createServer().listen('jest.socket')
      await new Promise((resolve) => setTimeout(resolve, 20_000))
      server.close()
    }, 30_000)`,
  )
  // With a second command, the shell stays between npm and Jest, and passes on no signal.
  const scripts = { test: `${testCommand(project).join(' ')} && echo done` }
  project.write({ 'package.json': JSON.stringify({ scripts, jest: { transform: {} } }) })
  const env = { PATH: process.env.PATH, HOME: process.env.HOME }
  const patma = spawn(process.execPath, [CLI, 'write', '--', 'npm', 'test'], { cwd: project.directory, env })
  await vi.waitUntil(() => existsSync(project.path('jest.socket')), { timeout: 60_000 })
  patma.kill('SIGTERM')
  const [status] = await once(patma, 'exit')
  // A process that has ended can linger in the process table, but no longer answers.
  const answer = await once(connect(project.path('jest.socket')), 'connect').catch((error) => error.code)
  expect([status, answer]).toEqual([143, 'ECONNREFUSED'])
})
