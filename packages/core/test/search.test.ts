// The engine against a search that is too plain to be wrong: it lists every way to match, in order.
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { check, matches, P } from '../src/index.js'

const tagged = (tag, fields = {}) => fc.record({ tag: fc.constant(tag), ...fields }, { noNullPrototype: true })
const few = (item, minLength = 0) => fc.array(item, { minLength, maxLength: 3 })
const bounds = fc
  .tuple(fc.nat(2), fc.constantFrom(0, 1, 2, Infinity, Infinity))
  .map(([min, more]) => ({ min, max: min + more }))
const depth = { maxDepth: 3, depthIdentifier: 'pattern' }

const { array } = fc.letrec((tie) => ({
  item: fc.oneof(
    depth,
    fc.oneof(tagged('literal', { value: fc.nat(1) }), tagged('any'), tagged('ref', { pick: fc.nat(5) })),
    tagged('capture', { inner: tie('item') }),
    tagged('or', { branches: few(tie('item'), 1) }),
  ),
  element: fc.oneof(
    depth,
    tie('item'),
    tagged('repeat', { inner: tie('element'), bounds }),
    tagged('group', { elements: few(tie('element')) }),
    tagged('capture', { inner: tagged('group', { elements: few(tie('element')) }) }),
    tagged('or', { branches: few(tie('element'), 1) }),
  ),
  array: fc.oneof(
    tagged('sequence', { elements: few(tie('element')) }),
    tagged('sequence', { elements: few(tagged('repeat', { inner: tie('element'), bounds })) }),
    tagged('includes', { members: few(tie('item'), 1) }),
    tagged('each', { inner: tie('item') }),
  ),
}))

/** Names the captures and points each reference at an earlier one. Gives the tree with its pattern and its names. */
function resolve(node, scope) {
  const all = (nodes) => nodes.map((inner) => resolve(inner, scope))
  const made = (fields, children, pattern) => ({
    ...node,
    ...fields,
    pattern,
    names: [...children.flatMap((child) => child.names), ...(fields.own ?? [])],
  })
  const patternsOf = (children) => children.map((child) => child.pattern)
  if (node.tag === 'literal') return made({}, [], node.value)
  if (node.tag === 'any' || (node.tag === 'ref' && scope.visible.length === 0)) return made({ tag: 'any' }, [], P.any)
  if (node.tag === 'ref') {
    const name = scope.visible[node.pick % scope.visible.length]
    return made({ name }, [], P.ref(name))
  }
  if (node.tag === 'or') {
    const before = scope.visible
    const branches = node.branches.map((branch) => resolve(branch, Object.assign(scope, { visible: before })))
    scope.visible = [...before, ...branches.flatMap((branch) => branch.names)]
    return made({ branches }, branches, P.or(...patternsOf(branches)))
  }
  if (node.inner) {
    const inner = resolve(node.inner, scope)
    if (node.tag !== 'capture')
      return made(
        { inner },
        [inner],
        node.tag === 'each' ? P.each(inner.pattern) : P.repeat(inner.pattern, node.bounds),
      )
    const name = `c${scope.count++}`
    scope.visible = [...scope.visible, name]
    return made({ inner, name, own: [name] }, [inner], P.capture(name, inner.pattern))
  }
  const children = all(node.elements ?? node.members)
  const make = { group: P.group, includes: P.includes, sequence: Array.of }[node.tag]
  return made({ children }, children, make(...patternsOf(children)))
}

const isRun = (node) =>
  node.tag === 'group' || node.tag === 'repeat' || (node.branches ?? (node.inner ? [node.inner] : [])).some(isRun)

/** Every `[end, captures]` that an element can reach from `start`. */
function* spans(node, items, start, env) {
  if (node.tag === 'or') for (const branch of node.branches) yield* spans(branch, items, start, env)
  else if (node.tag === 'capture') {
    for (const [end, inner] of spans(node.inner, items, start, env)) {
      yield [end, { ...inner, [node.name]: isRun(node.inner) ? items.slice(start, end) : items[start] }]
    }
  } else if (node.tag === 'repeat') yield* rounds(node, node.bounds, items, start, env, [])
  else if (node.children) yield* inRow(node.children, items, start, env)
  else if (start < items.length) {
    const wanted = { any: items[start], literal: node.value, ref: env[node.name] }[node.tag]
    if (wanted === items[start]) yield [start + 1, env]
  }
}

function* inRow([first, ...others], items, start, env) {
  if (!first) yield [start, env]
  else for (const [end, next] of spans(first, items, start, env)) yield* inRow(others, items, end, next)
}

function* rounds(node, { min, max }, items, start, env, done) {
  for (const [end, round] of done.length < max ? spans(node.inner, items, start, env) : []) {
    if (end > start || done.length < min) yield* rounds(node, { min, max }, items, end, env, [...done, round])
  }
  if (done.length < min) return
  const gathered = node.names.map((name) => [name, done.filter((round) => name in round).map((round) => round[name])])
  yield [start, { ...env, ...Object.fromEntries(gathered) }]
}

function* pairings([first, ...others], items, used, env) {
  if (!first) return yield env
  for (const index of [...items.keys()].filter((free) => !used.includes(free))) {
    for (const [, next] of spans(first, items, index, env)) yield* pairings(others, items, [...used, index], next)
  }
}

function* ways([node, ...others], [items, ...otherLists], env) {
  if (!node) return yield env
  if (node.tag === 'includes') {
    for (const next of pairings(node.children, items, [], env)) yield* ways(others, otherLists, next)
    return
  }
  const found =
    node.tag === 'each' ? rounds(node, { min: 0, max: Infinity }, items, 0, env, []) : spans(node, items, 0, env)
  for (const [end, next] of found) if (end === items.length) yield* ways(others, otherLists, next)
}

function firstOf(all, guard) {
  for (const way of all) if (!guard || guard(way)) return way
}

const scenario = fc.array(fc.tuple(array, fc.array(fc.nat(1), { maxLength: 4 })), { minLength: 1, maxLength: 2 })

/** A guard that turns down most ways, by an arbitrary function of their captures. */
const isLucky = (captured) =>
  [...JSON.stringify(Object.entries(captured).sort())].reduce(
    (hash, letter) => (hash * 31 + letter.charCodeAt(0)) % 1009,
    0,
  ) %
    3 ===
  0

test.each([
  ['without a guard', undefined],
  ['with a guard', isLucky],
])('the captures are those of the first way, %s', async (_, guard) => {
  let found = 0
  await fc.assert(
    fc.property(scenario, (pairs) => {
      const scope = { visible: [], count: 0 }
      const nodes = pairs.map(([node]) => resolve(node, scope))
      const value = pairs.map(([, items]) => items)
      const plain = nodes.map((node) => node.pattern)
      const pattern = guard ? P.where(plain, guard) : plain
      const first = firstOf(ways(nodes, value, {}), guard)
      if (first) found++
      const result = check(value, pattern)
      expect(result.captures).toEqual(first)
      expect(matches(value, pattern)).toBe(first !== undefined)
      expect(result.mismatches?.[0].kind).not.toBe('unstable')
    }),
    { numRuns: 6 * fc.readConfigureGlobal().numRuns },
  )
  expect(found).toBeGreaterThan(fc.readConfigureGlobal().numRuns / 5)
})
