// A report says each thing once, and leaves out nothing that a reader needs.
import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { list, messages, nest, report } from '../../test/helpers.js'
import { runs } from '../../test/runs.js'
import { P } from '../index.js'

test('two sub-patterns that read the same are both shown', () => {
  expect(
    report({ from: { id: 1 }, to: { id: 2 } }, { from: { id: String }, to: { id: String } }),
  ).toMatchInlineSnapshot(`
    $.from.id: expected String, received 1 (and 1 more)

    - Pattern
    + Received

      {
        from: {
    -     id: String,
    +     id: 1,  // $.from.id
        },
        to: {
    -     id: String,
    +     id: 2,  // $.to.id
        },
      }
  `)
})

test('each wrong leaf under a key of its own has a line on both sides, and the brackets balance', async () => {
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 3 },
      fc.boolean(),
      fc.tuple(tie('tree')),
      fc.dictionary(fc.constantFrom('a', 'b'), tie('tree'), { minKeys: 1 }),
    ),
  }))
  await fc.assert(
    fc.property(tree, (inner) => {
      const json = JSON.stringify([{ a: inner, b: { a: false } }]).replace(/"(?=:)/g, (_, offset) => `${offset}"`)
      const pattern = JSON.parse(json, (_, part) => (typeof part === 'boolean' ? true : part))
      const body = report(JSON.parse(json), pattern).split('\n').slice(5)
      const count = (text, regex) => text.match(regex)?.length ?? 0
      const code = body.map((line) => line.replace(/\/\/.*/, '')).join('\n')
      const wrong = count(json, /false/g)
      expect([count(code, /^-/gm), count(code, /^\+/gm)]).toEqual([wrong, wrong])
      expect(count(code, /[[{]/g)).toBe(count(code, /[\]}]/g))
    }),
    runs(200),
  )
})

describe('a chain with one way through it', () => {
  test('is folded, with its tags', () => {
    const tree = (leaf) => ({ type: 0, children: [{ type: 1 }, { type: 16, props: [{ exp: { content: leaf } }, 0] }] })
    expect(report(tree('b'), tree('a'))).toMatchInlineSnapshot(`
      $.children[1].props[0].exp.content: expected "a", received "b"

      - Pattern
      + Received

        { type: 0, children: […, { type: 16, props: [{ exp: {
      -   content: "a",
      +   content: "b",  // $.children[1].props[0].exp.content
        } }, …] }] }
    `)
  })

  test('breaks after a level that has a note', () => {
    const node = P.lazy(() => ({ id: Number, children: P.each(node) }))
    const tree = nest(3, (inner) => ({ id: 1, children: [{ id: 2, children: [] }, inner] }), { id: null, children: [] })
    expect(report(tree, node)).toMatchInlineSnapshot(`
      $.children[1].children[1].children[1].id: expected Number, received null

      - Pattern
      + Received

        { children: P.each({    // 1 of 2 items fails
          children: P.each({    // 1 of 2 items fails
            children: P.each({  // 1 of 2 items fails
      -       id: Number,
      +       id: null,         // $.children[1].children[1].children[1].id, in { id: null, children: [] }
              …                 // 1 other key matches
        }), … }), … }), … }
    `)
  })

  test('ends where the ways part', () => {
    const value = { data: { a: { b: { c: 1 } }, d: { e: 1 } }, more: 1 }
    expect(report(value, { data: { a: { b: { c: 2 } }, d: { e: 2 } }, more: Number })).toMatchInlineSnapshot(`
      $.data.a.b.c: expected 2, received 1 (and 1 more)

      - Pattern
      + Received

        { data: {
          a: { b: {
      -     c: 2,
      +     c: 1,  // $.data.a.b.c
          } },
          d: {
      -     e: 2,
      +     e: 1,  // $.data.d.e
          },
        }, … }
    `)
  })
})

test('a long path keeps its indexes, and an item is named only by what identifies it', () => {
  const commit = (index) => ({ type: 16, message: 'm'.repeat(60), sku: `c${index}`, author: { name: index } })
  const nameless = (index) => ({ type: 16, message: 'm'.repeat(60), size: index })
  const value = { pull_request: { head_repository: { commits: list(2, commit), files: list(2, nameless) } } }
  const lists = { commits: P.each({ author: { name: 0 } }), files: P.each({ size: 0 }) }
  expect(report(value, { pull_request: { head_repository: lists } })).toMatchInlineSnapshot(`
    $.pull_request.head_repository.commits[1].author.name: expected 0, received 1 (and 1 more)

    - Pattern
    + Received

      { pull_request: { head_repository: {
        commits: P.each({  // 1 of 2 items fails
          author: {
    -       name: 0,
    +       name: 1,       // $…commits[1]…name, in { sku: "c1", … }
        } }),
        files: P.each({    // 1 of 2 items fails
    -     size: 0,
    +     size: 1,         // $…files[1].size
        }),
      } } }

    Received at $.pull_request.head_repository.commits[1].message:
      "mmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmm"
  `)
})

test('a remark about an item is made once, however many of its fields fail', () => {
  const stock = [
    { sku: 'nut', count: 3, bin: 'a' },
    { sku: 'bolt', count: 0, bin: 'b' },
  ]
  expect(report(stock, P.includes({ sku: 'bolt', count: 1, bin: 'c', shelf: 1, row: 2 }))).toMatchInlineSnapshot(`
    $[1].count: expected 1, received 0; no item matches; this is the nearest of 2 remaining items (and 3 more)

    - Pattern
    + Received

      P.includes({
        sku: "bolt",
    -   count: 1,
    +   count: 0,  // $[1].count, in { sku: "bolt", count: 0, bin: "b" }
        // no item matches; this is the nearest of 2 remaining items
    -   bin: "c",
    +   bin: "b",  // $[1].bin
    -   shelf: 1,
    +   // $[1].shelf is missing
    -   row: 2,
    +   // $[1].row is missing
      })
  `)
})

test('a long string shows each of its differences once', () => {
  const text = (first, second) =>
    `The ${first} fox, after a long day in the forest, and a longer night, jumps over the lazy ${second} and goes home.`
  expect(report({ text: text('quick', 'dog') }, { text: text('slow', 'cat') })).toMatchInlineSnapshot(`
    $.text: expected "The slow fox, after a long day in the forest, and a longer night, jumps over th…" (104 characters), received "The quick fox, after a long day in the forest, and a longer night, jumps over t…" (105 characters); they first differ at index 4

    - Pattern
    + Received

      {
    -   text: "The slow fox, after a long day in the forest, and a longer night, jumps over th…" (104 characters),
    +   text: "The quick fox, after a long day in the forest, and a longer night, jumps over t…" (105 characters),
        // $.text
        // further on, [-pattern-]{+received+}: "…ht, jumps over the lazy [-cat-]{+dog+} and goes home."
      }
  `)
})

test('a diff of lines stands in for both strings', () => {
  const text = (middle) => `the first line\n${middle}\nthe last line`
  expect(report({ text: text('new') }, { text: text('old') })).toMatchInlineSnapshot(`
    $.text: expected "the first line\\nold\\nthe last line", received "the first line\\nnew\\nthe last line"

    - Pattern
    + Received

      {
        text:  // diff of $.text from line 1
          "the first line\\n"
    -     "old\\n"
    +     "new\\n"
          "the last line"
      }
  `)
})

test('a long note is wrapped', () => {
  const label = `a number that is ${'very, '.repeat(22)}very large`
  expect(report({ n: 1 }, { n: P.where(Number, () => false, label) })).toMatchInlineSnapshot(`
    $.n: expected a number that is very, very, very, very, very, very, very, very, very, very, very, very, very, very, very, very, very, very, very, very, very, very, very large, received 1

    - Pattern
    + Received

      {
    -   n: P.where(Number, () => false, …),
    +   n: 1,  // $.n
        // the guard that failed: a number that is very, very, very, very, very, very, very, very, very, very, very, very,
        // very, very, very, very, very, very, very, very, very, very, very large
      }
  `)
})

test('what prints the same on both sides is told apart', () => {
  const closure = () => () => {}
  expect([
    ...messages(closure(), P.equal(closure())),
    ...messages(closure(), closure()),
    ...messages(Symbol('a'), Symbol('a')),
    ...messages(String, String),
    ...messages(new RegExp(`${'a'.repeat(100)}b`), P.equal(new RegExp(`${'a'.repeat(100)}c`))),
  ]).toMatchInlineSnapshot(`
    [
      $: expected P.equal([Function (anonymous)]), received [Function (anonymous)]; it is another function, and those are compared by identity,
      $: expected [Function (anonymous)], received [Function (anonymous)]; it is another function, and those are compared by identity,
      $: expected Symbol("a"), received Symbol("a"); these are two symbols with one description, and each equals only itself,
      $: expected String, received String; as a pattern this stands for other values; to match the thing itself, put P.equal around it,
      $: expected P.equal(/aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa…), received /aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa…; printed in full, the pattern has …aaaaaaaaaaaaaaaaaaaac/ where the value has …aaaaaaaaaaaaaaaaaaaab/,
    ]
  `)
})
