import { expect, test } from 'vitest'
import { messages, refusal, thrownBy } from '../../test/helpers.js'
import { assertPattern, check, matches, P, PatternError } from '../index.js'

class Point {
  x = 0
  static [P.matchArgs] = ['x']
}
const fail = () => {
  throw new RangeError('boom')
}

/** The messages for patterns in a field that the value, 7, gives no cause to look at. */
const refusals = (...patterns) =>
  patterns
    .map((pattern) => refusal(7, P.not({ a: pattern })))
    .join('\n')
    .replaceAll('Bad pattern at $.not()', '')

test('forms out of place', () => {
  expect(
    refusals(P.rest, P.each(P.repeat(1)), [P.optional(P.group(1))], P.includes(P.rest), [P.absent], P.or(P.absent, 1)),
  ).toMatchInlineSnapshot(`
    .a: P.rest is valid only inside an array pattern, there also within P.or, P.capture and P.named. Write [first, P.rest]. For an object's other keys, write P.withRest(fields, rest).
    .a.each(): P.repeat is valid only inside an array pattern, there also within P.or, P.capture and P.named. Write [P.repeat(p)], or P.each(p) for a whole array.
    .a[0]: P.group is valid only inside an array pattern, there also within P.or, P.capture and P.named. Write [P.group(a, b)]. For a group that may be left out, write P.repeat(P.group(a, b), { max: 1 }).
    .a.includes(0): P.rest is valid only inside an array pattern, there also within P.or, P.capture and P.named. Write [first, P.rest]. For an object's other keys, write P.withRest(fields, rest).
    .a[0]: P.absent is valid only as the value of a field or Map entry. Write { key: P.absent } inside a pattern, or P.optional(p) for a key that may be missing.
    .a.or(0): P.absent is valid only as the value of a field or Map entry. Write { key: P.absent } inside a pattern, or P.optional(p) for a key that may be missing.
  `)
})

test('bad bounds', () => {
  expect(
    refusals(
      [P.repeat(1, { min: 3, max: 1 })],
      [P.repeat(1, -1)],
      [P.repeat(1, 1.5)],
      P.each(1, { minimum: 1 }),
      P.each(1, 2),
      P.between(3, 1),
      P.between(1, 2n),
    ),
  ).toMatchInlineSnapshot(`
    .a[0]: min (3) is greater than max (1). Write { min: 1, max: 3 }.
    .a[0]: P.repeat needs a whole number of 0 or more, not -1. Write P.repeat(pattern, count) or P.repeat(pattern, { min, max }).
    .a[0]: P.repeat needs a whole number of 0 or more, not 1.5. Write P.repeat(pattern, count) or P.repeat(pattern, { min, max }).
    .a: P.each needs bounds with only min and max, not { minimum: 1 }. Write P.each(pattern, { min, max }?).
    .a: P.each needs bounds with only min and max, not 2. Write P.each(pattern, { min, max }?).
    .a: the min of P.between is greater than its max. Swap them.
    .a: P.between needs a max of the same kind as its min, not 2n. Write P.between(min, max).
  `)
})

test('bad arguments', () => {
  expect(
    refusals(
      P.or(),
      P.and(),
      P.includes(),
      P.not(),
      P.each(),
      P.optional(1, 2),
      P.unordered('a'),
      P.unordered([1], [2]),
      P.when('x'),
      P.gt('1'),
      P.gt(Number.NaN),
      P.closeTo(1, 0.1),
      P.startsWith(1),
      P.regex('a', {}),
      P.withRest([], {}),
      P.instance({}),
      P.capture(Number),
      P.named(Number),
      P.lazy(fail),
      P.lazy(() => {}),
      P.when(function* () {}),
      P.like({ id: P.uuid }),
    ),
  ).toMatchInlineSnapshot(`
    .a: P.or was given 0 arguments. Write P.or(a, b, …).
    .a: P.and was given 0 arguments. Write P.and(a, b, …).
    .a: P.includes was given 0 arguments. Write P.includes(a, b, …).
    .a: P.not was given 0 arguments. Write P.not(pattern).
    .a: P.each was given 0 arguments. Write P.each(pattern, { min, max }?).
    .a: P.optional was given 2 arguments. Write P.optional(pattern).
    .a: P.unordered needs an array of patterns, not "a". Write P.unordered([a, b, …]).
    .a: P.unordered was given 2 arguments. Write P.unordered([a, b, …]).
    .a: P.when needs a function, not "x". Write P.when(test, label?).
    .a: P.gt needs a number, a bigint or a valid Date, not "1". Write P.gt(bound).
    .a: P.gt needs a number, a bigint or a valid Date, not NaN. Write P.gt(bound).
    .a: P.closeTo needs a distance of 0 or more, not 0.1. Write P.closeTo(target, { within }).
    .a: P.startsWith needs a string, not 1. Write P.startsWith(text).
    .a: P.regex needs a RegExp, not "a". Write P.regex(/(?<name>…)/, { name: pattern }).
    .a: P.withRest needs a plain object of fields, not []. Write P.withRest(fields, rest).
    .a: P.instance needs a class, not {}. Write P.instance(Class, fields?) or P.instance(Class, [a, b], fields?).
    .a: P.capture needs a name, not Number. Write P.capture(name, pattern?).
    .a: P.named was given 1 argument. Write P.named(name, pattern).
    .a: the function of P.lazy threw RangeError: boom. Make it return the pattern.
    .a: the function of P.lazy returned nothing. Make it return the pattern.
    .a: P.when needs a function that is not a generator, not [Function (anonymous)]. Write P.when(test, label?).
    Cannot infer a shape for $.id: it is a pattern, not data. Join the two with P.and instead.
  `)
})

test('a form that was not called', () => {
  expect(refusals(P.optional, [P.repeat], P.not(P.each))).toMatchInlineSnapshot(`
    .a: P.optional is not called. Write P.optional(…).
    .a[0]: P.repeat is not called. Write P.repeat(…).
    .a.not(): P.each is not called. Write P.each(…).
  `)
})

test('names', () => {
  expect(
    refusals(
      [P.capture('x'), P.each(P.capture('x'))],
      [P.or(P.capture('x'), 1), P.capture('x')],
      [P.ref('x'), P.capture('x')],
      P.or(P.capture('x'), P.ref('x')),
      [P.not(P.capture('x')), P.ref('x')],
      [P.lazy(() => P.capture('x')), P.ref('x')],
      P.lazy(() => P.ref('x')),
    ),
  ).toMatchInlineSnapshot(`
    .a[1].each(): the name "x" is bound twice. Use another name, or P.ref("x") to require an equal value.
    .a[1]: the name "x" is bound twice. Use another name, or P.ref("x") to require an equal value.
    .a[0]: P.ref("x") has no earlier capture. Write P.capture("x") before it, outside any P.not or P.lazy and not in another branch.
    .a.or(1): P.ref("x") has no earlier capture. Write P.capture("x") before it, outside any P.not or P.lazy and not in another branch.
    .a[1]: P.ref("x") has no earlier capture. Write P.capture("x") before it, outside any P.not or P.lazy and not in another branch.
    .a[1]: P.ref("x") has no earlier capture. Write P.capture("x") before it, outside any P.not or P.lazy and not in another branch.
    .a: P.ref("x") has no earlier capture. Write P.capture("x") before it, outside any P.not or P.lazy and not in another branch.
  `)
})

test('positions', () => {
  expect(
    refusals(P.instance(Point, [1, 2]), P.instance(Date, [1]), P.instance(Point, [1], { x: 1 })),
  ).toMatchInlineSnapshot(`
    .a: P.instance was given 2 positions, and Point names 1. Write static [P.matchArgs] = ['x', 'y'] in Point with a name for each position, or match the fields by name.
    .a: P.instance was given 1 position, and Date names 0. Write static [P.matchArgs] = ['x', 'y'] in Date with a name for each position, or match the fields by name.
    .a: the field "x" is matched twice. Keep one, or join them with P.and.
  `)
})

test('no pattern', () => {
  expect(
    [check, matches, assertPattern].map((call) => thrownBy(() => call(undefined)).message).join('\n'),
  ).toMatchInlineSnapshot(`
    Bad pattern at $: check was given no pattern. It takes one. To match undefined, pass it as the pattern.
    Bad pattern at $: matches was given no pattern. It takes one. To match undefined, pass it as the pattern.
    Bad pattern at $: assertPattern was given no pattern. It takes one. To match undefined, pass it as the pattern.
  `)
  expect(matches(undefined, undefined)).toBe(true)
})

test('a callback that returns a promise', () => {
  const later = () => Promise.reject(new Error('must not go unhandled'))
  const patterns = [
    P.when(later),
    P.where(P.any, later),
    P.via(later, P.any),
    Object.assign(class {}, { [P.matcher]: later }),
    P.when(async () => false),
  ]
  expect(patterns.map((pattern) => refusal([1], P.not([pattern]))).join('\n')).toMatchInlineSnapshot(`
    Cannot match $[0] (pattern at $.not()[0]): the test of P.when returned a promise. Matching is synchronous: await first, then match the result.
    Cannot match $[0] (pattern at $.not()[0]): the guard of P.where returned a promise. Matching is synchronous: await first, then match the result.
    Cannot match $[0] (pattern at $.not()[0]): the function of P.via returned a promise. Matching is synchronous: await first, then match the result.
    Cannot match $[0] (pattern at $.not()[0]): the P.matcher method returned a promise. Matching is synchronous: await first, then match the result.
    Bad pattern at $.not()[0]: an async function returns a promise. Matching is synchronous: await first, then match the result.
  `)
})

test('a matcher method that returns a primitive', () => {
  expect(refusal(1, Object.assign(class {}, { [P.matcher]: () => false }))).toMatchInlineSnapshot(
    `Cannot match $ (pattern at $): the P.matcher method returned false. Return an object for a match, and null for none.`,
  )
})

test.each([
  ['an object', { a: [{ b: P.when(fail) }] }],
  ['P.each', { a: P.each({ b: P.when(fail) }) }],
  ['a sequence', { a: [P.rest, P.repeat({ b: P.when(fail) }, 1), P.rest] }],
  ['a pairing', { a: P.includes({ b: P.when(fail) }) }],
  ['P.record', P.record(String, [P.record(String, P.when(fail))])],
  ['a search', { a: P.includes({ b: P.where(P.capture('b'), fail) }) }],
])('a callback that throws inside %s gives the path and the cause', (_, pattern) => {
  const error = thrownBy(() => check({ a: [{ b: 1 }] }, P.not(pattern)))
  expect(error).toBeInstanceOf(PatternError)
  expect(error.message).toMatch(
    /^Cannot match \$\.a\[0\]\.b \(pattern at \$\.not\(\)\S+\): the \w+ of P\.\w+ threw RangeError: boom\. /,
  )
  expect(error.cause).toEqual(new RangeError('boom'))
})

test('a getter that throws', () => {
  const value = { a: [Object.defineProperty({}, 'b', { get: fail, enumerable: true })] }
  const expected =
    'Cannot match $.a[0].b: reading the value threw RangeError: boom. Fix the value, or leave this part out of the pattern.'
  for (const pattern of [{ a: [{ b: 1 }] }, { a: [{ b: P.capture('b') }] }, P.equal({ a: [{ b: 1 }] })])
    expect(refusal(value, pattern)).toBe(expected)
})

test('an error met only while explaining leaves the verdict standing', () => {
  expect(messages({ a: 1, b: 2 }, { a: 2, b: P.when(fail) })).toMatchInlineSnapshot(`
    [
      $.a: expected 2, received 1,
      $.b: expected P.when(fail), received 2; the test of P.when threw RangeError: boom,
    ]
  `)
})

test('a getter or predicate that changes its answer cannot turn a failure into a pass, or empty the report', () => {
  const secondTime = () => {
    let calls = 0
    return P.when(() => ++calls > 1, 'flaky')
  }
  let reads = 0
  const cases = [
    [1, secondTime()],
    [[1], P.includes(secondTime())],
    [[1], [P.rest, secondTime()]],
    [[1], P.each(P.capture('x', secondTime()))],
    [Object.defineProperty({}, 'a', { get: () => ++reads }), { a: P.gt(1) }],
  ]
  expect(cases.flatMap(([value, pattern]) => messages(value, pattern)).join('\n')).toMatchInlineSnapshot(`
    $: expected flaky, received 1
    $: expected P.includes(P.when(…, "flaky")), received [1]; it failed, then passed when examined again; a getter or callback changes its answer
    $: expected [P.rest, P.when(…, "flaky")], received [1]; it failed, then passed when examined again; a getter or callback changes its answer
    $: expected P.each(P.capture("x", P.when(…, "flaky"))), received [1]; it failed, then passed when examined again; a getter or callback changes its answer
    $: expected { a: P.gt(1) }, received {}; it failed, then passed when examined again; a getter or callback changes its answer
  `)
})
