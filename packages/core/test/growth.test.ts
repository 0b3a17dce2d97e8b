// Growth is pinned by counting how often the value is read, never by the clock.
import { describe, expect, test } from 'vitest'
import { check, P } from '../src/index.js'
import { list, nest } from './helpers.js'

/** Reads of the `id` of the objects that `item` makes, and of the arrays that `edges` makes, during one check and its report. */
function readsOf(scenario, size) {
  let reads = 0
  const item = (id, more = {}) => Object.defineProperty(more, 'id', { enumerable: true, get: () => ++reads && id })
  const edges = (targets) => new Proxy([...targets], { get: (array, key) => ++reads && array[key] })
  const [value, pattern, isMatch] = scenario(size, item, edges)
  const result = check(value, pattern)
  expect(result.ok).toBe(isMatch)
  result.report?.()
  return reads
}

const any = { id: Number }
const shuffled = (items) => items.map((_, index) => items[(index * 7919) % items.length])

describe('ten times the items take at most twelve times the reads', () => {
  test.each(
    Object.entries({
      'every item failing': (n, item) => [list(n, item), P.each({ id: String }), false],
      'nested repeats': (n, item) => [
        list(n, item),
        [P.repeat(P.repeat(any, { min: 1 })), { id: 'end' }, P.rest],
        false,
      ],
      'several P.rest': (n, item) => [list(n, item), [P.rest, any, P.rest, any, P.rest, { id: 'end' }, P.rest], false],
      'a large count': (n, item) => [
        list(n, item),
        [P.rest, P.repeat(P.group(any, any), n / 4), { id: 'end' }, P.rest],
        false,
      ],
      'a large count of uneven rounds': (n, item) => [
        list(n, item),
        [P.repeat(P.repeat(any, { min: 1 }), n / 2), { id: 'end' }, P.rest],
        false,
      ],
      'a large count that captures': (n, item) => [
        list(n, item),
        [P.rest, P.repeat({ id: P.capture('ids') }, n / 2), 0, P.rest],
        false,
      ],
      'gathered captures': (n, item) => [list(n, item), [P.repeat({ id: P.capture('ids') })], true],
      'captures that nothing refers to': (n, item) => [
        [list(n, item), 1],
        [P.each(P.or({ id: P.capture('a') }, { id: P.capture('b') })), 2],
        false,
      ],
      'a reference to one capture': (n, item) => [
        [0, ...list(n, () => item(0))],
        [P.capture('id'), P.rest, { id: P.ref('id') }, P.rest, { id: P.ref('id') }, 1, P.rest],
        false,
      ],
      'arrays with nothing in common': (n, item) => [list(n, item), list(n, (id) => ({ id: -1 - id })), false],
      'shuffled records': (n, item) => [shuffled(list(n, item)), P.unordered(list(n, (id) => ({ id }))), true],
      'shuffled records with few distinct ids': (n, item) => [
        shuffled(list(n, (id) => item(id % 2))),
        P.unordered(list(n, (id) => ({ id: id < n / 3 ? 0 : 1 }))),
        false,
      ],
      'a Set of shuffled records': (n, item) => [
        new Set(shuffled(list(n, item))),
        new Set(list(n, (id) => ({ id }))),
        true,
      ],
      'shuffled records that differ in a Date': (n, item) => [
        shuffled(list(n, (at) => item(0, { at: new Date(at) }))),
        P.unordered(list(n, (at) => ({ id: Number, at: new Date(at) }))),
        true,
      ],
      'a join of two lists': (n, item) => [
        [list(n, item), list(n, (id) => item(n - 1 + id))],
        [P.includes({ id: P.capture('id') }), P.includes({ id: P.ref('id') })],
        true,
      ],
      'a join within one list': (n, item) => [
        [...list(n, item), item(-1, { parent: n - 1 })],
        P.includes({ id: P.capture('id') }, { id: Number, parent: P.ref('id') }),
        true,
      ],
      'equal Sets': (n, item) => [new Set(shuffled(list(n, item))), P.equal(new Set(list(n, (id) => ({ id })))), true],
    }),
  )('%s', (_, scenario) => {
    expect(readsOf(scenario, 10_000)).toBeLessThanOrEqual(12 * readsOf(scenario, 1000))
  })
})

describe('a graph costs its nodes and edges, not its paths', () => {
  const node = P.lazy(() => ({ peers: P.each(node), id: Number }))
  const complete = (size, item, edges, last = size) => {
    const nodes = list(size, (id) => item(id === size - 1 ? last : id, {}))
    for (const each of nodes) each.peers = edges(nodes)
    return nodes[0]
  }
  const doubled = (size, item, last = 0) =>
    nest(size, (both) => item(0, { peers: [both, both] }), item(last, { peers: [] }))
  const plain = (id, more) => ({ ...more, id })

  test.each(
    Object.entries({
      'dense, under P.lazy': (n, item, edges) => [complete(n, item, edges), node, true],
      'dense and failing, under P.lazy': (n, item, edges) => [complete(n, item, edges, 'bad'), node, false],
      'dense, in equality': (n, item, edges) => [
        complete(n, item, edges),
        P.equal(complete(n, plain, Array.from)),
        true,
      ],
      'dense and unequal': (n, item, edges) => [
        complete(n, item, edges, 'bad'),
        P.equal(complete(n, plain, Array.from)),
        false,
      ],
    }),
  )('%s', (_, scenario) => {
    // Twice the nodes have four times the edges.
    expect(readsOf(scenario, 120)).toBeLessThanOrEqual(4.5 * readsOf(scenario, 60))
  })

  test.each(
    Object.entries({
      'shared, under P.lazy': (n, item) => [doubled(n, item), node, true],
      'shared and failing, under P.lazy': (n, item) => [doubled(n, item, 'bad'), node, false],
      'shared, in equality': (n, item) => [doubled(n, item), P.equal(doubled(n, plain)), true],
      'shared and unequal': (n, item) => [doubled(n, item, 'bad'), P.equal(doubled(n, plain)), false],
    }),
  )('%s', (_, scenario) => {
    expect(readsOf(scenario, 100)).toBeLessThanOrEqual(30 * 100)
  })
})

describe('twice the depth takes at most eight times the reads to explain', () => {
  const union = P.lazy(() => P.or({ id: 0, next: union, a: 1 }, { id: 0, next: union, b: 1 }))
  const pairing = P.lazy(() =>
    P.unordered([
      { id: 0, next: pairing },
      { id: 0, next: P.optional(pairing) },
    ]),
  )

  test.each(
    Object.entries({
      'nested unions': (n, item) => [nest(n, (next) => item(0, { next }), null), union, false],
      'nested pairings': (n, item) => [nest(n, (next) => [item(0, { next }), item(0)], null), pairing, false],
      'nested arrays of another length': (n, item) => [
        nest(n, (next) => [1, item(0, { next }), 2], 1),
        nest(n, (next) => [{ id: 0, next }], 2),
        false,
      ],
    }),
  )('%s', (_, scenario) => {
    expect(readsOf(scenario, 40)).toBeLessThanOrEqual(8 * readsOf(scenario, 20))
  })
})

test('a pattern built by doubling costs its size', () => {
  const doubled = (leaf) => nest(60, (both) => ({ left: both, right: both }), leaf)
  expect([check(doubled(1), doubled(Number)).ok, check(doubled(1), doubled(String)).ok]).toEqual([true, false])
})
