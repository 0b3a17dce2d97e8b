// Inline shapes are written into calls that have awkward text in and around them. SEED=7 searches elsewhere.
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { RunnerProject, SNAPSHOT_RUNNERS } from '../support/runners.js'

const CALLS = 30
const NAME = 'toMatchInlineShapeSnapshot'
const SLOT = '\0'

const pieces = [...'\'"`(){}[],\\é😀', '${', '//', '/*', '\n', '\r\n', '\u2028', `.${NAME}(`, '$&']
const awkward = fc.array(fc.constantFrom(...pieces), { maxLength: 6 }).map((parts) => parts.join(''))
const oneLine = awkward.map((text) => text.replace(/[\r\n\u2028]/g, ''))
const string = awkward.map((text) => JSON.stringify(text).replaceAll('\u2028', '\\u2028'))
const gap = fc.oneof(
  fc.constantFrom('', ' ', '\n', '\n\t'),
  oneLine.map((text) => ` // ${text}\n`),
  oneLine.map((text) => `/* ${text.replaceAll('*/', '')} */`),
)
const expression = fc.oneof(
  string,
  oneLine.map((text) => `/a${text.replace(/[\\/(){}[\]*$]/g, '\\$&')}/`),
  oneLine.map((text) => `\`${text.replace(/[\\`$]/g, '\\$&')}\${1}\``),
)
const pins = fc.oneof(
  fc.constantFrom('pins', 'P.partial({})', '{ ...pins }'),
  fc.tuple(gap, expression, gap).map(([a, part, b]) => `{${a}id: P.or(Number, ${part})${b}}`),
  fc.tuple(gap, gap).map(([a, b]) => `(${a}pins${b})`),
)
const failingText = fc.tuple(string, oneLine).map(([text, note]) => `{\n  id: ${text}, // ${note}\n}`)
const oldText = fc.oneof(
  fc.constantFrom("'String'", '``'),
  failingText.map((text) => JSON.stringify(text)),
  failingText.map((text) => `\`${text.replace(/[\\`$]/g, '\\$&')}\``),
)

/** A statement with `SLOT` where the text belongs, and what is there at first. */
const statement = fc
  .record({
    pins: fc.option(pins, { freq: 3 }),
    old: fc.option(oldText, { freq: 2 }),
    keys: fc.array(string, { maxLength: 6 }),
    gaps: fc.array(gap, { minLength: 4, maxLength: 4 }),
    neighbour: expression,
    isAsync: fc.boolean(),
    hasComma: fc.boolean(),
  })
  .map(({ pins, old, keys, gaps: [a, b, c, d], neighbour, isAsync, hasComma }) => {
    const value = `{ id: 1, ${keys.map((key) => `${key}: [1]`).join(', ')} }`
    const subject = isAsync ? `await expect(Promise.resolve(${value})).resolves` : `expect(${value})`
    const end = `${hasComma ? ',' : ''}${c}`
    const args = pins ? `${pins}${old ? `,${d}` : ''}${SLOT}${end}` : `${SLOT}${old ? end : ''}`
    return { old, source: `void ${neighbour}; ${subject}${a}.${NAME}(${b}${args}); void ${neighbour}` }
  })

/** Whether the file is the fixed parts with one template literal, and at most a comma, between each two. */
function differsOnlyInTexts(text, [first, ...parts]) {
  const literal = /(?:,\s+)?`(?:[^\\`]|\\.)+`/sy
  let offset = text.startsWith(first) ? first.length : text.length
  const isKept = parts.every((part) => {
    literal.lastIndex = offset
    offset = literal.test(text) ? literal.lastIndex + part.length : 0
    return offset > 0 && text.endsWith(part, offset)
  })
  return isKept && offset === text.length
}

test.each(SNAPSHOT_RUNNERS)('%s changes only the texts, and then passes', async (runner) => {
  const seed = Number(process.env.SEED ?? 1) + SNAPSHOT_RUNNERS.indexOf(runner)
  const project = new RunnerProject(runner)
  const writing = [
    ['plain.test.js', '', '\n'],
    ['windows (x).test.js', '\uFEFF', '\r\n'],
  ].map(async ([file, bom, newline], index) => {
    const statements = await fc.sample(statement, { seed: seed + 100 * index, numRuns: CALLS })
    const tests = statements.map(({ source }, title) => `test('${title}', async () => { ${source} })`)
    project.writeTest(file, `const pins = { id: 1 }; ${tests.join('\n')}`)
    const parts = (bom + project.read(file).replaceAll('\n', newline)).split(SLOT)
    project.write({ [file]: parts.map((part, at) => part + (statements[at]?.old ?? '')).join('') })
    return { file, parts, newline }
  })
  const files = await Promise.all(writing)

  const update = await project.snapshotRun('update')
  expect([update.code, update.counts.added + update.counts.updated], update.output).toEqual([0, 2 * CALLS])
  for (const { file, parts, newline } of files) {
    const text = project.read(file)
    expect(differsOnlyInTexts(text, parts), text).toBe(true)
    expect(new Set(text.match(/\r?\n/g))).toEqual(new Set([newline]))
  }
  const again = await project.snapshotRun('ci')
  expect([again.code, again.counts], again.output).toEqual([0, { matched: 2 * CALLS }])
})
