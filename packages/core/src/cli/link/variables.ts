// In the tests' process: which of a test's variables a pattern may name.
import { createHash } from 'node:crypto'
import { types } from 'node:util'
import { endOf, type MatcherCall, type SourceFile, SourceReader } from '../../source/source.entry.js'
import { isObject, isPrimitive } from '../../values/inspect/predicates.js'
import { isFieldName } from '../../values/secrets/words.js'
import type { Copy } from '../record/copy.js'
import { fingerprintOf, membersOf } from './contents.js'
import { isIndependent } from './independence.js'
import { EMPTY_CALL, Outline } from './outline.js'
import { typedValuesOf } from './rows.js'
import { type Host, type Script, Scripts } from './scripts.js'
import { Trace } from './trace.js'

/**
 * A variable or a member of one that does not come from the matched value. No more of its value is recorded than the
 * matched value has anyway: a `hash` to compare with, and the `text` of a string or a number that is found there.
 */
export interface Named {
  /** As in `ada.id` or `rows[0].id`. */
  readonly code: string
  readonly hash: string
  readonly text?: string
}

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

/** For each assertion that is recorded. */
export function noteRunningTest(title: unknown): void {
  for (const each of traces.values()) each.allowance.renewFor(title)
}

/** It gives `null` if they could not be read. `copy` is what is recorded of the value, and `secrets` are the environment's. */
export function variablesAt(
  { file, node }: MatcherCall,
  value: unknown,
  copy: Copy,
  secrets: readonly string[],
): Named[] | null {
  const { outline, arrivals } = traces.get(file.path) ?? {}
  const { step: last, states, visible } = arrivals?.get(endOf(node)) ?? {}
  if (!outline || !last || !states || !visible) return null
  const recorded = JSON.stringify(copy)
  const inValue = [...membersOf(value, Number.POSITIVE_INFINITY)]
  const objects = new Set<unknown>(inValue.map(([, member]) => member.value).filter(isObject))
  const ids = inValue.flatMap(([path, member]) =>
    /\._?id$/.test(path) && isPrimitive(member.value) ? [member.value] : [],
  )

  const named: Named[] = []
  for (const [name, variable] of visible) {
    const { step, members = new Map() } = states.get(variable) ?? {}
    if ([...members.values()].some((member) => objects.has(member.value))) continue
    const typed = typedValuesOf(name, variable, outline)
    for (const [path, member] of members) {
      const isTyped = !!typed && isMadeOf(member.value, typed)
      const text = /^(string|number|bigint)$/.test(typeof member.value) ? String(member.value) : undefined
      // A whole object is linked only as a row's expected result. Elsewhere its fields say more.
      const isWanted = text ? recorded.includes(JSON.stringify(text).slice(1, -1)) : isTyped || isLeaf(member.value)
      const hash = isWanted && hashOf(member.value)
      if (
        hash &&
        hasOnlyFieldNames(path, file, secrets) &&
        isIndependent({ ...member, variable, step, path, isTyped }, last, ids)
      )
        named.push({ code: spellingIn(file, name + path), hash, ...(text && { text }) })
    }
  }
  return named
}

/** A key may be data, as in `sessions.tok_81f03c`, and then it is a secret or gone by the next run. */
function hasOnlyFieldNames(path: string, { code }: SourceFile, secrets: readonly string[]): boolean {
  if (secrets.some((secret) => path.includes(secret))) return false
  const keys = path.match(/(?<=\.)[^.[]+/g) ?? []
  return keys.every((key) => isFieldName(key.replace(/^_|ID$|\d$/g, '')) || code.includes(key))
}

/** `ada!.id`, if the file has that and never `ada.id`. */
function spellingIn({ code }: SourceFile, plain: string): string {
  const source = plain.replace(/[.[]/g, '!?\\$&').replace(/[\]$]/g, '\\$&')
  const spellings: string[] = code.match(new RegExp(`(?<![\\w$.])${source}(?![\\w$])`, 'g')) ?? []
  return spellings.includes(plain) ? plain : (spellings[0] ?? plain)
}

const isLeaf = (value: unknown): boolean => isPrimitive(value) || types.isDate(value)

function isMadeOf(value: unknown, constants: ReadonlySet<unknown>): boolean {
  const members = [...membersOf(value, Number.POSITIVE_INFINITY).values()]
  return members.every((member) => !isPrimitive(member.value) || constants.has(member.value))
}
