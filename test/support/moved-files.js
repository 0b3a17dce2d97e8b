// Test files whose calls all look alike, and what a compiler that moves their lines and columns makes of them.
import * as fc from 'fast-check'
import MagicString from 'magic-string'

/** The call that a file has for each use of patma. A value with `v: 0` passes it. */
const CALLS = {
  inline: 'toMatchInlineShapeSnapshot()',
  frame: 'toMatchPattern({ v: 0 })',
  write: 'toMatchPattern()',
  fix: 'toMatchPattern({ v: 0 })',
}

/** Values come from a queue, so that no word of a call tells it from the others. */
const CALL = 'expect(take()).§'

/**
 * Each is three lines high and has a `§` in the same column, so a move by three lines puts one call exactly on another.
 * `tests` lists, for each test that the block makes, which of the block's calls it reaches.
 */
const block = (first, middle, last, tests) => ({ text: `${first}\n${middle}\n${last}\n`, tests })
const BLOCKS = {
  plain: (title) => block(`test('${title}', () => {`, `  ${CALL}`, '});', [[0]]),
  twoOnALine: (title) => block(`test('${title}', () => {`, `  ${CALL}; ${CALL}`, '});', [[0, 1]]),
  loop: (title) => block(`test('${title}', () => { for (const round of [1, 2])`, `  ${CALL}`, '});', [[0, 0]]),
  rows: (title) => block(`test.each([1, 2])('${title}', () => {`, `  ${CALL}`, '});', [[0], [0]]),
  later: (title) => block(`test('${title}', () =>`, '  expect(wait()).resolves.§', ');', [[0]]),
  shared: (title, at) =>
    block(`‹function shared${at}() {`, `  ${CALL}`, `}› test('${title}', shared${at}); test('b', shared${at});`, [
      [0],
      [0],
    ]),
  dead: (title) => block(`test('${title}', () => { «if (false)`, `  ${CALL}`, '»});', [[]]),
  types: () => block('«// as a type,', '// these lines', '/* are dropped */»', []),
}

const recipe = fc.record({
  blocks: fc.array(
    fc.record({
      kind: fc.constantFrom(...Object.keys(BLOCKS), 'plain', 'plain', 'loop', 'shared', 'shared', 'types', 'types'),
      title: fc.constantFrom('a', 'a', 'b'),
      passes: fc.constantFrom(false, false, false, true),
      linesAdded: fc.constantFrom(0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 3, 3),
    }),
    { minLength: 6, maxLength: 12 },
  ),
  indentation: fc.constantFrom(0, 0, 0, 0, 2, 'a call'),
  hoists: fc.boolean(),
})

/** In a block, `«…»` is dropped by the compiler, and `‹…›` may be hoisted. */
function fileOf({ blocks, indentation, hoists }, use) {
  const calls = []
  const queues = []
  const texts = blocks.map(({ kind, title, passes }, at) => {
    const { text, tests } = BLOCKS[kind](title, at)
    const own = [...text.matchAll(/§/g)].map((_, index) => ({
      key: `k${calls.length + index}`,
      isReached: kind !== 'dead',
      passes: passes && index === 0 && CALLS[use].includes('v: 0'),
    }))
    calls.push(...own)
    const valueFor = ({ key, passes }) => ({ v: passes ? 0 : key, [key]: true })
    queues.push(...tests.map((reached) => reached.map((index) => valueFor(own[index]))))
    return text.replaceAll('§', CALLS[use])
  })
  const head = `let queue; const queues = ${JSON.stringify(queues)}; beforeEach(() => { queue = queues.shift() });
const take = () => queue.shift(), wait = async () => take(); test('none', () => {}); queues.unshift([]);\n`

  // A mark becomes a space, so that the offsets stay as they are.
  const marked = head + texts.join('')
  const source = marked.replace(/[«»‹›]/g, ' ')
  const compiled = new MagicString(source)
  let start = head.length
  for (const [at, { linesAdded }] of blocks.entries()) {
    compiled.appendLeft(start, '\n'.repeat(linesAdded))
    start += texts[at].length
  }
  for (const { 0: text, index } of marked.matchAll(/«.*?»\n?/gs)) compiled.remove(index, index + text.length)
  // This much puts the first call of a line where the second was.
  const width = indentation === 'a call' ? `${CALL}; `.replace('§', CALLS[use]).length : indentation
  for (const { index } of source.matchAll(/^ {2}expect/gm)) compiled.appendRight(index, ' '.repeat(width))
  for (const { 0: text, index } of hoists ? marked.matchAll(/‹.*?›/gs) : [])
    if (index > head.length) compiled.move(index, index + text.length, head.length)
  return { source, compiled, calls, hasDeadCall: calls.some(({ isReached }) => !isReached) }
}

/** Every recipe is used twice: with a right source map, and with none. */
export async function movedFiles(count, seed) {
  const uses = Object.keys(CALLS)
  const recipes = await Promise.all(
    uses.map((_, offset) => fc.sample(fc.noBias(recipe), { numRuns: count, seed: seed + offset })),
  )
  return uses.flatMap((use, offset) =>
    recipes[offset].flatMap((each, at) => {
      const { compiled, ...file } = fileOf(each, use)
      return [true, false].map((hasMap) => {
        const name = `${use}-${at}-${hasMap ? 'map' : 'bare'}.test.js`
        const map = hasMap ? compiled.generateMap({ hires: true, source: name, includeContent: true }) : null
        return { ...file, use, hasMap, name, output: { code: compiled.toString(), map } }
      })
    }),
  )
}
