// A report runs no more of the value's own code than the match did, and than printing it would. Each generated class
// counts what runs on it: in a bare match, for the runner's own message, and for patma's.
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { NO_BABEL, RunnerProject } from '../support/runners.js'

/** Names that a report might be curious about. `value` and `then` are left out, since they make a box and a promise. */
const NAMES = `tokens password secret auth cookie error errors issues details reason message cause code stderr status
  statusCode ok type response request config body data headers url next size length keys id name`.split(/\s+/)
const PLACES = ['beside', 'inside', 'type', 'missing', 'surplus', 'unpaired', 'negated']

const cases = fc.record({
  base: fc.constantFrom('Object', 'Object', 'Error'),
  place: fc.constantFrom(...PLACES),
  members: fc.uniqueArray(
    fc.record({
      name: fc.constantFrom(...NAMES, 'toJSON'),
      way: fc.constantFrom('getter', 'getter', 'hidden getter', 'listed getter', 'method'),
      gives: fc.constantFrom('a81f03c2e9d4', 401, { token: 'a81f03c2e9d4' }, ['a']),
    }),
    { selector: ({ name }) => name, minLength: 1, maxLength: 6 },
  ),
})

const body = (list) => `
const FAILURES = {
  beside: (make, rows = 3) => [{ total: 1, one: make(), rows: Array.from({ length: rows }, make) }, { total: 2 }],
  inside: (make) => [{ one: make() }, { one: { n: 2 } }],
  type: (make) => [{ one: make() }, { one: null }],
  missing: (make) => [{ one: make() }, { one: { other: 1 } }],
  surplus: (make) => [[make()], []],
  unpaired: (make) => [[make(), make()], P.includes({ n: 2 }), expect.arrayContaining([{ n: 2 }])],
  negated: (make) => [make(), P.not({ n: 1 }), expect.not.objectContaining({ n: 1 })],
}

let ran = []
function makerOf({ base, members }) {
  class Made extends globalThis[base] { n = 1 }
  const own = {}
  for (const { name, way, gives } of members) {
    const run = () => (ran.push(name), gives)
    const holder = way === 'getter' || way === 'method' ? Made.prototype : undefined
    const member = way === 'method' ? { value: run } : { get: run, enumerable: way === 'listed getter' }
    if (holder) Object.defineProperty(holder, name, member)
    else own[name] = member
  }
  return () => Object.defineProperties(new Made(), own)
}

function runsOf([value, pattern, forRunner = pattern], action) {
  ran = []
  try { action(value, pattern, forRunner) } catch (error) { return error.message && [...ran] }
  return undefined
}
const byPatma = (value, pattern) => expect(value).toMatchPattern(pattern)

const isPrinted = ({ base, members }, name) =>
  name === 'toJSON' ||
  (base === 'Error' && /^(name|message|cause)$/.test(name)) ||
  members.some((member) => member.name === name && member.way === 'listed getter')
/** The errors of HTTP clients have their response in a field that is not listed. */
const isOfClient = ({ base, members }, name) =>
  base === 'Error' && name === 'response' && members.some((member) => member.name === name && member.way === 'hidden getter')

const CASES = ${JSON.stringify(list)}

test('nothing else runs', () => {
  const surplus = CASES.flatMap((each) => {
    const failure = () => FAILURES[each.place](makerOf(each))
    const allowed = [
      ...runsOf(failure(), (value, pattern) => expect(matches(value, pattern)).toBe(true)),
      ...runsOf(failure(), (value, _, forRunner) => expect({ value }).toMatchObject({ value: forRunner })),
    ]
    const names = runsOf(failure(), byPatma).filter((name) => !allowed.includes(name) && !isPrinted(each, name) && !isOfClient(each, name))
    return names.length > 0 ? [{ ...each, names }] : []
  })
  expect(surplus.slice(0, 3)).toEqual([])
})

// The texts for an editor have up to 2,000 lines of the value.
test('what runs does not grow with the rows beside the fault', () => {
  for (const each of CASES.slice(0, 10)) {
    const [some, more] = [3000, 6000].map((rows) => runsOf(FAILURES.beside(makerOf(each), rows), byPatma).length)
    expect([each, more]).toEqual([each, some])
  }
})`

test.each(['jest30', 'vitest5'])("under %s, a report runs no more of the value's code than it must", async (runner) => {
  const list = await fc.sample(cases, {
    seed: Number(process.env.SEED ?? 634),
    numRuns: Number(process.env.RUNS ?? 500),
  })
  const project = new RunnerProject(runner, NO_BABEL)
  const head = project.isJest ? "const { matches } = require('@patma/jest')" : "import { matches } from '@patma/vitest'"
  const { tests, output } = await project.writeTest('a.test.js', `${head}\n${body(list)}`).results()
  expect(
    Object.values(tests).map(({ status }) => status),
    output,
  ).toEqual(['passed', 'passed'])
})
