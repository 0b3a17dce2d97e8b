// With -t, a run sees only some of the values that reach an inline shape.
import { expect, test } from 'vitest'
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

The inline shape snapshot was not repaired, because tests that -t left out may rely on its text. Paste this as its text:

\`Number\``

test.each(SNAPSHOT_RUNNERS)('%s: -u with -t repairs no shape that other tests may share', async (runner) => {
  const project = new RunnerProject(runner, NO_BABEL).writeTest('a.test.js', source('String', ''))
  const { json } = await project.snapshotRun('update', ['-t', 'chosen'])
  expect(project.read('a.test.js').replace(/.*\n/, '')).toBe(`${source('Number', '`Number`')}\n`)
  const failed = json.testResults[0].assertionResults.filter(({ status }) => status === 'failed')
  expect(failed.map((test) => [test.title, messageOf(test).replace(/^Error: /, '')])).toEqual(
    ['row 1 is chosen', 'in a block', 'loop chosen', 'chosen helper'].map((title) => [title, REFUSAL]),
  )
})
