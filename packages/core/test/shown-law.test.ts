// What Jest's own message shows of a fault is in patma's message too.
import { expect as jestExpect } from 'expect'
import * as fc from 'fast-check'
import { ModuleMocker } from 'jest-mock'
import { JSDOM } from 'jsdom'
import { createElement } from 'react'
import { expect, test } from 'vitest'
import { P } from '../src/index.js'
import {
  toHaveBeenCalledWithPattern,
  toHaveBeenLastCalledWithPattern,
  toHaveBeenNthCalledWithPattern,
} from '../src/matchers.js'
import { list, negatedReport, report, thrownBy } from './helpers.js'
import { runs } from './runs.js'

const CHANGED = 'zebra'
const { document } = new JSDOM().window
const jest = new ModuleMocker(globalThis)

class Box {
  constructor(fields) {
    Object.assign(this, fields)
  }
}

class Link {
  constructor(value, next) {
    this.value = value
    this.next = next
  }
}

const fieldsOf = (parts) => Object.fromEntries(parts.map((part, index) => [`field${index}`, part]))

function nodeOf(tag, children, title) {
  const node = document.createElement(tag)
  if (title) node.title = title
  node.append(...children)
  return node
}

/** Each sort makes a value of its parts. */
const HOLDERS = {
  object: fieldsOf,
  list: (parts) => parts,
  map: (parts) => new Map(parts.entries()),
  set: (parts) => new Set(parts),
  instance: (parts) => new Box(fieldsOf(parts)),
  chain: (parts) => parts.reduceRight((next, part) => new Link(part, next), null),
  element: ([title, ...children]) => createElement('section', { title }, ...children),
}

/** Each sort makes a value of some words. */
const TEXTS = {
  word: ([word]) => word,
  sentence: (words) => words.map((word) => `and then came ${word}`).join(', '),
  log: (words) => words.map((word) => `12:00 step ${word} went well`).join('\n'),
  longLines: (words) => words.map((word) => `${'padding '.repeat(15)}${word}`).join('\n'),
  node: (words) =>
    nodeOf(
      'ul',
      words.map((word, index) => (index % 3 ? nodeOf('li', [word]) : nodeOf('li', [nodeOf('a', ['more'], word), '.']))),
    ),
  error: ([word]) => new RangeError(`could not save ${word}`),
}

const { plan } = fc.letrec((tie) => ({
  plan: fc.oneof(
    { maxDepth: 3 },
    fc.record({ text: fc.constantFrom(...Object.keys(TEXTS)), words: fc.integer({ min: 1, max: 30 }) }),
    fc.record({
      holder: fc.constantFrom(...Object.keys(HOLDERS)),
      parts: fc.array(tie('plan'), { minLength: 1, maxLength: 5 }),
    }),
  ),
}))

/** The value of a plan, and the same with one of its words changed. */
function pairOf(whole, choice) {
  let count = 0
  const build = ({ text, words, holder, parts }, changed) => {
    if (holder) return HOLDERS[holder](parts.map((part) => build(part, changed)))
    const length = text === 'word' || text === 'error' ? 1 : words
    return TEXTS[text](list(length, () => (count++ === changed ? CHANGED : `word${count}`)))
  }
  const expected = build(whole, -1)
  const changed = choice % count
  count = 0
  return { expected, actual: build(whole, changed) }
}

/** Jest marks the characters that differ with colours, even inside a word. */
const jestShows = (assertion) =>
  thrownBy(assertion)
    .message.replace(/\p{Cc}\[\d+m/gu, '')
    .includes(CHANGED)

/** Holds the law on each case, and makes sure that Jest showed the change in most of them. */
async function holds(cases, messagesOf, count) {
  let [shown, all] = [0, 0]
  await fc.assert(
    fc.property(cases, (each) => {
      const [assertion, ours] = messagesOf(each)
      all++
      if (!jestShows(assertion)) return
      shown++
      expect(ours).toContain(CHANGED)
      expect(ours.split('\n').length).toBeLessThan(100)
    }),
    runs(count),
  )
  expect(shown).toBeGreaterThan(all / 2)
}

test.each([
  ['itself', (expected) => expected],
  ['P.exact', P.exact],
  ['P.equal', P.equal],
])('a changed leaf of any value, against %s', async (_, patternOf) => {
  const messagesOf = ([whole, choice]) => {
    const { expected, actual } = pairOf(whole, choice)
    return [() => jestExpect(actual).toEqual(expected), report(actual, patternOf(expected))]
  }
  await holds(fc.tuple(plan, fc.nat()), messagesOf, 150)
})

test('a changed leaf in a list of any order', async () => {
  const messagesOf = ([parts, choice]) => {
    const { expected, actual } = pairOf({ holder: 'list', parts }, choice)
    const items = actual.toReversed()
    const hasEach = () => {
      for (const item of expected) jestExpect(items).toContainEqual(item)
    }
    return [hasEach, report(items, P.includes(...expected))]
  }
  await holds(fc.tuple(fc.array(plan, { minLength: 1, maxLength: 4 }), fc.nat()), messagesOf, 100)
})

test('a changed leaf in the arguments of a call', async () => {
  const messagesOf = ([parts, choice, others, matcher]) => {
    const { expected, actual } = pairOf({ holder: 'list', parts }, choice)
    const mock = jest.fn()
    for (let call = 0; call < others; call++) mock('other', call)
    mock(...actual)
    const [name, ours, ...nth] = [
      ['toHaveBeenCalledWith', toHaveBeenCalledWithPattern],
      ['toHaveBeenLastCalledWith', toHaveBeenLastCalledWithPattern],
      ['toHaveBeenNthCalledWith', toHaveBeenNthCalledWithPattern, others + 1],
    ][matcher]
    return [() => jestExpect(mock)[name](...nth, ...expected), ours(mock, ...nth, ...expected).message()]
  }
  await holds(fc.tuple(fc.array(plan, { minLength: 1, maxLength: 2 }), fc.nat(), fc.nat(2), fc.nat(2)), messagesOf, 100)
})

test('a call that came too early or too late', async () => {
  const messagesOf = ([length, first, second]) => {
    const [nth, changed] = [first % length, second % length]
    fc.pre(nth !== changed)
    const mock = jest.fn()
    for (let call = 0; call < length; call++) mock({ name: call === changed ? CHANGED : `word${call}` })
    const wanted = { name: CHANGED }
    // Each message repeats what was wanted, so only the calls count.
    const ours = toHaveBeenNthCalledWithPattern(mock, nth + 1, wanted).message()
    return [() => jestExpect(mock).toHaveBeenNthCalledWith(nth + 1, wanted), ours.split('\n\n').at(-1)]
  }
  await holds(fc.tuple(fc.integer({ min: 2, max: 11 }), fc.nat(), fc.nat()), messagesOf, 100)
})

const output = fc.tuple(fc.integer({ min: 1, max: 400 }), fc.nat(), fc.constantFrom('\n', ' '))
const textOf = ([length, choice, separator], line) =>
  list(length, (index) => (index === choice % length ? line : `step ${index} went well`)).join(separator)

test.each([
  ['a substring', 'Copied three files to the disk', P.substring],
  ['a RegExp', /Copied \w+ files? to the disk/, (regex) => regex],
])('a changed word in a text that lacks %s', async (_, sought, patternOf) => {
  const messagesOf = (each) => {
    const stdout = textOf(each, `Copied three files to the ${CHANGED}`)
    return [() => jestExpect(stdout).toMatch(sought), report({ stdout }, { stdout: patternOf(sought) })]
  }
  await holds(output, messagesOf, 100)
})

test.each([
  ['P.not', (stdout) => report({ stdout }, { stdout: P.not(/warning/) })],
  ['P.anywhere', (stdout) => report({ stdout }, P.not(P.anywhere(P.substring('warning'))))],
  ['.not', (stdout) => negatedReport({ stdout }, { stdout: /warning/ })],
])('the words beside what %s found in a text', async (_, reportOf) => {
  const messagesOf = (each) => {
    const stdout = textOf(each, `warning: no ${CHANGED}`)
    return [() => jestExpect(stdout).not.toMatch(/warning/), reportOf(stdout)]
  }
  await holds(output, messagesOf, 100)
})

test('the name of a surplus item, after any number of other fields', async () => {
  const messagesOf = ([length, choice, fields]) => {
    const itemOf = (name) => new Box({ ...fieldsOf(list(fields, () => ({ same: 'in every item' }))), name })
    const names = list(length, (index) => `word${index}`)
    const items = names.toSpliced(choice % (length + 1), 0, CHANGED).map(itemOf)
    const patterns = names.map((name) => ({ name }))
    return [() => jestExpect(items).toMatchObject(patterns), report(items, patterns)]
  }
  await holds(fc.tuple(fc.integer({ min: 1, max: 20 }), fc.nat(), fc.nat(40)), messagesOf, 100)
})
