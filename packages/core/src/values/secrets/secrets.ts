// The one answer to "is this a secret?", for reports, errors, shapes and `patma write`. The manual has the rules.
// It learns of secrets from what is printed, and from a fixed amount of stored data around each failure.

import { storedPartsOf } from '../contents/stored.js'
import { storedField } from '../inspect/keys.js'
import { isArray, isMap, isObject, isPlainObject } from '../inspect/predicates.js'
import { classify } from '../kinds/table.js'
import type { ValueAt } from '../print/paths.js'
import { type Masker, withoutMasking } from '../text/masking.js'
import { once } from '../text/once.js'
import { safely } from '../text/safely.js'
import { counted } from '../text/text.js'
import { secretsInEnvironment } from './environment.js'
import { NONE, SECRET } from './names.js'
import { hasClientError, sensitivityInside, sensitivityOf } from './parts.js'
import { areRandom } from './random.js'
import { bytesIn, spellingsOf, textOf } from './scalars.js'
import { OPEN, rankOf, type Sensitivity, sensitivityOfKeys } from './sensitivity.js'
import { LONG_TEXT, SecretTexts } from './texts.js'
import { isShortWord } from './words.js'

/** How far to look beyond what is printed, in parts of the value. */
const EFFORT = { forValue: 300, forPlace: 50, forWriting: 2_000_000 }
const CHARACTERS_IN_A_PART = 100

interface Visit {
  readonly object: object
  /** That of its parts. */
  readonly sensitivity: Sensitivity
  readonly holder: Visit | undefined
  isOpened?: boolean
}

export class Secrets implements Masker {
  private readonly texts: SecretTexts
  private readonly visits = new Map<object, Visit>()
  private readonly places = new WeakMap<ValueAt, { readonly value: unknown; readonly sensitivity: Sensitivity }>()
  private readonly patterns = new Set<unknown>()
  /** For an object with no known place, such as the body that a report parses from a 4xx response. */
  private unplaced = OPEN
  private root: unknown = undefined

  /** `known` has secrets that come from elsewhere: the environment, or the process that recorded the value. */
  constructor(readonly known: readonly string[] = secretsInEnvironment()) {
    this.texts = new SecretTexts(known)
  }

  /** Whether a secret has been met in a value, or masked in a text. */
  get areAny(): boolean {
    return this.texts.areAny
  }

  /** Starts on a whole value. It never throws. */
  see(value: unknown, purpose: keyof typeof EFFORT = 'forValue'): this {
    this.root = value
    this.lookAround(this.meet(value, OPEN, undefined), EFFORT[purpose])
    return this
  }

  seeAt(place: ValueAt): void {
    const unseen: ValueAt[] = []
    for (let at: ValueAt | undefined = place; at && !this.places.has(at); at = at.parent) unseen.push(at)
    for (const at of unseen.reverse()) {
      const outer = at.parent && this.places.get(at.parent)
      const key = typeof at.step === 'object' ? at.step.mapKey : at.step
      const stored = (): unknown => (outer ? storedField(outer.value, key as PropertyKey) : this.root)
      const value = 'value' in at ? at.value : safely(stored)
      const holder = isObject(outer?.value) ? this.visits.get(outer.value) : undefined
      // `P.record` matches a key at the key's own place.
      const isKey = typeof key === 'string' && value === key && storedField(outer?.value, key) !== key
      const inside = holder?.sensitivity ?? outer?.sensitivity ?? OPEN
      const sensitivity = isKey ? sensitivityOfKeys(inside) : this.sensitivityOfPart(holder, inside, key, value)
      this.places.set(at, { value, sensitivity })
      this.lookAround(this.meet(value, sensitivity, holder), EFFORT.forPlace)
    }
  }

  seePattern(pattern: unknown): void {
    if (isObject(pattern) && !this.visits.has(pattern)) this.patterns.add(pattern)
  }

  seePart(holder: object | undefined, key: unknown, value: unknown): void {
    const owner = holder ?? value
    if (this.patterns.has(owner) && !this.visits.has(owner as object)) {
      this.seePattern(value)
      return
    }
    const outer = holder && (this.visits.get(holder) ?? this.meet(holder, this.unplaced, undefined))
    // With no holder, nothing new is known of a text.
    if (!outer && !isObject(value)) return
    const inside = outer?.sensitivity ?? this.unplaced
    this.meet(value, this.sensitivityOfPart(outer, inside, key, value), outer)
  }

  hides(object: object): boolean {
    return spellingsOf(bytesIn(object)).some((text) => this.mask(text) !== text)
  }

  /** Whether a text, bytes or a URL is a secret or holds one. */
  holds(value: unknown): boolean {
    return textsOf(value).some((text) => this.mask(text) !== text)
  }

  /** The known secrets that these texts, bytes or URLs repeat. Another process needs no others to judge them. */
  repeatedIn(values: Iterable<unknown>): string[] {
    return [...new Set([...values].flatMap(textsOf).flatMap((text) => this.texts.repeatedIn(text)))]
  }

  /** The text with each secret in it replaced by `[secret]`. */
  mask(text: string, length?: number): string {
    return this.texts.mask(text, length)
  }

  /** The same for a key or a label. With the password `admin`, the key `admin` is still no secret. */
  maskName(name: string): string {
    return isShortWord(name) ? this.maskRepeats(name) : this.mask(name)
  }

  /** For a finished message. It masks only secrets that have been met, as the message's own syntax is not data. */
  maskRepeats(message: string): string {
    return this.texts.maskRepeats(message)
  }

  /** A test that compares a secret with a literal needs to see both, unless the secret is from the environment. */
  showCompared(literal: unknown, value: unknown): void {
    if (typeof literal === 'string' && typeof value === 'string') this.texts.showCompared(literal, value)
    else if (isObject(literal) && isObject(value) && bytesIn(literal) && bytesIn(value))
      this.texts.show([literal, value].flatMap(textsOf))
  }

  /** What a report may say of a secret that is itself the fault. */
  clueTo(value: unknown): string | undefined {
    if (!isObject(value)) return typeof value === 'string' ? this.texts.clueTo(value) : undefined
    return this.hides(value) ? `the secret has ${counted(bytesIn(value)?.length ?? 0, 'byte')}` : undefined
  }

  private sensitivityOfPart(holder: Visit | undefined, inside: Sensitivity, key: unknown, value: unknown): Sensitivity {
    if (typeof key === 'string' && inside.secrecy !== NONE) this.texts.add(key, sensitivityOfKeys(inside))
    const outer = holder?.holder?.object
    const isEntry = key === 1 && !!outer && (isArray(outer) || isMap(outer) || !!classify(outer).entries)
    return safely(() => sensitivityOf(holder?.object, inside, key, value, isEntry)) ?? inside
  }

  /** Notes the sensitivity of a text or an object. It gives an object's visit. */
  private meet(value: unknown, sensitivity: Sensitivity, holder: Visit | undefined): Visit | undefined {
    if (typeof value === 'string') this.texts.add(value, sensitivity)
    if (!isObject(value)) return undefined
    const known = this.visits.get(value)
    if (known && (rankOf(sensitivity) <= rankOf(known.sensitivity) || isAround(value, holder))) return known
    const visit = {
      object: value,
      sensitivity: safely(() => this.enter(value, sensitivity, holder)) ?? sensitivity,
      holder,
    }
    this.visits.set(value, visit)
    return visit
  }

  /** Learns the texts that the object stands for, and gives the sensitivity of its parts. */
  private enter(object: object, sensitivity: Sensitivity, holder: Visit | undefined): Sensitivity {
    const text = textOf(object)
    if (text !== undefined) this.texts.add(text, sensitivity)
    // Other numbers, such as those of a language model's tokens, are never a secret.
    const isNumbers = isArray(object) ? storedField(holder?.object, 'type') !== 'Buffer' : isWide(object)
    const bytes = isNumbers ? undefined : bytesIn(object)
    const isSecret = bytes && (sensitivity.secrecy >= SECRET || (sensitivity.secrecy !== NONE && areRandom(bytes)))
    for (const spelling of spellingsOf(bytes).slice(0, isSecret ? undefined : 1))
      this.texts.add(
        spelling,
        isSecret ? { secrecy: Math.max(sensitivity.secrecy, SECRET), isInError: false } : sensitivity,
      )
    if (hasClientError(object)) this.unplaced = { secrecy: NONE, isInError: true }
    return sensitivityInside(object, sensitivity)
  }

  /** Goes breadth first, and takes plain data before instances, which are often a client's machinery. */
  private lookAround(start: Visit | undefined, effort: number): void {
    if (!start || start.isOpened) return
    const [data, instances] = [[start], [] as Visit[]]
    let [left, nextData, nextInstance] = [effort, 0, 0]
    while (left > 0) {
      const visit = nextData < data.length ? data[nextData++] : instances[nextInstance++]
      if (!visit) return
      if (visit.isOpened) continue
      visit.isOpened = true
      safely(() => {
        for (const [key, value] of storedPartsOf(visit.object)) {
          const inner = this.meet(value, this.sensitivityOfPart(visit, visit.sensitivity, key, value), visit)
          if (inner) (safely(() => isArray(value) || isPlainObject(value)) ? data : instances).push(inner)
          left -= typeof value === 'string' ? 1 + Math.min(value.length, LONG_TEXT) / CHARACTERS_IN_A_PART : 1
          if (left <= 0) return
        }
      })
    }
  }
}

const isWide = (object: object): boolean => ArrayBuffer.isView(object) && Reflect.get(object, 'BYTES_PER_ELEMENT') > 1

function textsOf(value: unknown): string[] {
  if (!isObject(value)) return typeof value === 'string' ? [value] : []
  return safely(() => spellingsOf(bytesIn(value)).concat(textOf(value) ?? [])) ?? []
}

/** A token's row may point back to the user that it belongs to, which does not put the user below `tokens`. */
function isAround(object: object, visit: Visit | undefined): boolean {
  for (let at = visit; at; at = at.holder) if (at.object === object) return true
  return false
}

/** The masker of the messages about a value, made when it is first asked for. There is none with `PATMA_SECRETS=show`. */
export function maskerFor(value: unknown, prepare?: (secrets: Secrets) => void): (() => Secrets) | undefined {
  if (globalThis.process?.env?.PATMA_SECRETS === 'show') return undefined
  return once(() => {
    const secrets = new Secrets()
    withoutMasking(() => {
      secrets.see(value)
      prepare?.(secrets)
    })
    return secrets
  })
}

/** For a text that is about no value, such as the output of a command. */
export function maskSecrets(text: string, known?: readonly string[]): string {
  return new Secrets(known).mask(text)
}
