// Compilers and workspaces that people really have. With a source map every call is found, and without one none is mistaken.
import { cpSync, readdirSync, realpathSync, symlinkSync } from 'node:fs'
import { dirname } from 'node:path'
import { expect, test } from 'vitest'
import { placeOf, testsOf, unmarked } from '../support/frames.js'
import { messageOf, RunnerProject } from '../support/runners.js'
import { leftIn, write } from '../support/write.js'

/** In these sources `M` is the inline matcher, and `«a»b»` is `a` before the run and `b` after it. */
const spelled = (source) => source.replaceAll('.M(', '.toMatchInlineShapeSnapshot(')
const before = (source) => spelled(source).replace(/«(.*?)».*?»/gs, '$1')
const after = (source) => spelled(source).replace(/«.*?»(.*?)»/gs, '$1')

const jestWith = (transformer, settings) => ({
  'jest.config.json': JSON.stringify({
    setupFilesAfterEnv: ['@patma/jest'],
    transform: { '\\.ts$': transformer },
    ...settings,
  }),
})
const vitestWith = (imports = '', plugins = '') => ({
  'vitest.config.mjs': `${imports}
    export default { plugins: [${plugins}], test: { globals: true, setupFiles: ['@patma/vitest'] } }`,
})
const VITEST_WITH_SWC = vitestWith("import swc from 'unplugin-swc'", 'swc.vite()')
const tsJest = (tsconfig) => ['ts-jest', { diagnostics: false, tsconfig: { isolatedModules: true, ...tsconfig } }]
const esbuildJest = (sourcemap) => ({
  ...jestWith('./esbuild.cjs'),
  'esbuild.cjs': `exports.process = (code, sourcefile) => {
    const { code: compiled, map } = require('esbuild').transformSync(code, { loader: 'ts', format: 'cjs', sourcefile, sourcemap: ${sourcemap} })
    return { code: compiled, map: map || null }
  }`,
})

const NO_MAP = 'the stack trace does not lead to the call, as happens when a compiler gives no source maps'

/** Without the types, each call is where the one before it was. */
const AFTER_TYPES = (call) => `type A = 1
type B = 2
type C = 3
test('count', () => {
  expect({ count: 1 }).${call}
})
test('label', () => {
  expect({ label: 1 }).${call}
})
test('ready', () => {
  expect({ ready: 1 }).${call}
})
`

test('Jest with esbuild and no source map edits no call in place of another', async () => {
  const files = {
    'inline.test.ts': AFTER_TYPES('toMatchInlineShapeSnapshot()'),
    'empty.test.ts': AFTER_TYPES('toMatchPattern()'),
    // The patterns differ only beside the key that fails, and that keeps each frame out of the call before it.
    'wrong.test.ts': AFTER_TYPES('toMatchPattern({ other: 1, § })').replace(/(\w+: 1)(.*)§/g, '$1$2$1'),
  }
  const project = new RunnerProject('jest30', { ...files, ...esbuildJest(false) }).link('test', ['esbuild'])
  const { json } = await project.results(['--runInBand'], { NO_COLOR: '1' })
  const testsIn = (file) => json.testResults.find(({ name }) => name.endsWith(file)).assertionResults
  expect(testsIn('inline.test.ts').map((each) => messageOf(each))).toEqual(
    ['count', 'label', 'ready'].map(
      (key) =>
        `Error: The inline shape snapshot was not written, because ${NO_MAP}. Paste this as its text:\n\n\`P.exact({ ${key}: Number })\``,
    ),
  )
  expect(testsIn('wrong.test.ts').map((each) => placeOf(project, each))).toEqual(['call', 'call', 'call'])

  const { output } = await write(project, ['--yes', '--fix', '--runs=1'], ['--runInBand'])
  expect(leftIn(output).filter((line) => line.startsWith('    '))).toEqual(
    Array(9).fill(`    ${NO_MAP}. Turn them on, or write it by hand.`),
  )
  expect(Object.keys(files).map((file) => project.read(file))).toEqual(Object.values(files))
})

/** Calls that compilers hoist, split, rename or reorder. Each `·` is a call that gets the `Number` of an inline shape. */
const REWRITTEN = `import { one, two } from './values'
;[1].forEach(() => test('after the imports', () => { expect(one).·; expect(two).· }))
type Pair = { one: number }
enum Level { Low = 1 }
class Checks {
  first() { expect(one).· }
  field = () => expect(one).·
  constructor(private value = 1) { expect(this.value).· }
}
test('a class', () => { const checks = new Checks(); checks.first(); checks.field() })
test('hoisting', async () => { expect(one).·; await shared(1); await shared(2); exported() })
async function shared(value: number) { expect(await value).· }
export function exported() { expect(one).· }
test('same title', () => { for (const value of [1, 2]) [0].forEach(() => expect(value).·); expect(one).· })
test('same title', () => { expect(({ one } as Pair).one).·; expect(Level.Low)?.· })
test('a spread beside it', () => { expect(1).toMatchInlineShapeSnapshot(...['Number'] as [string]); expect(one).· })
test('an await among the arguments', async () => { expect(1).M(await Number, 'Number'); expect(await one).· })
test('a branch that never runs', () => { if (false) expect(one).M(); expect(one).· })
test('later', async () => {
  await expect(Promise.resolve(one)).resolves.·
  await expect(Promise.reject(two)).rejects.·
  await expect(
    (async () => one)(),
  )
    .resolves
    .·
})
`.replaceAll('·', 'M(«»`Number`»)')

const LATER_FRAMES = testsOf({
  resolves: 'await expect(Promise.resolve({ a: 1 })).resolves.toMatchPattern({ a: ‸2 })',
  rejects: 'await expect(\nPromise.reject({ a: 1 }),\n).rejects.toThrowPattern({ a: ‸2 })',
})

test.each([
  [
    'jest29',
    'Babel and coverage',
    jestWith(
      ['babel-jest', { presets: ['@babel/preset-typescript'], plugins: ['@babel/plugin-transform-modules-commonjs'] }],
      { collectCoverage: true, forceCoverageMatch: ['**/*.test.ts'] },
    ),
  ],
  ['jest29', 'ts-jest for ES5', jestWith(tsJest({ target: 'es5' }))],
  [
    'jest30',
    "SWC for ES5, and V8's coverage",
    jestWith(['@swc/jest', { jsc: { parser: { syntax: 'typescript' }, target: 'es5' } }], {
      collectCoverage: true,
      coverageProvider: 'v8',
    }),
  ],
  ['jest30', 'esbuild and a source map', esbuildJest(true)],
  ['vitest4', 'its own compiler', vitestWith()],
  ['vitest4', 'SWC', VITEST_WITH_SWC],
  ['vitest5', 'its own compiler', vitestWith()],
])('%s with %s finds every call', async (runner, _, configuration) => {
  const { files, places } = unmarked({ 'frames.test.ts': LATER_FRAMES })
  const project = new RunnerProject(runner, {
    ...configuration,
    ...files,
    'a.test.ts': before(REWRITTEN),
    'values.ts': 'export const one = 1, two = 2',
  }).link('test', ['esbuild'])
  const { tests, output } = await project.results(['--maxWorkers=1'], { NO_COLOR: '1' })
  expect(project.read('a.test.ts'), output).toBe(after(REWRITTEN))
  expect({ resolves: placeOf(project, tests.resolves), rejects: placeOf(project, tests.rejects) }).toEqual(places)
})

test("looking for a call leaves Vitest's coverage as it is", async () => {
  const project = new RunnerProject('vitest4', {
    'sign.js': 'export function sign(n) {\n  if (n < 0) {\n    return -1\n  }\n  return 1\n}',
  }).writeTest(
    'a.test.js',
    `import { sign } from './sign.js'
    test.fails('a frame', () => expect(sign(2)).toMatchPattern(0))
    test('a write', () => expect(sign(2)).toMatchInlineShapeSnapshot())`,
  )
  const { code, output } = await project.run(['--coverage', '--coverage.reporter=json-summary'])
  const { lines, branches } = JSON.parse(project.read('coverage/coverage-summary.json')).total
  expect([code, lines.covered, lines.total, branches.covered, branches.total], output).toEqual([0, 2, 3, 1, 2])
})

test("patma write works from a set-up file without Vite's module runner", async () => {
  const source = "test('a', () => expect({ a: 1 }).toMatchPattern({ a: «2»1» }))\n"
  const project = new RunnerProject('vitest5', {
    'vitest.config.mjs': `export default {
      test: { globals: true, setupFiles: ['@patma/vitest'], experimental: { viteModuleRunner: false } },
    }`,
    'a.test.mjs': before(source),
  })
  const { code, output } = await write(project, ['--yes', '--fix', '--runs=1'])
  expect([code, project.read('a.test.mjs')], output).toEqual([0, after(source)])
})

test('patma write fills calls under SWC and after the imports, and lists the others at their new lines', async () => {
  const sources = {
    'later.test.ts': `test('a', async () => {
  await expect(Promise.resolve(1)).resolves.toMatchPattern(«»1»)
  await expect(Promise.reject(2)).rejects.toThrowPattern(«»2»)
})`,
    'guarded.test.mjs': `import 'node:os'
;[1].forEach(() => test('a', () => { expect(1).toMatchPattern(«»1»); expect(2).toMatchPattern(«»2») }))`,
    'moved.test.mjs': `«»import { P } from '@patma/vitest'

»test('a', () => expect(crypto.randomUUID()).toMatchPattern(«»P.uuid»))
test('b', () => expect(1).not.toMatchPattern())`,
    'deep.test.mjs': `test('a', () => expect(1).toMatchPattern())\nconst end = (a) => a${'.a'.repeat(1500)}`,
  }
  const each = (make) => Object.fromEntries(Object.keys(sources).map((file) => [file, make(sources[file], file)]))
  const project = new RunnerProject('vitest4', { ...each(before), ...VITEST_WITH_SWC })
  // A file that is too deep for the usual stack would crash the compiler first.
  const { output } = await write(project, ['--yes', '--runs=1'], ['--maxWorkers=1'], {}, ['--stack-size=150'])
  expect(
    each((_, file) => project.read(file)),
    output,
  ).toEqual(each(after))
  expect(leftIn(output)).toEqual([
    '  deep.test.mjs:1 toMatchPattern',
    '    it could not be worked out: its file or its value is nested too deeply',
    '  moved.test.mjs:4 toMatchPattern',
    '    it is under .not, where no value shows what to rule out. Write it by hand.',
  ])
})

test.each(['forks', 'vmThreads'])('in %s, patma uses the running copy of Vitest, and not its own', async (pool) => {
  const project = new RunnerProject('vitest4').writeTest(
    'a.test.js',
    `test('a', () => {
      expect(1).toMatchSnapshot()
      expect(1).toMatchShapeSnapshot()
      expect([1]).toMatchPattern(P.each(Number))
    })`,
  )
  // As pnpm does, give the second copy the same dependencies as the first.
  const first = realpathSync(project.path('node_modules/vitest'))
  const modules = project.path('node_modules/@patma/vitest/node_modules')
  cpSync(first, `${modules}/vitest`, { recursive: true })
  for (const name of readdirSync(dirname(first)).filter((each) => each !== 'vitest'))
    symlinkSync(`${dirname(first)}/${name}`, `${modules}/${name}`)
  const { code, counts, output } = await project.snapshotRun(undefined, [`--pool=${pool}`])
  expect([code, counts], output).toEqual([0, { added: 2 }])
})

const BY_HAND =
  'was given no pattern. It takes one. Write it by hand: patma write works only in Node, under Jest with patma/jest or Vitest with patma/vitest. To match undefined, pass it as the pattern.'
const NOT_RECORDED = `

Nothing was recorded.
patma write records tests that run in Node, under Jest with patma/jest or Vitest with patma/vitest.
The variable PATMA_WRITE must reach them. Under Bun, Rstest, Cloudflare's Workers pool or a browser, write patterns by hand.
`

test('where nothing can be recorded, neither the matcher nor the command says to try again', async () => {
  const tests = "test('a', () => expect(1).toMatchPattern())\ntest('b', () => expect(() => {}).toThrowPattern())"
  const project = new RunnerProject('vitest4', {
    // As in Rstest, which has no adapter.
    'bare.test.js': `import * as matchers from '@patma/core/matchers'\nexpect.extend({ ...matchers })\n${tests}`,
    // As in Bun and Cloudflare's Workers, where the adapter cannot load the recorder.
    'no-node.test.js': `delete process.getBuiltinModule\nawait import('@patma/vitest')\n${tests}`,
    // One file that is recorded must not hide the others.
    'recorded.test.js': "import '@patma/vitest'\ntest('c', () => expect(1).toMatchPattern(2))",
  })
  const reporters = ['--reporter=default', '--reporter=json', '--outputFile=results.json']
  const { code, output } = await write(project, ['--yes'], ['--globals', '--maxWorkers=1', ...reporters])
  const messagesIn = (file) =>
    JSON.parse(project.read('results.json'))
      .testResults.find(({ name }) => name.endsWith(file))
      .assertionResults.map((each) => messageOf(each))
  const messages = ['toMatchPattern', 'toThrowPattern'].map(
    (name) => `PatternError: Bad pattern at $: ${name} ${BY_HAND}`,
  )
  expect([code, messagesIn('bare.test.js'), messagesIn('no-node.test.js')], output).toEqual([1, messages, messages])
  expect(output.slice(-NOT_RECORDED.length)).toBe(NOT_RECORDED)
})
