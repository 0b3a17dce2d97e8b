// The life cycle of shape snapshots, in the real runners.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { messageOf, NO_BABEL, RunnerProject, SNAPSHOT_RUNNERS } from '../support/runners.js'

const SNAP = '__snapshots__/a.test.js.snap'
const order = (changes) => ({
  id: '3f2b8c1e-9d4a-4c6b-8e2f-1a7d5c9b0e34',
  email: 'a@b.cd',
  items: [{ price: 1 }],
  'odd `${key}\\': true,
  status: 'paid',
  ...changes,
})

/** Runs with `value` as the global `order`. */
const run = (project, value, mode) =>
  project.snapshotRun(mode, project.isJest ? [] : ['--pool=threads'], { ORDER: JSON.stringify(value) })

const projectWith = (runner, body) =>
  new RunnerProject(runner, NO_BABEL).writeTest('a.test.js', `const order = JSON.parse(process.env.ORDER)\n${body}`)

const fixture = (file) => readFileSync(new URL(`../fixtures/${file}`, import.meta.url), 'utf8')
const snapshotFixture = (version, runner) => fixture(`${version}/${runner.startsWith('jest') ? runner : 'vitest'}.snap`)

const ODD_KEY = '"odd \\`\\${key}\\\\\\\\": Boolean,'
const shape = (...fields) =>
  `\nP.exact({\n${[...fields, ODD_KEY, 'status: String,'].map((field) => `  ${field}\n`).join('')}})\n`
const WRITTEN = shape('email: String,', 'id: P.uuid,', 'items: P.each({ price: Number }),')
const TIGHTENED = WRITTEN.replace('email: String,', "'email':   P.email, // tightened")
const REPAIRED = shape(
  'added: Number,',
  'email: P.email, // tightened',
  'id: P.uuid,',
  'items: P.each({ price: Boolean }),',
)
const BROKEN = REPAIRED.replace('P.uuid,', 'P.uuid')
const changed = order({ items: [{ price: true }], added: 1 })

/**
 * Runs each `[value, text before, text after]` in both forms, and checks both files afterwards.
 * `messages(name)` has the failures of the two forms.
 */
async function runStages(runner, mode, stages) {
  const filesAt = (index) => {
    const texts = Object.entries(stages).map(([name, stage]) => [name, stage[index] ?? stage[1]])
    const tests = texts.map(([name, text]) => {
      const call = `await expect(Promise.resolve(order.${name})).resolves`
      const inline = text ? `, \`${text.replace(/\n(?=.)/g, '\n    ')}  \`` : ''
      return `test('${name}', async () => {\n  ${call}.toMatchShapeSnapshot({ status: 'paid' })\n})
test('${name} inline', async () => {\n  ${call}.toMatchInlineShapeSnapshot({ status: 'paid' }${inline})\n})`
    })
    const entries = texts.filter(([, text]) => text).map(([name, text]) => `\nexports[\`${name} 1\`] = \`${text}\`;\n`)
    const header = /.*\n/.exec(snapshotFixture('format-1', runner))[0]
    const project = projectWith(runner, tests.join('\n'))
    return entries.length > 0 ? project.write({ [SNAP]: header + entries.sort().join('') }) : project
  }
  const contents = (project) => ['a.test.js', SNAP].map((file) => existsSync(project.path(file)) && project.read(file))
  const project = filesAt(1)
  const values = Object.fromEntries(Object.entries(stages).map(([name, [value]]) => [name, value]))
  const { counts, tests, json } = await run(project, values, mode)
  expect(contents(project)).toEqual(contents(filesAt(2)))
  const messages = (name) => [messageOf(tests[name]), messageOf(tests[`${name} inline`])]
  return { counts, messages, failures: json.numFailedTests }
}

const inBothForms = (title, make) => [`The shape snapshot "${title} 1"`, 'The inline shape snapshot'].map(make)

describe.each(SNAPSHOT_RUNNERS)('%s', (runner) => {
  test('in CI, a missing shape fails', async () => {
    const { messages } = await runStages(runner, 'ci', { missing: [order()] })
    expect(messages('missing')).toEqual(
      inBothForms(
        'missing',
        (name) =>
          `Error: ${name} has not been written. In CI none is written: run the test locally, or with -u, and commit the result.`,
      ),
    )
  })

  test('a plain run writes a missing shape, and changes no other', async () => {
    const { counts, messages, failures } = await runStages(runner, undefined, {
      missing: [order(), undefined, WRITTEN],
      changed: [changed, TIGHTENED],
      broken: [changed, BROKEN],
    })
    expect([counts, failures]).toEqual([{ added: 2, unmatched: 4 }, 4])
    expect(messages('changed')).toEqual(
      inBothForms(
        'changed',
        (name) => `Error: $.items[0].price: expected Number, received true (and 1 more)

- Pattern
+ Received

  P.exact({
    items: P.each({  // 1 of 1 item fails
-     price: Number,
+     price: true,   // $.items[0].price
    }),
+   added: 1,        // $.added is unexpected
    …                // 4 other keys match
  })

${name} does not match. If the change is intended, run with -u to repair it.`,
      ),
    )
    expect(messages('broken')).toEqual(
      inBothForms(
        'broken',
        (name) => `Error: The stored shape cannot be read at line 5, column 3: expected "," or "}", found "i".

  5 | items: P.each({ price: Boolean }),
      ^

${name} is unchanged. Fix it by hand, or run with -u to replace it.`,
      ),
    )
  })

  test('-u repairs what fails, unless the pins fail too', async () => {
    const { counts, messages, failures } = await runStages(runner, 'update', {
      matching: [order({ id: crypto.randomUUID(), items: [] }), TIGHTENED],
      unpinned: [{ ...changed, status: 'open' }, TIGHTENED],
      changed: [changed, TIGHTENED, REPAIRED],
      broken: [changed, BROKEN, REPAIRED.replace('P.email, // tightened', 'String,')],
    })
    expect([counts, failures]).toEqual([{ matched: 2, unmatched: 2, updated: 4 }, 2])
    for (const message of messages('unpinned')) {
      expect(message).toMatch(
        /^Error: \$\.status: expected "paid", received "open"\n[\s\S]*\n\nThe value fails the pattern, so its shape was neither checked nor written\.$/,
      )
    }
  })

  test('a stored shape whose text is empty is written, as a missing one is', async () => {
    const header = /.*\n/.exec(snapshotFixture('format-1', runner))[0]
    const fileWith = (blank, empty) =>
      `${header}\nexports[\`blank 1\`] = \`${blank}\`;\n\nexports[\`empty 1\`] = \`${empty}\`;\n`
    const body = "for (const name of ['blank', 'empty']) test(name, () => expect(1).toMatchShapeSnapshot())"
    const project = projectWith(runner, body).write({ [SNAP]: fileWith('\n \n', '') })
    const { code, counts } = await run(project, null)
    expect([code, counts, project.read(SNAP)]).toEqual([0, { added: 2 }, fileWith('Number', 'Number')])
  })

  test('several, mixed, concurrent, retried and obsolete snapshots', async () => {
    const isJest = runner.startsWith('jest')
    const body = `
      test('several\\nlines', () => {
        expect(order.first).toMatchShapeSnapshot()
        expect('text').toMatchSnapshot()
        expect([1]).toMatchShapeSnapshot()
      })
      for (const [name, delay, value] of [['slow', 30, 1], ['quick', 0, 'a']]) {
        test.concurrent(name, async (${isJest ? '' : '{ expect }'}) => {
          await new Promise((resolve) => setTimeout(resolve, delay))
          expect(value).toMatchShapeSnapshot()
        })
      }
      test.each([1, null])('one inline snapshot for %s', (value) => {
        expect(value).toMatchInlineShapeSnapshot(\`P.nullable(Number)\`)
      })
      test('is refused with .not', () => {
        expect(() => expect(1).not.toMatchShapeSnapshot()).toThrow('toMatchShapeSnapshot cannot be used with .not.')
      })
      test('is refused a promise', () => {
        expect(() => expect(Promise.resolve()).toMatchShapeSnapshot()).toThrow('toMatchShapeSnapshot was given a promise.')
      })
      if (order.extra) test('extra', () => expect(1).toMatchShapeSnapshot())`
    const project = projectWith(runner, body).writeTest(
      'b.test.js',
      `let attempts = 0
      ${isJest ? 'jest.retryTimes(1)' : ''}
      test('retried', ${isJest ? '' : '{ retry: 1 },'} () => {
        expect(true).toMatchShapeSnapshot()
        expect(++attempts).toBe(2)
      })`,
    )
    const entries = (file) =>
      project
        .read(file)
        .match(/^exports[\s\S]*?`;$/gm)
        .map((entry) => entry.replace(/\\\\n|\n/, ' '))

    let result = await run(project, { first: true, extra: true })
    expect(result.code, result.output).toBe(0)
    expect(entries('__snapshots__/b.test.js.snap')).toEqual(['exports[`retried 1`] = `Boolean`;'])
    const kept = [
      'exports[`quick 1`] = `String`;',
      'exports[`several lines 1`] = `Boolean`;',
      'exports[`several lines 2`] = `"text"`;',
      'exports[`several lines 3`] = `P.each(Number)`;',
      'exports[`slow 1`] = `Number`;',
    ]
    expect(entries(SNAP)).toEqual(['exports[`extra 1`] = `Number`;', ...kept])

    result = await run(project, { first: false })
    expect([result.json.numFailedTests, result.counts], result.output).toEqual([0, { matched: 8, unchecked: 1 }])

    result = await run(project, { first: false }, 'update')
    expect([result.code, entries(SNAP)]).toEqual([0, kept])
  })

  test.each(readdirSync(new URL('../fixtures', import.meta.url)).filter((name) => name.startsWith('format-')))(
    'opens the snapshots in fixtures/%s',
    async (version) => {
      const stored = snapshotFixture(version, runner)
      const project = new RunnerProject(runner, { ...NO_BABEL, [SNAP]: stored }).writeTest(
        'a.test.js',
        fixture(`${version}/values.js.txt`),
      )
      const result = await run(project, null, 'ci')
      expect([result.code, result.counts, project.read(SNAP)], result.output).toEqual([0, { matched: 4 }, stored])
    },
  )
})

test('Vitest 3 says which version is needed', async () => {
  const body = `test('file', () => expect(1).toMatchShapeSnapshot())
    test('inline', () => expect(1).toMatchInlineShapeSnapshot())
    test('pattern', () => expect(1).toMatchPattern(1))`
  const { tests } = await run(projectWith('vitest3', body), null)
  const message =
    'Error: Shape snapshots need Vitest 4.1.4 or later. Upgrade Vitest, or use toMatchPattern, which works without them.'
  expect([messageOf(tests.file), messageOf(tests.inline), tests.pattern.status]).toEqual([message, message, 'passed'])
})

test("without Jest's private fields, the error says so", async () => {
  const body = `test('gone', () => {
    const { snapshotState } = expect.getState()
    expect.setState({ snapshotState: { match() {} } })
    try { expect(1).toMatchShapeSnapshot() } finally { expect.setState({ snapshotState }) }
  })`
  const { tests } = await run(projectWith('jest30', body), null)
  expect(messageOf(tests.gone)).toBe(
    "Error: Shape snapshots cannot read this Jest's snapshot state: its private fields are not those of Jest 29 and 30. Use one of those, or upgrade @patma/jest. toMatchPattern is not affected.",
  )
})
