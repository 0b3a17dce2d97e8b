// The patterns that `patma write` leaves must fail on the bugs that a person's assertions would catch.
import { expect, test } from 'vitest'
import { bugs, exampleProject, exampleTests, runAgainstBugs } from '../support/example.js'
import { NO_BABEL, RunnerProject } from '../support/runners.js'
import { leftIn, write } from '../support/write.js'

const WEAK_PLACES = `const bug = Boolean(process.env.BUG)
test('leaked field', () => expect({ name: 'a', ...(bug && { passwordHash: 'x' }) }).toMatchPattern())
test('delete that did nothing', () => expect({ kept: 1, ...(bug && { deleted: 2 }) }).toMatchPattern())
const items = [...'abcdefghijk'].map((Name) => ({ Name: bug && Name === 'k' ? 'z' : Name }))
test('wrong item', () => expect(items).toMatchPattern())
test('other error', () => expect({ message: (bug ? 'No table ' : 'No row with ID ') + process.pid }).toMatchPattern())
test('serial id', () => expect({ id: 8 }).toMatchPattern())
test.each(['E_NAME', 'E_AGE'])('code %s', (code) => expect({ code: bug ? 'E_OTHER' : code }).toMatchPattern())
test.each(['name', 'age'])('save %s', (key) => expect(bug ? {} : { [key]: 1 }).toMatchPattern())
test('renamed', () => expect({ id: 1, logo: bug ? 'none' : 'https://a.example/b' }).toMatchPattern({ id: 1, logoUrl: P.url }))
test('lost', () => expect({ id: 1 }).toMatchPattern({ id: 1, name: 'a' }))
test('absent', () => expect({ password: 'leaked' }).toMatchPattern({ password: P.absent }))`

test('each weak place fails with its bug, or is left, or has a note', async () => {
  const project = new RunnerProject('jest30', NO_BABEL).writeTest('a.test.js', WEAK_PLACES)
  const { output } = await write(project, ['--yes', '--fix'])
  const failures = async (env) => {
    const { tests } = await project.results([], env)
    return Object.keys(tests).filter((title) => tests[title].status === 'failed')
  }
  const left = ['code E_NAME', 'code E_AGE', 'save name', 'save age']
  expect.soft(await failures({})).toEqual([...left, 'absent'])
  expect
    .soft(await failures({ BUG: '1' }))
    .toEqual([
      ...['leaked field', 'delete that did nothing', 'wrong item', 'other error'],
      ...left,
      ...['renamed', 'absent'],
    ])

  const fromInput =
    "differs from one row or caller to the next, and is the same in every run, so it follows from the test's input. Put the expected value in each row, or write the pattern by hand."
  expect(leftIn(output)).toEqual([
    '  a.test.js:23 toMatchPattern',
    `    $.code ${fromInput}`,
    '  a.test.js:24 toMatchPattern',
    `    $ ${fromInput}`,
    '  a.test.js:27 toMatchPattern',
    '    P.absent is never changed, as this failure is what it is there for. Check the code: $.password: unexpected key, received [secret]',
  ])
  expect(output.match(/(?<=^ {2}note: ).*/gm)).toEqual([
    '$.message: not always the same',
    '$.id: if this is a serial id, it depends on the order of the tests. A variable of the test would not',
    'logoUrl: taken to be renamed to logo',
    "name: 'a': no longer checked",
  ])
  expect(output).toContain('\n1 check is taken away.\n5 calls filled in, 2 fixed, 3 left for you. The tests fail.\n')
})

test('--partial allows other keys, and the summary counts the places that have only a type', async () => {
  const project = new RunnerProject('jest30', NO_BABEL).writeTest(
    'a.test.js',
    "test('a', () => expect({ id: crypto.randomUUID(), at: new Date(), n: 1 }).toMatchPattern())",
  )
  const { output } = await write(project, ['--dry-run', '--partial', '--runs=1'])
  expect(output).toContain('.toMatchPattern({ id: P.uuid, at: Date, n: 1 }))\n')
  expect(output).toContain('\n2 places are checked only by type.\n1 change not written: this is a dry run.\n')
})

test.each([
  ['vitest4', "import { expect, test } from 'vitest'", {}],
  ['jest30', '', { 'package.json': '{ "jest": { "transform": { "ts$": ["ts-jest", { "diagnostics": false }] } } }' }],
])(
  '%s: it says so if TypeScript has dropped the import that registers the matchers',
  async (runner, imports, files) => {
    const project = new RunnerProject(runner, {
      ...files,
      'a.test.ts': `import { P } from '@patma/${runner.replace(/\d+/, '')}'\n${imports}\ntest('a', () => expect(1).toMatchPattern())`,
    })
    const { code, output } = await write(project, ['--yes'])
    expect([code, output.slice(output.indexOf('The tests failed without'))]).toEqual([
      1,
      `The tests failed without reaching a call that has no pattern.
patma's matchers are not registered in some test file. TypeScript drops \`import { P } from …\` while P is not used.
Add the adapter to the runner's set-up files, or import it bare: import 'patma/vitest' or import 'patma/jest'.
`,
    ])
  },
)

test.each(['jest30', 'vitest4'])(
  '%s: neither -u nor --fix takes the search for a leak out of a shape',
  async (runner) => {
    const shape = 'P.not(P.anywhere({ pin: P.any }))'
    const file = '__snapshots__/a.test.js.snap'
    const header =
      runner === 'jest30'
        ? 'Jest Snapshot v1, https://jestjs.io/docs/snapshot-testing'
        : 'Vitest Snapshot v1, https://vitest.dev/guide/snapshot.html'
    const project = new RunnerProject(runner, {
      ...NO_BABEL,
      [file]: `// ${header}\n\nexports[\`stored 1\`] = \`${shape}\`;\n`,
    }).writeTest(
      'a.test.js',
      `test('stored', () => expect({ pin: 1 }).toMatchShapeSnapshot())
test('inline', () => expect({ pin: 1 }).toMatchInlineShapeSnapshot(\`${shape}\`))`,
    )
    const texts = () => [project.read(file), project.read('a.test.js')]
    const before = texts()
    const { tests } = await project.snapshotRun('update')
    for (const title of ['stored', 'inline'])
      expect(tests[title].failureMessages[0]).toContain('-u never drops or weakens P.anywhere')
    const { output } = await write(project, ['--fix', '--dry-run', '--runs=1'])
    expect(leftIn(output)[1]).toBe('    fixing it would drop or weaken P.not. Check the code, or fix it by hand.')
    expect(texts()).toEqual(before)
  },
)

/** The example's calls end with their line, or with a line of their own. */
const emptied = (text) => text.replace(/toMatchPattern\((?:\{\n[\s\S]*?\n {2}\}|\{.*\})\)$/gm, 'toMatchPattern()')

const A_YEAR_LATER = `const ahead = 365 * 86_400_000
globalThis.Date = class extends Date {
  constructor(...args) {
    super(...(args.length > 0 ? args : [Date.now()]))
  }
  static now() {
    return super.now() + ahead
  }
}`

test("the example's patterns, written afresh, last and catch its bugs", async () => {
  const own = exampleTests()
  const project = exampleProject(Object.fromEntries(Object.entries(own).map(([file, text]) => [file, emptied(text)])))
  const calls = Object.values(own)
    .join()
    .match(/toMatchPattern\(/g).length
  const { code, output } = await write(project, ['--yes'], ['--no-isolate', '--maxWorkers=1'])
  expect(output).toContain(`\n${calls} calls filled in. The tests pass.\n`)
  expect(code).toBe(0)
  const written = Object.fromEntries(Object.keys(own).map((file) => [file, project.read(file)]))

  project.write({
    'later.js': A_YEAR_LATER,
    'later.config.js': `import config from './vitest.config.js'
      export default { test: { ...config.test, setupFiles: ['./later.js', '@patma/vitest'], maxWorkers: 1 } }`,
  })
  const later = await project.run(['--config=later.config.js', '--sequence.shuffle', '--sequence.seed=7'], {
    TZ: 'Pacific/Kiritimati',
  })
  expect(later.code, later.output).toBe(0)

  const { sound, byBug } = await runAgainstBugs(written)
  expect(sound).toEqual([])
  expect(Object.keys(bugs).filter((name) => byBug[name].length === 0)).toEqual([])
})
