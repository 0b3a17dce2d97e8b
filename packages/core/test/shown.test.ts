// The failures in which a report could show less than the runner's own message, or blame the wrong part.

import { BasicTracerProvider, InMemorySpanExporter, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-base'
import { execa } from 'execa'
import { buildSchema, graphql, parse } from 'graphql'
import { JSDOM } from 'jsdom'
import { observable } from 'mobx'
import { createElement } from 'react'
import { describe, expect, test, vi } from 'vitest'
import { P } from '../src/index.js'
import { toHaveBeenCalledWithPattern, toHaveBeenNthCalledWithPattern } from '../src/matchers.js'
import { list, messages, negatedReport, paths, report } from './helpers.js'

const timesIn = (text, fact) => text.split(fact).length - 1
const notesOf = (text) => text.match(/(?<=^ +\/\/ ).*/gm)

function calledWith(...calls) {
  const mock = vi.fn()
  for (const args of calls) mock(...args)
  return mock
}

describe('a text', () => {
  const lines = list(300, (at) => (at === 200 ? 'Copied 3 files' : `step ${at} went well`))
  const log = lines.join('\n')

  test('is shown whole if there is room', () => {
    expect(report({ out: lines.slice(195, 203).join('\n') }, { out: /Deleted/ })).toMatchInlineSnapshot(`
      $.out: expected /Deleted/, received "step 195 went well\\nstep 196 went well\\nstep 197 went well\\nstep 198 went well…" (147 characters)

      - Pattern
      + Received

        {
      -   out: /Deleted/,
      +   out: "…",  // $.out, shown below
        }

      Received at $.out:
        "step 195 went well"
        "step 196 went well"
        "step 197 went well"
        "step 198 went well"
        "step 199 went well"
        "Copied 3 files"
        "step 201 went well"
        "step 202 went well"
    `)
  })

  test('has its start, its nearest line and its end shown if there is not', () => {
    expect(report({ out: log }, { out: P.substring('Copied 4 files') })).toMatchInlineSnapshot(`
      $.out: expected P.substring("Copied 4 files"), received "step 0 went well\\nstep 1 went well\\nstep 2 went well\\nstep 3 went well\\nstep 4 …" (5,585 characters)

      - Pattern
      + Received

        {
      -   out: P.substring("Copied 4 files"),
      +   out: "…",  // $.out, shown below
          // $.out comes nearest at line 201: "Copied 3 files"
        }

      Received at $.out:
        "step 0 went well\\nstep 1 went well\\nstep 2 went well\\nstep 3 went well\\nstep 4 went well\\nstep 5 went well\\nstep 6 "
        "went well\\nstep 7 went well\\nstep 8 went well\\nstep 9 went well\\nstep 10 went well\\nstep 11 went well\\nstep 12 "
        "went well\\nstep 13 went well\\nstep 14 went well\\nstep 15 went well\\nstep 16 went well\\nstep 17 went well\\nstep 18 "
        "went well\\nstep 19 went well\\nstep 20 went well\\nstep 21 went well\\nstep 22 went well\\nstep 23 went well\\nstep 24 "
        "went well\\nstep 25 went well\\nstep 26 went well\\nstep 27 went well\\nstep 28 went well\\nstep 29 went well\\nstep 30 "
        "went well\\nstep 31 went well\\nstep 32 went well\\nstep 33 went well\\nstep 34 went well\\nstep 35 went well\\nstep 36 "
        "went well\\nstep 37 went well\\nstep 38 went well\\nstep 39 went well\\nstep 40 went well\\nstep 41 went well\\nstep 42 "
        "went well\\nstep 43 went well\\nstep 44 went well\\nstep 45 went well\\nstep 46 went well\\nstep 47 went well\\nstep 48 "
        "went well\\nstep 49 went well\\nstep 50 went well\\nstep 51 went well\\nstep 52 went well\\nstep 53 went well\\nstep 54 "
        "went well\\nstep 55 went well\\nst"
        … 4,585 more characters
        ending with
          "p 284 went well\\nstep 285 went well\\nstep 286 went well\\nstep 287 went well\\nstep 288 went well\\nstep 289 went "
          "well\\nstep 290 went well\\nstep 291 went well\\nstep 292 went well\\nstep 293 went well\\nstep 294 went well\\nstep "
          "295 went well\\nstep 296 went well\\nstep 297 went well\\nstep 298 went well\\nstep 299 went well"
      Some of the value is left out. Run with PATMA_REPORT=full to see all of it.
    `)
  })

  test.each([
    [P.endsWith('Done'), '$ ends at line 300: "step 299 went well"'],
    [/^Copied [4-9]+ files$/m, '$ comes nearest at line 201: "Copied 3 files"'],
    [P.regex(/Copied (?<count>\d\d) files/, { count: '12' }), '$ comes nearest at line 201: "Copied 3 files"'],
    [P.not(/Copied/), '$: it is found at line 201: "Copied 3 files"'],
    [P.not(P.anywhere(/Copied/)), '$: it is found at line 201: "Copied 3 files"'],
    [/Deleted/, undefined],
  ])('has a note on the line that matters: %#', (pattern, note) => {
    expect(notesOf(report(log, pattern))?.join('\n')).toBe(note)
  })

  test('of one line is cut to the part that matters', () => {
    expect(notesOf(report(lines.join(' '), P.not(/Copied/)))).toMatchInlineSnapshot(`
      [
        $: it is found at index 3,690: "… went well step 199 went well Copied 3 files step 201 went well step 202 went well,
        step 203 went wel…",
      ]
    `)
  })

  test('is shown under .not', () => {
    expect(negatedReport(lines.slice(195, 203).join('\n'), /Copied/)).toMatchInlineSnapshot(`
      $: expected anything but /Copied/, received "step 195 went well\\nstep 196 went well\\nstep 197 went well\\nstep 198 went well…" (147 characters)

      - Pattern
      + Received

      - not /Copied/
      + "…"  // shown below
        // $: it is found at line 6: "Copied 3 files"

      Received:
        "step 195 went well"
        "step 196 went well"
        "step 197 went well"
        "step 198 went well"
        "step 199 went well"
        "Copied 3 files"
        "step 201 went well"
        "step 202 went well"
    `)
  })

  test('does not give away a secret in the line that is quoted', () => {
    const value = { password: 'a81f03c2e9d4', out: `${log}\nsigned in with a81f03c2e9d4` }
    for (const out of [P.endsWith('Done'), P.not(/signed in/), P.substring('signed out with')])
      expect(notesOf(report(value, { out })).join()).toContain('"signed in with [secret]"')
    expect(report(value, { out: P.not(/a81f0/) })).not.toContain('3c2e9d4')
  })

  test('comes with all of a long pattern', () => {
    const start = "error: option '-j, --json' cannot be used together with option"
    expect(
      report({ message: `${start} '-j'` }, { message: P.substring(`${start} '-s, --silent'`) }),
    ).toMatchInlineSnapshot(`
      $.message: expected P.substring("error: option '-j, --json' cannot be used together with option '-s…" (77 characters)), received "error: option '-j, --json' cannot be used together with option '-j'"

      - Pattern
      + Received

        {
      -   message: P.substring("error: option '-j, --json' cannot be used together with option '-s…" (77 characters)),
      +   message: "error: option '-j, --json' cannot be used together with option '-j'",  // $.message
          // the pattern is P.substring("error: option '-j, --json' cannot be used together with option '-s, --silent'")
        }
    `)
  })
})

describe('a mock', () => {
  test('has its other calls listed', () => {
    expect(toHaveBeenNthCalledWithPattern(calledWith(['a'], ['c'], ['b']), 2, 'b').message()).toMatchInlineSnapshot(`
      $[1][0]: expected "b", received "c"; in argument 1 of call 2, one of 3 calls

      - Pattern
      + Received

        (
      -   "b",
      +   "c",  // $[1][0]
        )

      The other calls:
        call 1: ("a")
        call 3: ("b")
    `)
  })

  test('has ten of many listed, around the nearest', () => {
    const mock = calledWith(...list(40, (id) => ['save', { id, password: 'a81f03c2e9d4' }]))
    expect(toHaveBeenCalledWithPattern(mock, 'save', { id: 20, draft: true }).message()).toMatchInlineSnapshot(`
      $[20][1].draft: missing key, expected true; in argument 2 of call 21, the nearest of 40 calls

      - Pattern
      + Received

        ("save", {
          id: 20,
      -   draft: true,
      +   // $[20][1].draft is missing from { id: 20, password: [secret] }
        })

      The other calls:
        call 16: ("save", { id: 15, password: [secret] })
        call 17: ("save", { id: 16, password: [secret] })
        call 18: ("save", { id: 17, password: [secret] })
        call 19: ("save", { id: 18, password: [secret] })
        call 20: ("save", { id: 19, password: [secret] })
        call 22: ("save", { id: 21, password: [secret] })
        call 23: ("save", { id: 22, password: [secret] })
        call 24: ("save", { id: 23, password: [secret] })
        call 25: ("save", { id: 24, password: [secret] })
        call 26: ("save", { id: 25, password: [secret] })
        … 29 more calls
    `)
  })

  test('has its calls listed if they are too few', () => {
    const mock = calledWith(...list(3, (id) => [{ note: 'Ring twice, then leave it', id }]))
    expect(toHaveBeenNthCalledWithPattern(mock, 4, { id: 3 }).message()).toMatchInlineSnapshot(`
      $: expected call 4 with the arguments [{ id: 3 }], received [[{ note: "Ring twice, then leave it", id: 0 }], …]; the mock has only 3 calls

      - Pattern
      + Received

      - [{ id: 3 }]
      + […]  // shown below

      Received:
        [
          [{ note: "Ring twice, then leave it", id: 0 }],
          [{ note: "Ring twice, then leave it", id: 1 }],
          [{ note: "Ring twice, then leave it", id: 2 }],
        ]
    `)
  })

  test('has a call of the right class as its nearest', () => {
    class Send {
      input = { queue: 'a' }
    }
    class Remove {
      input = { queue: 'b' }
    }
    const calls = [[new Send()], [new Remove()]]
    const pattern = P.instance(Remove, { input: { queue: 'a' } })
    expect(paths(calls, P.includes([pattern]))).toEqual(['$[1][0].input.queue'])
    expect(toHaveBeenCalledWithPattern(calledWith(...calls), pattern).mismatches[0].path).toBe('$[1][0].input.queue')
  })
})

test('a surplus span is told by the keys that the patterns beside it name', () => {
  const exporter = new InMemorySpanExporter()
  const tracer = new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).getTracer('shop')
  for (const name of ['checkout', 'mail.send']) tracer.startSpan(name, { attributes: { order: 7 } }).end()
  // What follows the diff has the span's times and ids.
  const text = report(exporter.getFinishedSpans(), P.unordered([{ name: 'checkout' }]))
  expect(text.split('\n\nReceived at')[0]).toMatchInlineSnapshot(`
    $[1]: unexpected item, received SpanImpl { name: "mail.send", kind: 0, attributes: { order: 7 }, links: [], … }

    - Pattern
    + Received

      P.unordered([
    +   SpanImpl { name: "mail.send", kind: 0, attributes: { order: 7 }, links: [], … },  // $[1] is unexpected
        …  // 1 other pattern matches
      ])
  `)
})

test('an element that is too long for its line is shown below', () => {
  const items = list(8, (key) => createElement('li', { key, className: 'row' }, `item ${key}`))
  expect(report({ menu: createElement('ul', null, items) }, { menu: null })).toMatchInlineSnapshot(`
    $.menu: expected null, received <ul><li key="0" className="row">item 0</li><li key="1" className="row">item 1</…

    - Pattern
    + Received

      {
    -   menu: null,
    +   menu: { … },  // $.menu, shown below
      }

    Received at $.menu:
      <ul><li key="0" className="row">item 0</li><li key="1" className="row">item 1</li><li key="2" className="row">item
      2</li><li key="3" className="row">item 3</li><li key="4" className="row">item 4</li><li key="5" className="row">item
      5</li><li key="6" className="row">item 6</li><li key="7" className="row">item 7</li></ul>
  `)
})

test('two DOM nodes get a diff of their markup', () => {
  const { document } = new JSDOM().window
  const listOf = (textAt) =>
    Object.assign(document.createElement('ul'), {
      innerHTML: list(12, (at) => `<li class="row">${textAt(at)}</li>`).join(''),
    })
  const [found, wanted] = [listOf((at) => (at === 9 ? '<b>sold\nout</b>' : `item ${at}`)), listOf((at) => `item ${at}`)]
  expect(report({ cart: found }, { cart: wanted })).toMatchInlineSnapshot(`
    $.cart: expected <ul><li class="row">item 0</li><li class="row">item 1</li><li class="row">item …, received <ul><li class="row">item 0</li><li class="row">item 1</li><li class="row">item …; printed in full, the pattern has …/li><li class="row">item 9</li><li class="row">it… where the value has …/li><li class="row"><b>sold\\nout</b></li><li clas…

    - Pattern
    + Received

      {
        cart:  // diff of $.cart from line 10
            <li class="row">item 8</li>
    -       <li class="row">item 9</li>
    +       <li class="row">
    +         <b>sold\\nout</b>
    +       </li>
            <li class="row">item 10</li>
      }
  `)
})

describe('a wrong status or tag', () => {
  test('comes with the short fields beside it', () => {
    const action = { type: 'login/rejected', payload: { detail: 'account is locked' }, error: { message: 'Rejected' } }
    expect(report({ ...action, meta: list(200) }, { type: 'login/fulfilled' })).toMatchInlineSnapshot(`
      $.type: expected "login/fulfilled", received "login/rejected"

      - Pattern
      + Received

        {
      -   type: "login/fulfilled",
      +   type: "login/rejected",  // $.type
        }

      Received at $.error:
        { message: "Rejected" }

      Other keys of $:
        payload: { detail: "account is locked" },
    `)
    expect(report({ status: 1, stdout: 'no Query type\n', stderr: '' }, { status: 0 })).toMatchInlineSnapshot(`
      $.status: expected 0, received 1

      - Pattern
      + Received

        {
      -   status: 0,
      +   status: 1,  // $.status
        }

      Other keys of $:
        stdout: "no Query type\\n",
    `)
  })

  test('comes with an error whose digits are in another value', () => {
    expect(report({ code: 14043, error: 404 }, { code: 0 })).toMatchInlineSnapshot(`
      $.code: expected 0, received 14043

      - Pattern
      + Received

        {
      -   code: 0,
      +   code: 14043,  // $.code
        }

      Received at $.error:
        404
    `)
  })
})

describe('among linked instances', () => {
  const documentOf = (names) => parse(names.map((name) => `type ${name} { id: ID }\n`).join(''))
  const names = list(12, (index) => `T${index}`)

  test('a surplus definition comes before the differences that it causes', () => {
    expect(report(documentOf([...names, 'Extra']), documentOf(names))).toMatchInlineSnapshot(`
      $.definitions[12]: unexpected item, received { kind: "ObjectTypeDefinition", name: { kind: "Name", value: "Extra", … }, … } (and 2 more)

      - Pattern
      + Received

        {
          kind: "Document",
          definitions: [  // has 13 items, not 12
      +     { kind: "ObjectTypeDefinition", name: { kind: "Name", value: "Extra", … }, … },
            // $.definitions[12] is unexpected
          ],
          loc: Location {
            start: 0,
      -     end: 230,
      +     end: 252,     // $.loc.end
            source: Source {
              __kind: Symbol("Source"),
              body:       // diff of $.loc.source.body from line 12
                "type T11 { id: ID }\\n"
      +         "type Extra { id: ID }\\n"
              // they first differ at index 230
              name: "GraphQL request",
              …           // 1 other key matches
            },
          },
        }

      Received at $.definitions[12]:
        {
          kind: "ObjectTypeDefinition",
          name: { kind: "Name", value: "Extra", loc: Location { start: 235, end: 240, … } },
          fields: [{ kind: "FieldDefinition", name: { kind: "Name", value: "id", … }, … }],
          loc: Location { start: 230, end: 251, startToken: Token { kind: "Name", value: "type", … }, … },
          description: undefined,
          interfaces: undefined,
          directives: undefined,
        }
      Some of the value is left out. Run with PATMA_REPORT=full to see all of it.
    `)
  })

  test.each([0, 2, 12])('a definition that is surplus or missing at index %i is found', (index) => {
    for (const some of [names, names.slice(0, 3)]) {
      const at = Math.min(index, some.length)
      const [longer, shorter] = [some.toSpliced(at, 0, 'Extra'), some].map(documentOf)
      expect(report(longer, shorter)).toMatch(new RegExp(`^\\$.definitions\\[${at}\\]: unexpected item.*"Extra"`))
      expect(report(shorter, longer)).toMatch(new RegExp(`^\\$.definitions\\[${at}\\]: missing item.*"Extra"`))
    }
  })

  test('a wrong name comes before the source that holds it', () => {
    expect(paths(documentOf(names.with(5, 'U5')), documentOf(names))).toEqual([
      '$.definitions[5].name.value',
      '$.loc.source.body',
    ])
  })

  test('a surplus item comes before the tokens or the parent that lead to it', () => {
    class Token {
      next = null
    }
    class Item {
      constructor(parent) {
        this.parent = parent
      }
    }
    const chained = (length) => {
      const tokens = list(length, (at) => Object.assign(new Token(), { at }))
      for (const [at, token] of tokens.entries()) token.next = tokens[at + 1] ?? null
      return tokens
    }
    const withParent = (length) => {
      const items = []
      items.push(...list(length, (at) => Object.assign(new Item({ items }), { at })))
      return items
    }
    expect(paths(chained(2), chained(1))[0]).toBe('$[1]')
    expect(paths(withParent(2), withParent(1))[0]).toBe('$[1]')
  })
})

describe('the last pattern after a repeat', () => {
  test('is compared with the last item, if that has its keys', () => {
    expect(paths([{ next: 'a' }, { next: 'b' }], [P.repeat({ next: String }), { next: null }])).toEqual(['$[1].next'])
  })

  test('is missing if the last item belongs to the repeat', () => {
    expect(paths([{ type: 'row' }], [P.repeat({ type: 'row' }), { type: 'end' }])).toEqual(['$[1]'])
    expect(paths([{ id: 1 }], [P.repeat({ id: Number }), { total: 1 }])).toEqual(['$[1]'])
    expect(paths([1], [P.repeat(Number), 'end'])).toEqual(['$[1]'])
  })
})

test('a missing key against undefined suggests P.optional', () => {
  expect(report({ id: 1 }, { id: 1, note: undefined })).toMatchInlineSnapshot(`
    $.note: missing key, expected undefined

    - Pattern
    + Received

      {
        id: 1,
    -   note: undefined,
    +   // $.note is missing from { id: 1 }
        // undefined needs the key to be there. To allow a missing key too, write P.optional(undefined).
      }
  `)
})

test.each([
  [{ test2: 'a' }, { test1: 'a' }, false],
  [{ startY: 4 }, { startX: 4 }, false],
  [{ deleted: true }, { admin: true }, false],
  [{ isAdmin: true }, { admin: true }, true],
  [{ adress1: 'a' }, { address1: 'a' }, true],
])('for %j against %j, a rename is suggested: %s', (value, pattern, isSuggested) => {
  expect(/renamed|did you mean/.test(report(value, pattern))).toBe(isSuggested)
})

test.each([1, 8])("execa's stderr of %i lines is printed once", async (count) => {
  const script = `console.error("step\\n".repeat(${count - 1}) + "failed " + 6 * 7); process.exitCode = 3`
  const result = await execa(process.execPath, ['-e', script], { reject: false })
  const belowHeadline = (pattern) => report(result, pattern).replace(/.*/, '')
  const patterns = [{ exitCode: 0 }, { stderr: '' }, { stderr: /done/, failed: false }]
  expect(patterns.map((pattern) => timesIn(belowHeadline(pattern), 'failed 42'))).toEqual([1, 1, 1])
})

test("GraphQL's errors are printed once under P.exact", async () => {
  const schema = buildSchema('type Query { user: ID }')
  const reply = await graphql({ schema, source: '{ user { id } }' })
  expect(report(reply, P.exact({ data: { user: '1' } }))).toMatchInlineSnapshot(`
    $.data: missing key, expected { user: "1" } (and 1 more)

    - Pattern
    + Received

      P.exact({
    -   data: { user: "1" },
    +   // $.data is missing
    +   errors: […],  // $.errors is unexpected, shown below
      })

    Received at $.errors:
      GraphQLError: "Field \\"user\\" must not have a selection since type \\"ID\\" has no subfields."
        locations: [{ line: 1, column: 8 }], extensions: {},
        thrown in test/shown.test.ts
  `)
})

test('a report with a diff of lines, a context and other calls stays within its limits', () => {
  const textOf = (word) => list(200, (at) => `${at} ${(at % 9 ? word : 'same').repeat(40)}`).join('\n')
  const argumentOf = (word) => ({ a: { b: { c: { text: textOf(word), stderr: textOf('lost') } } } })
  const mock = calledWith(...list(30, () => [argumentOf('left')]))
  const text = toHaveBeenCalledWithPattern(mock, { a: { b: { c: { text: textOf('right') } } } }).message()
  expect(text).toContain('The other calls:')
  expect(text.split('\n').length).toBeLessThan(100)
  expect(text.length).toBeLessThan(10_000)
})

test('an observable object shows its values, which are behind getters of its own', () => {
  expect(messages([observable({ title: 'Emma', tags: ['new'] })], [])).toEqual([
    '$[0]: unexpected item, received { title: "Emma", tags: ["new"] }',
  ])
})
