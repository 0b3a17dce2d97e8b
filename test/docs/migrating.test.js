// Holds the page on moving to Jest's own matchers: what one rejects, the pattern that the page advises rejects too.
// SEED and RUNS search further.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { matches, P } from '@patma/core'
import { toHaveBeenCalledWithPattern } from '@patma/core/matchers'
import { expect as jestExpect } from 'expect'
import * as fc from 'fast-check'
import { describe, expect, test, vi } from 'vitest'
import { root } from '../support/project.js'

const settings = { seed: Number(process.env.SEED ?? 634), numRuns: Number(process.env.RUNS ?? 40) }

const key = fc.constantFrom('a', 'b', 'c', '0', 'length')
const leaf = fc.constantFrom(null, true, false, 0, 1, 2.5, '', 'a', '1', '{}')
const { json, object, list } = fc.letrec((tie) => ({
  json: fc.oneof({ maxDepth: 3 }, leaf, tie('object'), tie('list')),
  object: fc.dictionary(key, tie('json'), { maxKeys: 3, noNullPrototype: true }),
  list: fc.array(tie('json'), { maxLength: 3 }),
}))

const isObject = (value) => typeof value === 'object' && value !== null
const mapValues = (fields, change) => Object.fromEntries(Object.entries(fields).map(([k, v]) => [k, change(v)]))

/** Every value that differs from this one in one place: a part is replaced, added or dropped. */
function faultsIn(value) {
  const replaced = [null, 'other', {}, []]
  if (!isObject(value)) return replaced
  const entries = value instanceof Map ? [...value] : Object.entries(value)
  const rebuild = (changed) => {
    if (value instanceof Map) return new Map(changed)
    return Array.isArray(value) ? changed.map(([, item]) => item) : Object.fromEntries(changed)
  }
  const changes = entries.flatMap(([name, part], index) => [
    entries.toSpliced(index, 1),
    ...faultsIn(part).map((fault) => entries.with(index, [name, fault])),
  ])
  return [...replaced, ...[[...entries, ['stray', 1]], ...changes].map(rebuild)]
}

function calledWith(argument) {
  const mock = vi.fn()
  mock(argument)
  return mock
}

// Each of patma's matchers as a verdict. Most values here fail, and their reports would take most of the time.
const PATMA = {
  toMatchPattern: matches,
  toHaveBeenCalledWithPattern: (mock, pattern) => toHaveBeenCalledWithPattern.call({}, mock, pattern).pass,
}

/** Whether a value passes a matcher of Jest's or of patma's. A mock matcher gets the value as the only argument. */
function passing(matcher, ...args) {
  return (value) => {
    const received = matcher.includes('Called') ? calledWith(value) : value
    if (matcher in PATMA) return PATMA[matcher](received, ...args)
    try {
      jestExpect(received)[matcher](...args)
      return true
    } catch (error) {
      if (error.matcherResult) return false
      throw error
    }
  }
}

/** The faulty copies of the right value that the old assertion catches and the new one does not. */
function missedBy(converted, original, right) {
  expect([original(right), converted(right)]).toEqual([true, true])
  return faultsIn(right).filter((value) => converted(value) && !original(value))
}

describe("the page's table of renames that check less", () => {
  const page = readFileSync(join(root, 'docs/guides/migrating.md'), 'utf8')
  const section = page.split(/^#+ /m).find((text) => text.startsWith('Renames that check less'))
  const rows = [...section.matchAll(/^\| `(.+?)` +\| `(.+?)` +\|/gm)].map(([, before, advised]) => [before, advised])

  // For each row: the plain rename, and a value that the old test is meant to pass.
  const CASES = {
    'toEqual(o)': ['toMatchPattern(o)', (o) => o],
    'toStrictEqual(o)': ['toMatchPattern(o)', (o) => o],
    'toHaveBeenCalledWith(o)': ['toHaveBeenCalledWithPattern(o)', (o) => o],
    'toContainEqual(o)': ['toMatchPattern(P.includes(o))', (o) => [7, o]],
    "toHaveProperty('key', o)": ['toMatchPattern({ key: o })', (o) => ({ id: 7, key: o })],
    "toMatchObject({ key: new Map([['a', 1]]) })": [
      "toMatchPattern({ key: new Map([['a', 1]]) })",
      (o) => ({ id: o, key: new Map([['a', 1]]) }),
    ],
    'expect.objectContaining({ key: o })': ['{ key: o }', (o) => ({ id: 7, key: o })],
    'expect.objectContaining({ errors: {} })': ['{ errors: {} }', (o) => ({ id: o, errors: {} })],
    'expect.arrayContaining([o])': ['P.includes(o)', (o) => [7, o]],
    'expect.arrayOf(o)': ['P.each(o)', (o) => [o, o]],
    'expect.not.objectContaining({ key: o })': ['P.not({ key: o })', () => ({ key: 7 })],
    'expect.anything()': ['P.any', (o) => o],
  }

  /** A cell as a test of a value. A cell that does not call a matcher is the argument of `otherwise`. */
  function assertionOf(cell, otherwise, o) {
    const [, matcher = otherwise, args = cell] = /^(to\w+)\((.*)\)$/.exec(cell) ?? []
    return passing(matcher, ...new Function('expect', 'P', 'o', `return [${args}]`)(jestExpect, P, o))
  }

  test('has a case here for each row', () => {
    expect(rows.map(([before]) => before)).toEqual(Object.keys(CASES))
  })

  test.each(rows)('%s becomes %s', async (before, advised) => {
    const [renamed, rightFor] = CASES[before]
    const missed = (cell, o) =>
      missedBy(assertionOf(cell, 'toMatchPattern', o), assertionOf(before, 'toEqual', o), structuredClone(rightFor(o)))

    expect(missed(renamed, { a: { b: 1 } })).not.toEqual([])
    await fc.assert(
      fc.property(fc.oneof(object, list), (o) => void expect(missed(advised, o)).toEqual([])),
      settings,
    )
  })
})

describe('a test with asymmetric matchers at any depth', () => {
  // An expectation is a tree of `{ leaf }`, `{ fields }` and `{ items }`. One that `isOpen` is a `…Containing` matcher.
  const { tree, treeOfFields } = fc.letrec((tie) => ({
    tree: fc.oneof({ maxDepth: 3 }, fc.record({ leaf }), tie('treeOfFields'), tie('treeOfItems')),
    treeOfFields: fc.record({ fields: fc.dictionary(key, tie('tree'), { maxKeys: 3 }), isOpen: fc.boolean() }),
    treeOfItems: fc.record({ items: fc.array(tie('tree'), { minLength: 1, maxLength: 2 }), isOpen: fc.boolean() }),
  }))

  function rightValue({ leaf, fields, items, isOpen }) {
    if (fields) return { ...mapValues(fields, rightValue), ...(isOpen && { more: 7 }) }
    return items ? [...items.map(rightValue), ...(isOpen ? [7] : [])] : leaf
  }

  function forJest({ leaf, fields, items, isOpen }) {
    if (fields) return isOpen ? jestExpect.objectContaining(mapValues(fields, forJest)) : mapValues(fields, forJest)
    if (items) return isOpen ? jestExpect.arrayContaining(items.map(forJest)) : items.map(forJest)
    return leaf
  }

  const exact = (part) => ('leaf' in part ? part.leaf : P.exact(asAdvised(part)))

  function asAdvised({ leaf, fields, items, isOpen }) {
    if (fields) return isOpen ? P.partial(mapValues(fields, exact)) : mapValues(fields, asAdvised)
    if (items) return isOpen ? P.includes(...items.map(exact)) : items.map(asAdvised)
    return leaf
  }

  const closed = (part) => ({ ...part, isOpen: false })

  describe.each([
    ['converted', asAdvised],
    ['left in the pattern', forJest],
  ])('with those %s', (_, convert) => {
    test.each([
      ['toEqual', tree, 'toMatchPattern', P.exact],
      ['toHaveBeenCalledWith', tree, 'toHaveBeenCalledWithPattern', P.exact],
      ['toMatchObject', treeOfFields.map(closed), 'toMatchPattern', (pattern) => pattern],
    ])('catches what %s does', async (before, trees, after, wrap) => {
      const property = fc.property(trees, (expected) => {
        const original = passing(before, forJest(expected))
        const converted = passing(after, wrap(convert(expected)))
        expect(missedBy(converted, original, rightValue(expected))).toEqual([])
      })
      await fc.assert(property, settings)
    })
  })
})

test('ignoreUndefined allows the keys that toEqual ignores, and no others', async () => {
  function withUndefined(value) {
    if (Array.isArray(value)) return value.map(withUndefined)
    return isObject(value) ? { ...mapValues(value, withUndefined), unset: undefined } : value
  }
  const property = fc.property(json, (o) => {
    const converted = passing('toMatchPattern', P.exact(o, { ignoreUndefined: true }))
    expect(missedBy(converted, passing('toEqual', o), withUndefined(o))).toEqual([])
  })
  await fc.assert(property, settings)
})
