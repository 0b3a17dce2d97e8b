import { createRequire } from 'node:module'
import { expect as jest } from 'expect'
import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { messages, report } from '../../../test/helpers.js'
import { check, P } from '../../index.js'

const payloads = createRequire(import.meta.url)('@octokit/webhooks-examples').flatMap((event) => event.examples)
const isLeaf = (value) => typeof value !== 'object' || value === null
const mapFields = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, inner]) => [key, change(inner)]))

/** The holder and key of each leaf, with its path. */
function leavesOf(holder, path = '$') {
  return Object.entries(holder).flatMap(([key, inner]) => {
    const step = Array.isArray(holder)
      ? `[${key}]`
      : /^[a-z_$][\w$]*$/i.test(key)
        ? `.${key}`
        : `[${JSON.stringify(key)}]`
    return isLeaf(inner) ? [{ holder, key, path: path + step }] : leavesOf(inner, path + step)
  })
}

describe.each([
  ['Jest', jest],
  ['Vitest', expect],
])("inside %s's matchers", (_, runner) => {
  const objectContaining = (sample) => runner.objectContaining(sample)
  const arrayContaining = (sample) => runner.arrayContaining(sample)

  test('each broken leaf of a webhook payload is the one mismatch, on the first line', () => {
    const treeOf = (value) =>
      isLeaf(value) ? value : Array.isArray(value) ? value.map(treeOf) : objectContaining(mapFields(value, treeOf))
    // LEAVES=all breaks every one of them, which takes minutes.
    const stride = process.env.LEAVES === 'all' ? 1 : 97
    const leaves = structuredClone(payloads).flatMap((payload, number) => {
      const pattern = treeOf(payload)
      const chosen = leavesOf(payload).filter((_, index) => (index + number) % stride === 0)
      return chosen.map((leaf) => ({ ...leaf, payload, pattern }))
    })
    const faults = leaves.filter(({ holder, key, path, payload, pattern }) => {
      const original = holder[key]
      holder[key] = typeof original === 'string' ? 404 : '404'
      const { mismatches, report } = check(payload, pattern)
      const isRight = mismatches.length === 1 && report().startsWith(`${path}: expected `)
      holder[key] = original
      return !isRight
    })
    expect(leaves.length).toBeGreaterThan(60_000 / stride)
    expect(faults.map(({ path }) => path)).toEqual([])
  }, 0)

  test('the report goes down to the leaf', () => {
    const value = {
      id: 1,
      tags: [
        { name: 'a', on: true },
        { name: 'b', on: 'no' },
      ],
    }
    const pattern = objectContaining({
      tags: arrayContaining([objectContaining({ name: 'b', on: runner.any(Boolean) })]),
    })
    expect(check(value, pattern).mismatches[0].patternPath).toBe(
      '$.objectContaining().tags.arrayContaining(0).objectContaining().on',
    )
    expect(
      report(value, pattern),
    ).toBe(`$.tags[1].on: expected Any<Boolean>, received "no"; no item matches; this is the nearest of 2 remaining items

- Pattern
+ Received

  expect.objectContaining({ tags: expect.arrayContaining([expect.objectContaining({
    name: "b",
-   on: Any<Boolean>,
+   on: "no",  // $.tags[1].on, in { name: "b", on: "no" }
  })]) })`)
  })

  test("the rules are the runner's", () => {
    const pattern = objectContaining({ a: { b: 1, gone: undefined }, c: String, d: P.each(P.gt(0)), e: -0, f: 1 })
    const value = { a: { b: 1, more: 2, unset: undefined }, c: 'x', d: [1, 0], e: 0 }
    expect(messages(value, pattern)).toEqual([
      '$.a.more: unexpected key, received 2',
      '$.c: expected String, received "x"',
      '$.d[1]: expected P.gt(0), received 0',
      '$.e: expected -0, received 0',
      '$.f: missing key, expected 1',
    ])
    expect(report(value, pattern)).toContain("Inside the runner's matcher this is a literal. Write expect.any(String).")
    expect(messages([1], arrayContaining([1, 1, 2]))).toEqual(['$: missing item, expected 2; no item is left for it'])
  })

  test("a pattern made of them has the runner's verdict, and each failure has a mismatch", async () => {
    const primitive = fc.constantFrom(0, -0, 1, 'a', null, undefined, Number.NaN)
    const few = (item) => fc.array(item, { maxLength: 2 })
    const fields = (item) => few(fc.tuple(fc.constantFrom('a', 'b', 'length'), item)).map(Object.fromEntries)
    const others = fc.constantFrom(new Date(0), new Map([[1, 2]]), new Error('a'), /a/, String)
    const { value, matcher } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 3 },
        primitive,
        others,
        few(tie('value')),
        fields(tie('value')),
        fields(tie('value')),
      ),
      sample: fc.oneof(
        { maxDepth: 2 },
        fc.oneof(primitive, others, fc.constantFrom(runner.anything(), runner.any(Number), P.integer)),
        few(tie('sample')),
        fields(tie('sample')),
        tie('matcher'),
      ),
      matcher: fc.oneof(
        fields(tie('sample')).map((inner) => objectContaining(inner)),
        fields(tie('sample')).map((inner) => runner.not.objectContaining(inner)),
        few(tie('sample')).map((inner) => arrayContaining(inner)),
        ...(runner.arrayOf ? [tie('sample').map((inner) => runner.arrayOf(inner))] : []),
      ),
    }))
    const verdicts = new Set()
    await fc.assert(
      fc.property(fc.oneof(value, few(value), fields(value)), matcher, (subject, pattern) => {
        let isAccepted = true
        try {
          runner(subject).toEqual(pattern)
        } catch {
          isAccepted = false
        }
        const { ok, mismatches = [] } = check(subject, pattern)
        expect([ok, mismatches.length > 0]).toEqual([isAccepted, !isAccepted])
        expect(mismatches.filter(({ kind }) => kind === 'unstable' || kind === 'error')).toEqual([])
        verdicts.add(ok)
      }),
    )
    expect(verdicts.size).toBe(2)
  })
})

test("Jest's arrayOf reports every item that fails", () => {
  expect(messages([{ id: 1 }, { id: 'b' }, {}], jest.arrayOf(jest.objectContaining({ id: jest.any(Number) })))).toEqual(
    ['$[1].id: expected Any<Number>, received "b"', '$[2].id: missing key, expected Any<Number>'],
  )
})

test('a cyclic sample is explained once', () => {
  const ring = (id) => {
    const node = { id }
    return Object.assign(node, { self: node })
  }
  expect(messages({ ring: ring(1) }, jest.objectContaining({ ring: ring(2) }))).toEqual([
    '$.ring.id: expected 2, received 1',
  ])
})
