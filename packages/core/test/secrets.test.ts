// The law of secrets: one that stands where the docs say is in nothing that patma prints or writes. Nothing else is masked.
import * as fc from 'fast-check'
import { afterEach, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { assertPattern, check, match, P, readResponse } from '../src/index.js'
import { ShapeAssertion } from '../src/matchers/shape-assertion.js'
import * as exported from '../src/matchers.js'
import { harmlessValues, planted, plantings } from './secret-places.js'
import { filled, fixed } from './write.js'

afterEach(() => vi.unstubAllEnvs())

const matchers = { ...exported }
const PIECE = 8

/** Finds every long piece of the secret, as text and as the numbers of its bytes. */
function piecesOf(secret: string): RegExp {
  const pieces = secret
    .split(/\W+/)
    .flatMap((part) => Array.from({ length: part.length - PIECE + 1 }, (_, at) => part.slice(at, at + PIECE)))
  return new RegExp([...pieces, ...pieces.map((piece) => Buffer.from(piece).join(','))].join('|'))
}

/** A long text is printed over several lines, each in its own quotes. */
const unwrapped = (text: string) => text.replace(/"\n\s*"|\s/g, '')

const fails = (value: unknown) => {
  throw new Error(`${'it is wrong, '.repeat(14)}${value}`)
}

/** None compares a text with a literal, which would show it. */
const LEAVES: Record<string, (value: unknown) => unknown> = {
  Number: () => Number,
  null: () => null,
  absent: () => P.absent,
  regex: () => /^nothing like it$/,
  format: () => P.uuid,
  substring: () => P.substring('nothing like it'),
  union: () => P.or(1, { kind: 'a' }, [Boolean]),
  'other keys': () => ({ first: 1, second: 2 }),
  'one more key': () => ({ renamed: String }),
  exact: () => P.exact({}),
  'empty list': () => [],
  sequence: () => [P.rest, 0, P.rest],
  each: () => P.each(Number),
  includes: () => P.includes({ id: 0 }),
  unordered: () => P.unordered([0, String]),
  record: () => P.record(P.uuid, Number),
  not: () => P.not(P.any),
  'no text anywhere': () => P.not(P.anywhere(String)),
  'no object anywhere': () => P.not(P.anywhere({})),
  anywhere: () => P.anywhere(false),
  json: () => P.json(P.not(P.anywhere(String))),
  'exact json': () => P.json(P.exact({})),
  serialized: () => P.serialized(P.exact({})),
  groups: () => P.regex(/(?<end>.{1,20})$/s, { end: Number }),
  schema: () => z.strictObject({}),
  asymmetric: () => expect.any(Boolean),
  predicate: () => P.when(() => false),
  guard: () => P.where(P.capture('seen'), () => false),
  'a callback that throws': () => P.when(fails),
  'a negated refusal': () => P.not({ missing: 1 }),
  'itself, negated': (value) => P.not(P.equal(value)),
  'itself, as a bad argument': (value) => P.closeTo(value, { within: 1 }),
}

/** The last two spell the value out, so they are tried only with a secret of the environment. */
const leaves = (isInEnvironment: boolean) => Object.keys(LEAVES).slice(0, isInEnvironment ? undefined : -2)

const patterns = fc.record({ leaf: fc.nat(), turns: fc.array(fc.nat(), { maxLength: 6, size: 'max' }) })

/** Follows the value down by the turns, and has the leaf where they end. */
function patternFor(value, turns: readonly number[], leaf: (value: unknown) => unknown): unknown {
  const [turn, ...rest] = turns
  if (turn === undefined || typeof value !== 'object' || value === null || Buffer.isBuffer(value)) return leaf(value)
  const isPairs = value instanceof Map || value instanceof Headers || value instanceof URLSearchParams
  const fields = [...Object.keys(value), ...['message', 'cause', 'token'].filter((key) => key in value)]
  const entries = isPairs ? [...value] : fields.map((key) => [key, value[key]])
  if (entries.length === 0) return leaf(value)
  const [key, inner] = entries[turn % entries.length]
  const pattern = patternFor(inner, rest, leaf)
  if (Array.isArray(value)) return value.map((_, index) => (String(index) === key ? pattern : P.any))
  return value instanceof Map ? new Map([[key, pattern]]) : { [key]: pattern }
}

const mismatchTexts = ({ mismatches = [] }) => mismatches.flatMap(({ message, expected }) => [message, expected])
const resultTexts = (result) => [result.message(), result.actual, result.expected, ...mismatchTexts(result)]

/** The texts that each action gives, or else those of its error. */
function textsOf(actions: Record<string, () => unknown[]>): [name: string, text: string][] {
  return Object.entries(actions).map(([name, action]) => {
    try {
      return [name, action().join('\n')]
    } catch (error) {
      expect(error.name, error.stack).toMatch(/^Pattern(Mismatch)?Error$/)
      return [name, [error.message, error.cause?.message, ...mismatchTexts(error)].join('\n')]
    }
  })
}

function printed(value: unknown, pattern: unknown) {
  const mock = vi.fn()
  mock('first')
  mock(value)
  const thrower = () => {
    throw value
  }
  const run = (name: string, isNot: boolean, ...args: unknown[]) => resultTexts(matchers[name].call({ isNot }, ...args))
  const shape = (stored: string, pins: unknown[], update: string) => {
    const { result, text } = new ShapeAssertion({}, value, pins, false).judgeFile('a 1', stored, update)
    return [text, ...resultTexts(result)]
  }
  return textsOf({
    check: () => [check(value, pattern).report?.({ color: true })],
    assertPattern: () => [void assertPattern(value, pattern)],
    match: () => [
      match(value)
        .case(pattern, () => '')
        .orThrow(),
    ],
    toMatchPattern: () => run('toMatchPattern', false, value, pattern),
    'not.toMatchPattern': () => run('toMatchPattern', true, value, P.or(pattern, P.anywhere(String), P.any)),
    toThrowPattern: () => run('toThrowPattern', false, thrower, pattern),
    'toThrowPattern, with nothing thrown': () => run('toThrowPattern', false, () => value, pattern),
    'toThrowPattern, with no function': () => run('toThrowPattern', false, value, pattern),
    toHaveBeenCalledWithPattern: () => run('toHaveBeenCalledWithPattern', false, mock, pattern),
    'not.toHaveBeenLastCalledWithPattern': () => run('toHaveBeenLastCalledWithPattern', true, mock, P.any),
    toHaveBeenNthCalledWithPattern: () => run('toHaveBeenNthCalledWithPattern', false, mock, 3, pattern),
    'toHaveBeenCalledWithPattern, with no mock': () => run('toHaveBeenCalledWithPattern', false, value, pattern),
    'P.ref': () => run('toMatchPattern', false, [value, 'other'], [P.capture('a'), P.ref('a')]),
    'P.ref, reversed': () => run('toMatchPattern', false, ['other', value], [P.capture('a'), P.ref('a')]),
    'a failing shape': () => shape('P.exact({ id: String })', [], 'none'),
    'failing pins': () => shape('P.any', [pattern], 'none'),
    'a new shape': () => shape('', [], 'new'),
    'a repaired shape': () => shape('P.exact({ id: String })', [], 'all'),
  })
}

function written(value: unknown) {
  const all = ({ code, notes, left = [] }) => [code, ...notes, ...left]
  return textsOf({
    'patma write': () => all(filled([value, value])),
    'patma write --fix': () => all(fixed('P.exact({ id: 0 })', [value, value])),
    'patma write --fix, of a literal': () => all(fixed("'old'", [value, value])),
    'patma write --fix, left': () => all(fixed('P.not(P.anywhere(String))', [[value, 'a']])),
  })
}

/** Each run fails in over twenty ways. */
const shareOfRuns = (share: number) => ({ numRuns: Math.ceil(share * fc.readConfigureGlobal().numRuns) })

test('a secret is in nothing that is printed or written', async () => {
  await fc.assert(
    fc.property(plantings, patterns, fc.boolean(), async (planting, { leaf, turns }, isFull) => {
      vi.stubEnv('BILLING_API_KEY', planting.isInEnvironment ? planting.secret : undefined)
      vi.stubEnv('PATMA_REPORT', isFull ? 'full' : undefined)
      const value = planted(planting)
      const names = leaves(planting.isInEnvironment)
      const pattern = patternFor(value, turns, LEAVES[names[leaf % names.length]])
      const refusal = await readResponse([value]).catch((error) => error.message)
      const pieces = piecesOf(planting.secret)
      const texts = [...printed(value, pattern), ...written(value), ['readResponse', refusal]]
      const leak = texts.find(([, text]) => pieces.test(unwrapped(text)))
      expect(leak?.join(':\n')).toBeUndefined()
    }),
    shareOfRuns(1 / 2),
  )
}, 600_000)

test('a value with no secret is never masked', async () => {
  await fc.assert(
    fc.property(harmlessValues, patterns, fc.boolean(), (value, { leaf, turns }, isFull) => {
      vi.stubEnv('PATMA_REPORT', isFull ? 'full' : undefined)
      const names = leaves(true)
      const pattern = patternFor(value, turns, LEAVES[names[leaf % names.length]])
      const masked = [...printed(value, pattern), ...written(value)].find(([, text]) => /\[secret]|a secret/.test(text))
      expect(masked?.join(':\n')).toBeUndefined()
    }),
    shareOfRuns(1 / 5),
  )
}, 600_000)
