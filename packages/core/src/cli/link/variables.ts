// In the tests' process: which of a test's variables a pattern may name.
import { createHash } from 'node:crypto'
import { endOf, type MatcherCall, type SourceFile, SourceReader } from '../../source/source.entry.js'
import { isObject, isPrimitive } from '../../values/inspect/predicates.js'
import { isFieldName } from '../../values/secrets/words.js'
import type { Copy } from '../record/copy.js'
import { fingerprintOf, isIdObject, membersOf } from './contents.js'
import { type Holding, originsOf } from './executions.js'
import { whyDependent, writerOf } from './independence.js'
import { EMPTY_CALL, Outline } from './outline.js'
import { typedValuesOf } from './rows.js'
import { type Host, type Script, Scripts } from './scripts.js'
import { Trace } from './trace.js'

/**
 * A variable, or a member of one, whose value may be in the matched value. No more of it is recorded than the matched
 * value has anyway: a `hash` to compare with, and the `text` of a string or a number that is found there.
 */
export interface Named {
  /** As in `rows[0].id` or `String(user._id)`. */
  readonly code: string
  /** The variable's name, and the keys after it. */
  readonly steps: readonly (string | number)[]
  readonly hash: string
  readonly text?: string | undefined
  /** The lower this is, the longer it has held the value. */
  readonly since: number
  /** Whether the test has passed the value to the code. */
  readonly isSent: boolean
  readonly clock?: FakeClock | undefined
  /** Why it must not be linked. */
  readonly obstacle?: string | undefined
}

/** One variable, as it was in the visit of each sample. */
export interface Holder extends Pick<Named, 'code' | 'steps' | 'obstacle'> {
  readonly visits: readonly Named[]
}

/** Fake timers stand still, unless they are told to follow the real time, which they do in coarse steps. */
type FakeClock = 'fixed' | 'stepping'

export function hashOf(value: unknown): string | undefined {
  const fingerprint = fingerprintOf(value)
  return fingerprint && createHash('sha256').update(fingerprint, 'utf16le').digest('base64')
}

const reader = new SourceReader()
const traces = new Map<string, Trace>()
let scripts: Scripts | undefined

function trace(script: Script, owner: Scripts): void {
  if (!EMPTY_CALL.test(script.code)) return
  const file = reader.read(script.path)
  if ('reason' in file) return
  const stops = script.stopsFor(file)
  if (stops.length > 0) traces.set(file.path, new Trace(new Outline(file), stops, owner))
}

/** Starts to follow the variables of each file that has a call with no pattern. */
export function watchVariables(host: Host): void {
  try {
    scripts ??= new Scripts(host, trace)
    scripts.host = host
  } catch {
    // The command says that it could not read the variables.
  }
}

/** Gives each test its own allowance of time. It is called for each assertion that is recorded. */
export function noteRunningTest(title: unknown): void {
  for (const each of traces.values()) each.allowance.renewFor(title)
}

/**
 * The variables to record for a call, or `null` if they could not be read.
 * `copy` is what is recorded of the matched value, and `secrets` are the environment's.
 */
export function variablesAt(
  { file, node }: MatcherCall,
  value: unknown,
  copy: Copy,
  secrets: readonly string[],
): Named[] | null {
  const { outline, arrivals } = traces.get(file.path) ?? {}
  const { execution: last, states, visible } = arrivals?.get(endOf(node)) ?? {}
  if (!outline || !last || !states || !visible) return null
  const recorded = JSON.stringify(copy)
  const inValue = [...membersOf(value, Number.POSITIVE_INFINITY).values()]
  const objects = new Set<unknown>(inValue.map(({ leaf }) => leaf).filter(isObject))
  const ids = inValue
    .filter(({ steps, leaf }) => /^_?id$/.test(String(steps.at(-1))) && isPrimitive(leaf))
    .map(({ leaf }) => leaf)
  const subjects = originsOf(last).flatMap(({ copied }) => copied.map(({ variable }) => variable))
  const clock = fakeClock()

  const named: Named[] = []
  for (const [name, variable] of visible) {
    const { writer, holdings = new Map<string, Holding>() } = states.get(variable) ?? {}
    const isSharing = [...holdings.values()].some(({ leaf }) => objects.has(leaf))
    const typed = typedValuesOf(name, variable, outline)
    for (const [path, holding] of holdings) {
      const { leaf, owner, sentBy } = holding
      const isId = isIdObject(holding.value)
      const linked = isId ? leaf : holding.value
      const isTyped = !!typed && isMadeOf(linked, typed)
      const text = /^(string|number|bigint)$/.test(typeof linked) ? String(linked) : undefined
      // A whole object is linked only as a row's expected result. Elsewhere its fields say more.
      const isWanted = text ? recorded.includes(JSON.stringify(text).slice(1, -1)) : isTyped || isPrimitive(leaf)
      const hash = isWanted && hashOf(linked)
      if (!hash || !hasOnlyFieldNames(holding.steps, file, secrets)) continue
      const held = { ...holding, variable, writer, path, isTyped }
      const candidate = { ...held, writer: writerOf(held) }
      // A store may keep the `tags` of a payload, and `payload.name` is still the test's own.
      const isShared = isSharing && (!sentBy || objects.has(owner))
      const obstacle = isShared ? 'it shares an object with the matched value' : whyDependent(candidate, last, ids)
      // That `order.id` is no link for `expect(order)` needs no note.
      if (obstacle && subjects.includes(variable)) continue
      const code = spellingIn(file, name + path)
      const since = Math.max(holding.since, (candidate.writer?.order ?? 0) + 1)
      const steps = [name, ...holding.steps]
      named.push({
        code: isId ? `String(${code})` : code,
        steps,
        hash,
        text: text || undefined,
        since,
        isSent: !!sentBy,
        clock,
        obstacle,
      })
    }
  }
  return named
}

/** Jest and Vitest both use Sinon's fake timers, whose `Date` has the clock. */
function fakeClock(): FakeClock | undefined {
  const date = scripts && Reflect.get(scripts.host.realm, 'Date')
  const clock: { readonly attachedInterval?: unknown } | undefined = date?.clock
  return clock && (clock.attachedInterval ? 'stepping' : 'fixed')
}

/** A key may be data, as in `sessions.tok_81f03c`, and then it is a secret or gone by the next run. */
function hasOnlyFieldNames(steps: Named['steps'], { code }: SourceFile, secrets: readonly string[]): boolean {
  if (secrets.some((secret) => steps.join('.').includes(secret))) return false
  const keys = steps.filter((step) => typeof step === 'string')
  return keys.every((key) => isFieldName(key.replace(/^_|ID$|\d$/g, '')) || code.includes(key))
}

/** How the file spells a member: `ada!.id` or `ada?.id`, if it has that and never `ada.id`. */
function spellingIn({ code }: SourceFile, plain: string): string {
  const source = plain
    .replace(/[\]$]/g, '\\$&')
    .replace(/[.[]/g, (mark) => (mark === '.' ? '[!?]?\\.' : '(?:!|\\?\\.)?\\['))
  const spellings: string[] = code.match(new RegExp(`(?<![\\w$.])${source}(?![\\w$])`, 'g')) ?? []
  return spellings.includes(plain) ? plain : (spellings[0] ?? plain)
}

function isMadeOf(value: unknown, constants: ReadonlySet<unknown>): boolean {
  const members = [...membersOf(value, Number.POSITIVE_INFINITY).values()]
  return members.every((member) => !isPrimitive(member.value) || constants.has(member.value))
}
