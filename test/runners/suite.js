// The suite that every runner runs. `runner.js` is written for each by runners.test.js.
import { readFileSync } from 'node:fs'
import { URL as NodeUrl } from 'node:url'
import { stripVTControlCharacters } from 'node:util'
import { assertPattern, environment, expect, mocks, P, PatternError, test } from './runner.js'

function thrownBy(action) {
  try {
    action()
  } catch (error) {
    return error
  }
  throw new Error('Nothing was thrown.')
}

/** Without colour, or the positions of stack frames, which depend on the runner's transform. */
const plain = ({ message }) => stripVTControlCharacters(message).replace(/(\.test\.js):\d+:\d+/g, '$1')
const messageOf = (action) => plain(thrownBy(action))

const REPORT = `$.id: expected Number, received "x"

- Pattern
+ Received

  {
-   id: Number,
+   id: "x",  // $.id
  }`

test('a match passes, and a mismatch fails with the report', () => {
  expect({ id: 1, more: true }).toMatchPattern({ id: Number })
  expect(messageOf(() => expect({ id: 'x' }).toMatchPattern({ id: Number }))).toBe(REPORT)
  expect(messageOf(() => assertPattern({ id: 'x' }, { id: Number }))).toBe(REPORT)
})

test('.not', () => {
  expect('x').not.toMatchPattern(Number)
  expect(
    messageOf(() => expect(1).not.toMatchPattern(P.or('a', 1))),
  ).toBe(`$: expected anything but P.or("a", 1), received 1

- Pattern
+ Received

- not P.or("a", 1)
+ 1
  // $ is 1: it matches branch 2 of 2, 1`)
})

test('what cannot be decided throws, under .not too', () => {
  expect(thrownBy(() => expect(1).not.toMatchPattern(P.when(() => Promise.resolve(false))))).toBeInstanceOf(
    PatternError,
  )
  expect(thrownBy(() => expect(1).not.toMatchPattern())).toBeInstanceOf(PatternError)
  expect(thrownBy(() => expect([1]).not.toEqual([P.or()]))).toBeInstanceOf(PatternError)
})

test('.resolves and .rejects', async () => {
  await expect(Promise.resolve({ id: 1 })).resolves.toMatchPattern({ id: Number })
  await expect(Promise.reject(new TypeError('no'))).rejects.toMatchPattern(P.instance(TypeError, ['no']))
  await expect(Promise.resolve(1)).resolves.not.toMatchPattern(String)
  const error = await expect(Promise.resolve({ id: 'x' }))
    .resolves.toMatchPattern({ id: Number })
    .then(undefined, (thrown) => thrown)
  expect(stripVTControlCharacters(error.message)).toBe(REPORT)
})

const reportOf = (headline, body) => `${headline}\n\n- Pattern\n+ Received\n${body}`

test('toHaveBeenCalledWithPattern', async () => {
  const store = { save() {} }
  const save = mocks.spyOn(store, 'save')
  expect(messageOf(() => expect(save).toHaveBeenCalledWithPattern(P.rest))).toBe(
    reportOf(
      '$: expected a call with the arguments [P.rest], received []; the mock was never called',
      '\n- [P.rest]\n+ []',
    ),
  )
  store.save('draft', { id: 'a' })
  store.save('order', { id: 7 })
  store.save()
  expect(save).toHaveBeenCalledWithPattern('order', { id: expect.any(Number) })
  expect(save).toHaveBeenCalledWithPattern('draft', P.rest)
  expect(save).not.toHaveBeenCalledWithPattern('draft')
  await expect(Promise.resolve(save)).resolves.toHaveBeenCalledWithPattern()
  expect(messageOf(() => expect(save).toHaveBeenCalledWithPattern('order', { id: String }))).toBe(
    reportOf(
      '$[1][1].id: expected String, received 7; in argument 2 of call 2, the nearest of 3 calls',
      `
  ("order", {
-   id: String,
+   id: 7,  // $[1][1].id
  })

The other calls:
  call 1: ("draft", { id: "a" })
  call 3: ()`,
    ),
  )
  expect(messageOf(() => expect(save).not.toHaveBeenCalledWithPattern(String, { id: 7 }))).toBe(
    reportOf(
      '$[1]: expected anything but [String, { id: 7 }], received ["order", { id: 7 }]; this is call 2, one of 3 calls',
      '\n- not [String, { id: 7 }]\n+ ["order", { id: 7 }]',
    ),
  )
  expect(thrownBy(() => expect(() => {}).not.toHaveBeenCalledWithPattern(1))).toBeInstanceOf(PatternError)
})

test('toHaveBeenLastCalledWithPattern and toHaveBeenNthCalledWithPattern', () => {
  const log = mocks.fn()
  log('open')
  log('close', 0)
  expect(log).toHaveBeenLastCalledWithPattern(String, Number)
  expect(log).not.toHaveBeenLastCalledWithPattern('open')
  expect(log).toHaveBeenNthCalledWithPattern(1, 'open')
  expect(log).not.toHaveBeenNthCalledWithPattern(2, 'open')
  expect(messageOf(() => expect(log).toHaveBeenLastCalledWithPattern(String))).toBe(
    reportOf(
      '$[1][1]: unexpected item, received 0; in argument 2 of call 2, the last of 2 calls',
      `
  (     // has 2 arguments, not 1
    String,
+   0,  // $[1][1] is unexpected
  )

The other calls:
  call 1: ("open")`,
    ),
  )
  expect(messageOf(() => expect(log).toHaveBeenNthCalledWithPattern(1, /^cl/))).toBe(
    reportOf(
      '$[0][0]: expected /^cl/, received "open"; in argument 1 of call 1, one of 2 calls',
      `
  (
-   /^cl/,
+   "open",  // $[0][0]
  )

The other calls:
  call 2: ("close", 0)`,
    ),
  )
  expect(messageOf(() => expect(log).not.toHaveBeenNthCalledWithPattern(0, 'open'))).toBe(
    'toHaveBeenNthCalledWithPattern needs the number of a call first, not 0. Count from 1, as in toHaveBeenNthCalledWithPattern(1, pattern).',
  )
})

const badLine = Object.assign(new SyntaxError('no comma'), { line: 2 })
const THROW_REPORT = reportOf(
  '$.line: expected 3, received 2',
  `
  P.instance(SyntaxError, {
-   line: 3,
+   line: 2,  // $.line
  })

Received:
  SyntaxError: "no comma"
    thrown in suite.test.js`,
)

test('toThrowPattern', () => {
  const parse = mocks.fn(() => {
    throw badLine
  })
  expect(parse).toThrowPattern(P.instance(SyntaxError, { line: 2 }))
  expect(parse).not.toThrowPattern(TypeError)
  expect(() => 1).not.toThrowPattern(P.any)
  expect(messageOf(() => expect(parse).toThrowPattern(P.instance(SyntaxError, { line: 3 })))).toBe(THROW_REPORT)
  expect(parse).toHaveBeenCalledTimes(3)
  expect(messageOf(() => expect(() => 1).toThrowPattern(Number))).toBe(
    reportOf(
      '$: expected Number to be thrown, received 1; the function returned this, and did not throw',
      '\n- Number\n+ 1',
    ),
  )
  expect(messageOf(() => expect(() => Promise.reject(badLine)).not.toThrowPattern(Error))).toBe(
    'toThrowPattern was given a function that returns a promise. Write await expect(fn()).rejects.toThrowPattern(…).',
  )
})

test('toThrowPattern after .rejects and .resolves', async () => {
  const rejectionOf = (assertion) => assertion.then(undefined, plain)
  const reason = mocks.fn()
  await expect(Promise.reject(badLine)).rejects.toThrowPattern({ line: 2 })
  await expect(() => Promise.reject(undefined)).rejects.toThrowPattern(undefined)
  await expect(Promise.reject(badLine)).rejects.not.toThrowPattern(TypeError)
  await expect(Promise.reject(reason)).rejects.toThrowPattern(Function)
  expect(reason).not.toHaveBeenCalled()
  await expect(Promise.resolve(() => JSON.parse('{'))).resolves.toThrowPattern(SyntaxError)
  expect(
    await rejectionOf(expect(Promise.reject(badLine)).rejects.toThrowPattern(P.instance(SyntaxError, { line: 3 }))),
  ).toBe(THROW_REPORT)
  expect(await rejectionOf(expect(Promise.resolve(new Error('no'))).resolves.toThrowPattern(Error))).toBe(
    'toThrowPattern needs a function to call, not new Error("no"). Write expect(() => …).toThrowPattern(…).',
  )
})

test('an error that was not expected is shown with where it was thrown', () => {
  function priceOf() {
    throw new TypeError('no such product')
  }
  expect(messageOf(() => expect(priceOf).toThrowPattern(RangeError))).toBe(
    reportOf(
      '$: expected RangeError, received new TypeError("no such product")',
      `
- RangeError
+ TypeError { … }  // shown below

Received:
  TypeError: "no such product"
    thrown in priceOf (suite.test.js)`,
    ),
  )
})

test('a slip is refused in every matcher', () => {
  const log = mocks.fn()
  const bytes = Buffer.from('a secret')
  log({ bytes })
  const cure = 'these are bytes, not a string. Write P.via((bytes) => new TextDecoder().decode(bytes), …).'
  const refusals = [
    () => expect({ bytes }).not.toMatchPattern({ bytes: /secret/ }),
    () => expect({ bytes }).toMatchPattern({ bytes: expect.not.stringContaining('secret') }),
    () => expect({ bytes }).not.toMatchPattern(expect.objectContaining({ bytes: expect.stringMatching(/secret/) })),
    () => expect({ bytes }).toMatchPattern(P.not(P.anywhere(/secret/))),
    () => expect({ bytes }).not.toEqual(expect.toMatchPattern({ bytes: /secret/ })),
  ]
  expect(refusals.map(messageOf)).toEqual(refusals.map(() => `Cannot match $.bytes: ${cure}`))
  expect(messageOf(() => expect(log).not.toHaveBeenCalledWithPattern({ bytes: /secret/ }))).toBe(
    `Cannot match $[0][0].bytes: ${cure}`,
  )
})

test("patterns work inside the runner's own matchers, and print as their source", () => {
  const send = mocks.fn()
  send({ id: 7, tags: ['a'] }, 'now')
  expect(send).toHaveBeenCalledWith(expect.toMatchPattern({ id: Number }), P.or('now', 'later'))
  expect(send).not.toHaveBeenCalledWith(expect.not.toMatchPattern({ id: Number }), 'now')
  expect({ tags: ['a'] }).toStrictEqual({ tags: P.each(String) })

  const error = thrownBy(() => expect([[1], {}]).toEqual([P.each(String), expect.toMatchPattern({ id: Number })]))
  const printed = error.expected ? error.expected.map(String).join() : error.message
  expect(printed).toContain('P.each(String)')
  expect(printed).toContain('{ id: Number }')
})

test("the runner's asymmetric matchers work inside patterns", () => {
  expect({ a: 'text', b: [1, 2] }).toMatchPattern({ a: expect.any(String), b: expect.arrayContaining([P.gt(1)]) })
  expect(messageOf(() => expect('a').toMatchPattern(expect.stringContaining('b'))).split('\n')[0]).toBe(
    '$: expected StringContaining "b", received "a"',
  )
})

test('custom equality testers', () => {
  class Volume {
    constructor(amount, unit) {
      Object.assign(this, { amount, unit })
    }
  }
  const millilitres = ({ amount, unit }) => (unit === 'L' ? 1000 * amount : amount)
  const [litre, same] = [new Volume(1, 'L'), new Volume(1000, 'mL')]
  expect(litre).not.toMatchPattern(same)
  expect.addEqualityTesters([
    (a, b) => (a instanceof Volume && b instanceof Volume ? millilitres(a) === millilitres(b) : undefined),
  ])
  expect({ size: litre }).toMatchPattern({ size: same })
  expect([litre, litre]).toEqual([P.equal(same), expect.toMatchPattern(same)])
  expect(litre).not.toMatchPattern(new Volume(1, 'mL'))
})

test("values from Node's own realm", () => {
  const error = thrownBy(() => readFileSync('no such file'))
  expect(error).toMatchPattern(P.instance(Error, { code: 'ENOENT' }))
  expect(error).not.toMatchPattern(TypeError)
  expect(readFileSync('package.json')).toMatchPattern(Uint8Array)
  expect(new NodeUrl('file:///a')).toMatchPattern(P.and(URL, new URL('file:///a'), P.not(new URL('file:///b'))))
})

if (environment === 'node') {
  test('what structuredClone and fetch return', async () => {
    const original = { at: new Date(0), map: new Map([['a', new Set([1])]]), list: [/x/], error: new RangeError('no') }
    expect(structuredClone(original)).toMatchPattern({ at: Date, map: Map, list: Array, error: RangeError })
    expect(structuredClone(original)).toMatchPattern(P.equal(original))

    const response = await fetch('data:application/json,{"users":[{"id":1}]}')
    expect(response).toMatchPattern(P.instance(Response, { status: 200, headers: Headers }))
    expect(await response.json()).toMatchPattern(P.exact(P.record(String, P.each(P.and(Object, { id: Number })))))
  })
} else {
  test('DOM nodes', () => {
    const paragraph = (text) => Object.assign(document.createElement('p'), { textContent: text })
    expect(paragraph('a')).toMatchPattern(P.and(HTMLElement, paragraph('a'), { tagName: 'P' }))
    expect(messageOf(() => expect(paragraph('a')).toMatchPattern(paragraph('b'))).split('\n')[0]).toBe(
      '$: expected <p>b</p>, received <p>a</p>',
    )
  })
}

test('Date under fake timers', () => {
  const [RealDate, before] = [Date, new Date(0)]
  mocks.useFakeTimers()
  const [FakeDate, during] = [Date, new Date(0)]
  try {
    expect(FakeDate).not.toBe(RealDate)
    expect([before, during]).toMatchPattern(P.each(P.and(FakeDate, RealDate, before, during, P.lt(new Date()))))
    expect(new Date(Number.NaN)).not.toMatchPattern(Date)
  } finally {
    mocks.useRealTimers()
  }
  expect([before, during]).toMatchPattern(P.each(P.and(FakeDate, RealDate)))
})

test('1,000 levels work, with the report, and 1,001 are refused', () => {
  const nest = (levels, wrap, innermost) => Array.from({ length: levels }).reduce(wrap, innermost)
  const link = (next) => ({ next })
  const list = P.lazy(() => P.nullable({ next: list }))
  const patterns = (levels) => [
    nest(levels, link, null),
    nest(levels, (next) => ({ next: P.optional(next) }), null),
    nest(levels, (next) => ({ next: P.or(0, next) }), null),
    P.equal(nest(levels, link, null)),
    list,
  ]
  for (const pattern of patterns(1000)) {
    expect(nest(1000, link, null)).toMatchPattern(pattern)
    expect(messageOf(() => expect(nest(1000, link, 5)).toMatchPattern(pattern))).toMatch(
      /^\$\.next\.next.*\.next: expected .*, received 5\n/,
    )
  }
  for (const pattern of patterns(1001)) {
    expect(messageOf(() => expect(nest(1001, link, null)).not.toMatchPattern(pattern))).toContain(
      'deeper than 1,000 levels',
    )
  }
}, 60_000)

if (expect.poll) {
  test('expect.poll', async () => {
    let calls = 0
    await expect.poll(() => ({ calls: ++calls }), { interval: 1 }).toMatchPattern({ calls: P.gte(3) })
    expect(calls).toBe(3)
  })

  test("the expect of a test's own context prints its patterns", ({ expect }) => {
    expect([{ id: 1 }, 2]).toEqual([expect.toMatchPattern({ id: Number }), expect.not.toMatchPattern(String)])
    const error = thrownBy(() =>
      expect([{}, '']).toEqual([expect.toMatchPattern({ id: Number }), expect.not.toMatchPattern(String)]),
    )
    expect(error.expected.map(String)).toEqual(['{ id: Number }', 'P.not(String)'])
  })
}
