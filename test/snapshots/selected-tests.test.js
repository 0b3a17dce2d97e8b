// When tests are left out, a run sees only some of the values that reach an inline shape.
import { describe, expect, test } from 'vitest'
import { messageOf, NO_BABEL, RunnerProject, SNAPSHOT_RUNNERS } from '../support/runners.js'

const source = (repaired, written) =>
  `const check = (value) => expect(value).M(\`String\`)
test.each([[1, 'chosen'], ['a', 'other']])('row %s is %s', (value) => expect(value).M(\`String\`))
describe.each([[1, 'chosen'], ['a', 'other']])('block %s is %s', (value) => {
  test('in a block', () => expect(value).M(\`String\`))
})
for (const [value, name] of [[1, 'chosen'], ['a', 'other']]) test(\`loop \${name}\`, () => expect(value).M(\`String\`))
test('chosen helper', () => check(1))
test('other helper', () => check('a'))
test('chosen alone (a+b)', () => expect(1).M(\`${repaired}\`))
test.each([1, 2])('every row %s is chosen', (value) => expect(value).M(\`${repaired}\`))
test.each(['chosen', 'other'])('first text, %s', () => expect(1).M(${written}))
`.replaceAll('.M(', '.toMatchInlineShapeSnapshot(')

const REFUSAL = `$: expected String, received 1

- Pattern
+ Received

- String
+ 1

The inline shape snapshot was not repaired, because tests that were left out of this run may rely on its text. Paste this as its text:

\`Number\``

/** A file in which `first` is shared with a test that `second` leaves out. Its other shape is its test's own. */
const pairOf = (first, second, own) => (text) =>
  `const check = (value) => expect(value).M(\`String\`)
${first}('chosen first', () => check(1))
${second}
${own}('chosen alone', () => expect(1).M(\`${text}\`))`.replaceAll('.M(', '.toMatchInlineShapeSnapshot(')

const OTHER = "('chosen second', () => check('a'))"
const LEFT_OUT_BY_THE_FILE = {
  'only.test.js': pairOf('test.only', `test${OTHER}`, 'test.only'),
  'skip.test.js': pairOf('test', `test.skip${OTHER}`, 'test'),
  'block.test.js': pairOf(
    'test',
    `describe.skip('outer', () => { describe('inner', () => { test${OTHER} }) })`,
    'test',
  ),
}

/** Nothing but a `todo` is left out here, so even a helper function's shape is repaired. */
const withTodo = (text) =>
  `const check = (value) => expect(value).toMatchInlineShapeSnapshot(\`${text}\`)
test('chosen first', () => check(1))
test.todo('later')`

const resultsOf = ({ testResults }, file) => testResults.find(({ name }) => name.endsWith(`/${file}`))

function projectWith(runner, sources, files = {}) {
  const project = new RunnerProject(runner, { ...NO_BABEL, ...files })
  for (const [file, make] of Object.entries(sources)) project.writeTest(file, make('String'))
  return project
}

/** Each file has only its own shapes repaired, and these of its tests fail with the refusal. */
function expectRefusals(project, json, sources, refused) {
  for (const [file, make] of Object.entries(sources)) {
    expect(project.read(file).replace(/.*\n/, '').trimEnd(), file).toBe(make('Number').trimEnd())
    const failed = resultsOf(json, file).assertionResults.filter(({ status }) => status === 'failed')
    expect(
      failed.map((test) => [test.title, messageOf(test).replace(/^Error: /, '')]),
      file,
    ).toEqual((refused[file] ?? ['chosen first']).map((title) => [title, REFUSAL]))
  }
}

describe.each(SNAPSHOT_RUNNERS)('%s: -u repairs no shape that is shared with a test', (runner) => {
  const isVitest = runner.startsWith('vitest')

  test('that -t leaves out', async () => {
    const sources = { 'a.test.js': (text) => source(text, text === 'Number' ? '`Number`' : '') }
    const project = projectWith(runner, sources)
    const { json } = await project.snapshotRun('update', ['-t', 'chosen'])
    expectRefusals(project, json, sources, {
      'a.test.js': ['row 1 is chosen', 'in a block', 'loop chosen', 'chosen helper'],
    })
  })

  test('that is left out in any other way', async () => {
    const byVitest = {
      'line.test.js': pairOf('test', `test${OTHER}`, 'test'),
      'tag.test.js': pairOf('test', "test('slow', { tags: ['slow'] }, () => check('a'))", 'test'),
      'late.test.js': pairOf('test', "test('skips itself', ({ skip }) => { skip(); check('a') })", 'test'),
    }
    const sources = { ...LEFT_OUT_BY_THE_FILE, 'todo.test.js': withTodo, ...(isVitest && byVitest) }
    const project = projectWith(runner, sources, {
      'vitest.config.mjs': "export default { test: { tags: [{ name: 'slow' }], isolate: false, maxWorkers: 1 } }",
    })
    const files = Object.keys(sources).flatMap((file) => (file === 'line.test.js' ? [`${file}:3`, `${file}:5`] : file))
    const { json } = await project.snapshotRun('update', [...files, ...(isVitest ? ['--tagsFilter=!slow'] : [])])
    expectRefusals(project, json, sources, { 'todo.test.js': [], 'late.test.js': [] })
    if (isVitest)
      expect(resultsOf(json, 'late.test.js').message).toBe(
        `The inline shape at ${project.path('late.test.js')}:2 was not written, ${REFUSAL.slice(REFUSAL.indexOf('because'))}`,
      )
  })
})
