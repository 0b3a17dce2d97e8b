import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { captures, list, paths, refusal, verdicts } from '../../../../test/helpers.js'
import { check, matches, P } from '../../../index.js'

const tree = P.lazy(() => ({ label: Number, kids: P.each(tree) }))

test('a cyclic value matches if nothing on the cycle fails', () => {
  const root = { label: 1, kids: [] }
  root.kids.push({ label: 2, kids: [root] })
  expect(matches(root, tree)).toBe(true)
  root.kids[0].label = '2'
  expect(paths(root, tree)).toEqual(['$.kids[0].label'])
})

test('on random graphs, verdicts agree with striking out failing nodes until none is left', async () => {
  const node = P.lazy(() => ({ edges: P.or(P.each(node), [node, P.rest]), isGood: true }))
  const graph = fc.array(fc.tuple(fc.nat(5), fc.array(fc.nat(5), { maxLength: 3 })), { minLength: 6, maxLength: 6 })
  await fc.assert(
    fc.property(graph, (rows) => {
      const nodes = rows.map(([luck]) => ({ isGood: luck > 0 }))
      for (const [index, [, edges]] of rows.entries()) nodes[index].edges = edges.map((target) => nodes[target])
      let standing = nodes.filter(({ isGood }) => isGood)
      for (const _ of nodes)
        standing = standing.filter(({ edges }) => edges.length === 0 || standing.includes(edges[0]))
      const { good } = check(nodes, P.each(P.or(P.capture('good', node), P.any))).captures
      expect(good.map((found) => nodes.indexOf(found))).toEqual(standing.map((found) => nodes.indexOf(found)))
    }),
  )
})

test('a function that makes a new pattern at each level works', () => {
  const chain = () => P.nullable({ next: P.lazy(() => chain()) })
  verdicts(chain(), { accepts: [{ next: { next: { next: null } } }], rejects: [{ next: { next: { next: 1 } } }] })
})

test('captures inside are its own, and outer ones can be referred to', () => {
  const child = P.lazy(() => ({ parent: P.ref('id'), id: P.capture('id'), kids: P.each(child) }))
  const family = { id: P.capture('id'), kids: P.each(child) }
  const withGrandchildOf = (parent) => ({ id: 1, kids: [{ parent: 1, id: 2, kids: [{ parent, id: 3, kids: [] }] }] })
  expect(captures(withGrandchildOf(2), family)).toEqual({ id: 1 })
  expect(paths(withGrandchildOf(1), family)).toEqual(['$.kids[0].kids[0].parent'])
})

test('a shared object is judged again under other outer captures', () => {
  const tagged = P.lazy(() => ({ padding: P.each(Number), tag: P.ref('tag') }))
  const shared = { padding: list(1000), tag: 'a' }
  expect(
    paths(
      [
        ['a', shared],
        ['b', shared],
      ],
      P.each([P.capture('tag'), tagged]),
    ),
  ).toEqual(['$[1][1].tag'])
})

test('a recursive pattern is still checked beside a capture in one pairing', () => {
  const pair = P.lazy(() => P.or(null, P.unordered([P.capture('n', Number), pair])))
  verdicts(pair, {
    accepts: [[1, [null, 2]]],
    rejects: [
      [1, 'x'],
      [1, [2, 'x']],
    ],
  })
})

test('a skipped inner capture does not fall through to an outer one', () => {
  const inner = P.lazy(() => ({ a: P.optional(P.capture('x')), b: P.ref('x') }))
  verdicts([P.capture('x'), inner], { accepts: [[1, { a: 2, b: 2 }]], rejects: [[1, { b: 1 }]] })
})

test('recursion that never enters the value is refused, and does not match everything', () => {
  const endless = P.lazy(() => P.or(1, endless))
  expect(refusal(1, endless)).toBe(
    'Bad pattern at $.or(1): P.lazy leads back to itself on the same value. Put the recursion inside a field, an item or P.each.',
  )
})

test('a cycle through P.not cannot be decided', () => {
  const liar = P.lazy(() => ({ self: P.not(liar) }))
  const value = {}
  value.self = value
  expect(refusal(value, liar)).toBe(
    'Cannot match $.self (pattern at $): a cycle in the value leads through P.not back to the same P.lazy, so neither verdict follows. Put P.not outside the recursion.',
  )
})
