// The one answer to "is this a secret?", for reports, errors, shapes and `patma write`. docs/guides/secrets.md has the rules.

import { decode, jsonIn } from '../inspect/decode.js'
import { bytesOf, isArray, isMap, isObject } from '../inspect/predicates.js'
import { classify } from '../kinds/table.js'
import { once } from '../print/once.js'
import type { ValueAt } from '../print/paths.js'
import { safely } from '../print/safely.js'
import { behind, type Screen } from '../print/screen.js'
import { secretsInEnvironment } from './environment.js'
import { keyOf, partsOf, settingInside, settingOf, suspectItemsOf } from './parts.js'
import { spellingsOf, textOf } from './scalars.js'
import { isSecretAsKey, OPEN, type Setting } from './setting.js'
import { SecretTexts } from './texts.js'
import { isShortWord } from './words.js'

/** How far ahead to look, in parts of the value. Whatever is printed is looked at in any case. */
const EFFORT = { forValue: 200_000, forPart: 1000, forWriting: 2_000_000 }
const CHARACTERS_IN_A_PART = 100
/** Of a longer list, only the items that may hold a secret are looked at ahead of printing. */
const LONG_LIST = 1000

interface Visit {
  readonly value: object | string
  readonly setting: Setting
  readonly holder: Visit | undefined
  /** The setting inside an object, once its parts have been met. */
  inside?: Setting
}

function rankOf({ secrecy, isInError }: Setting): number {
  return secrecy === 'none' ? 0 : (secrecy === 'named' ? 4 : 2) - Number(!!isInError)
}

export class Secrets implements Screen {
  private readonly texts: SecretTexts
  private readonly roots = new Set<unknown>()
  private readonly visits = new Map<object, Visit>()
  private readonly settings = new WeakMap<ValueAt, Setting>()
  private queue: Visit[] = []
  private effortLeft = 0
  private hasSeenAll = true

  /** `known` has secrets that come from elsewhere: the environment, or the process that recorded the value. */
  constructor(readonly known: readonly string[] = secretsInEnvironment()) {
    this.texts = new SecretTexts(known)
  }

  /** Whether a secret has been met in a value, or masked in a text. */
  get areAny(): boolean {
    return this.texts.areAny
  }

  /** Finds the secrets of a whole value. It never throws. */
  see(value: unknown, purpose: keyof typeof EFFORT = 'forValue'): this {
    if (!this.roots.has(value)) this.search(EFFORT[purpose], () => this.meet(value, OPEN, undefined))
    this.roots.add(value)
    return this
  }

  /** The same for a part that was reached in another way, as through a getter, `P.json` or `P.via`. */
  seeAt(place: ValueAt): void {
    const unseen: ValueAt[] = []
    for (let at: ValueAt | undefined = place; at && !this.settings.has(at); at = at.parent) unseen.push(at)
    for (const at of unseen.reverse()) {
      this.search(EFFORT.forPart, () => {
        const { parent, step, value } = at
        const holder = isObject(parent?.value) ? this.visits.get(parent.value) : undefined
        const outer = holder?.inside ?? (parent && this.settings.get(parent)) ?? OPEN
        const key = keyOf(step)
        // `P.record` matches a key at the key's own place.
        const setting = typeof key === 'string' && value === key ? OPEN : settingOf(parent?.value, outer, key, value)
        this.settings.set(at, setting)
        this.meetKey(key, outer)
        // The search knew every object on its way, and so is the better judge of what it has met.
        const isMet = isObject(value) ? this.visits.get(value)?.inside : this.texts.has(value)
        if (!isMet) this.meet(value, setting, holder)
      })
    }
  }

  /** Called for each object that is about to be printed. One that is not of the value is of the pattern. */
  hides(object: object, holder?: object): boolean {
    const outer = holder && this.visits.get(holder)
    const visit = this.visits.get(object)
    // A Map prints each entry as a list, which is no part of it.
    const isEntry = !visit && holder && (isMap(holder) || classify(holder).entries)
    if (!visit?.inside && !isEntry && (visit || outer || !this.hasSeenAll))
      this.search(EFFORT.forPart, () => this.meet(object, visit?.setting ?? outer?.inside ?? OPEN, outer))
    return spellingsOf(object).some((text) => this.mask(text) !== text)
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
  mask(text: string): string {
    return this.texts.mask(text)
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
  showCompared(literal: string, text: string): void {
    this.texts.showCompared(literal, text)
  }

  /** Goes breadth first from what `start` meets. The parts of one object are met together, or not at all. */
  private search(effort: number, start: () => void): void {
    this.effortLeft = effort
    this.queue = []
    // A getter or a `toString` that the search runs may print something itself.
    behind(undefined, () => {
      safely(start)
      for (const visit of this.queue) {
        if (this.effortLeft > 0) safely(() => this.open(visit))
        else this.hasSeenAll = false
      }
    })
  }

  private meet(value: unknown, setting: Setting, holder: Visit | undefined): void {
    if (typeof value === 'string' && setting.secrecy !== 'none') this.addText(value, setting)
    else if (typeof value === 'string') this.queue.push({ value, setting, holder })
    if (!isObject(value)) return
    const known = this.visits.get(value)
    const isNew = !known || (rankOf(setting) > rankOf(known.setting) && !isAround(value, holder))
    const visit = isNew ? { value, setting, holder } : known
    this.visits.set(value, visit)
    if (!visit.inside) this.queue.push(visit)
  }

  private meetKey(key: unknown, inside: Setting): void {
    if (typeof key === 'string' && isSecretAsKey(key, inside)) this.addText(key, { secrecy: 'named' })
  }

  private addText(text: string, setting: Setting): void {
    // A list of a million tokens is masked, but only its first are also looked for in other texts.
    this.texts.add(text, setting, this.effortLeft > -EFFORT.forValue)
    this.effortLeft -= text.length / (setting.secrecy === 'none' ? CHARACTERS_IN_A_PART : 1)
  }

  private open(visit: Visit): void {
    const { value, setting, holder } = visit
    if (typeof value === 'string') {
      this.addText(value, setting)
      this.meet(jsonIn(value), setting, holder)
      return
    }
    if (visit.inside || this.visits.get(value) !== visit) return
    visit.inside = setting
    const bytes = bytesOf(value)
    for (const text of setting.secrecy === 'none' ? [] : spellingsOf(value))
      this.addText(text, { ...setting, isInError: false })
    this.meet(bytes ? decode(bytes.subarray(0, 1_000_000)) : textOf(value), setting, visit)
    if (bytes) return
    const inside = settingInside(value, setting)
    visit.inside = inside
    const isSkimmed = isArray(value) && value.length > LONG_LIST && inside.secrecy === 'none'
    const parts = isSkimmed ? suspectItemsOf(value, inside) : partsOf(value, inside, isArray(holder?.value))
    for (const [key, part, partSetting] of parts) {
      this.effortLeft--
      this.meetKey(key, inside)
      this.meet(part, partSetting, visit)
    }
    this.hasSeenAll &&= !isSkimmed
  }
}

function textsOf(value: unknown): string[] {
  if (!isObject(value)) return typeof value === 'string' ? [value] : []
  return safely(() => spellingsOf(value).concat(textOf(value) ?? [])) ?? []
}

/** A token's row may point back to the user that it belongs to, which does not put the user below `tokens`. */
function isAround(object: object, visit: Visit | undefined): boolean {
  for (let at = visit; at; at = at.holder) if (at.value === object) return true
  return false
}

/** Runs what words a message about the value. Its secrets are looked for only if some text of the user's is printed. */
export function withSecretsOf<Result>(value: unknown, print: () => Result): Result {
  return behind(
    once(() => new Secrets().see(value)),
    print,
  )
}

/** For a text that is about no value, such as the output of a command. */
export function maskSecrets(text: string, known?: readonly string[]): string {
  return new Secrets(known).mask(text)
}
