// The secrets among the texts that have been met so far, and the masking of any text by them.
import { secretsByAssignment } from './assignments.js'
import { findInLayers, layersOf } from './escapes.js'
import { secretsByFormat } from './formats.js'
import { Repeats } from './repeats.js'
import { OPEN, type Setting, secretsBySetting } from './setting.js'
import { merged, type Span, withSpansMasked } from './spans.js'
import { isCommonplace, isDistinctive, looksLikeToken } from './words.js'

/** A longer text is searched only once, and is not shown for being compared with a literal. */
const LONG_TEXT = 10_000
/** All the secrets of a huge log are masked, but only this many are also looked for elsewhere. */
const MAX_SECRETS_OF_A_TEXT = 10_000

function secretsWithin(text: string, { isInError }: Setting): Span[] {
  try {
    return findInLayers(text, (layer) => secretsByFormat(layer).concat(secretsByAssignment(layer, isInError)))
  } catch {
    // Only a text of many megabytes can exhaust the stack of a regular expression.
    return [[0, text.length]]
  }
}

export class SecretTexts {
  /** The secret parts of each text that has some. An error's text is here even with none, as its setting cleared it. */
  private readonly spans = new Map<string, readonly Span[]>()
  /** `admin` in `token.role`, or `dark` from the cookie `theme=dark`. It is no secret if it is also among `openTexts`. */
  private readonly commonplace = new Set<string>()
  private readonly openTexts = new Set<string>()
  private readonly shown = new Set<string>()
  private readonly ofValue = new Repeats()
  private readonly ofEnvironment = new Repeats()
  /** The items of a list repeat their keys, and often their values. */
  private readonly masked = new Map<string, string>()
  /** Whether a secret has been met or masked. */
  areAny = false

  constructor(environment: readonly string[]) {
    for (const secret of environment) this.ofEnvironment.add(secret)
  }

  /** Notes the secrets of a text. With `findsRepeats`, they are also masked inside other texts from now on. */
  add(text: string, setting: Setting, findsRepeats: boolean): void {
    const bySetting = secretsBySetting(text, setting)
    if (bySetting.length === 0) this.addOpen(text)
    if (bySetting.length > 0 && isCommonplace(text) && !setting.isDirect) {
      this.commonplace.add(text)
      this.learn()
      return
    }
    const spans = findsRepeats ? bySetting.concat(secretsWithin(text, setting)) : bySetting
    const earlier = this.spans.get(text)
    if (spans.length > 0 || setting.isInError || text.length > LONG_TEXT)
      this.spans.set(text, earlier ? merged(earlier.concat(spans)) : spans)
    if (spans.length > 0) this.learn()
    for (const [start, end] of findsRepeats ? spans.slice(0, MAX_SECRETS_OF_A_TEXT) : []) {
      const secret = text.slice(start, end)
      if (isDistinctive(secret)) this.ofValue.add(secret)
      else if (secret !== text) for (const layer of layersOf(secret)) this.commonplace.add(layer)
      // The credentials of `Token a81f03c2` may be repeated without their scheme.
      const [, credentials] = /^[a-z]{1,12} (\S{8,})$/i.exec(secret) ?? []
      if (credentials && looksLikeToken(credentials)) this.ofValue.add(credentials)
    }
  }

  private addOpen(text: string): void {
    if (isCommonplace(text) || !isDistinctive(text)) this.openTexts.add(text)
  }

  /** Whether `add` has found a secret in this text, or has cleared it as the message of an error. */
  has(text: unknown): boolean {
    return this.spans.has(text as string)
  }

  private learn(): void {
    this.areAny = true
    if (this.masked.size > 0) this.masked.clear()
  }

  /** Shows a literal of the pattern, and also the text that it is compared with if the two differ only in one secret. */
  showCompared(literal: string, text: string): void {
    const isWhereTheyDiffer = ([start, end]: Span): boolean =>
      literal.startsWith(text.slice(0, start)) && literal.endsWith(text.slice(end))
    const isSecretCompared = text.length <= LONG_TEXT && merged(this.secretsIn(text)).some(isWhereTheyDiffer)
    if (isSecretCompared) this.shown.add(literal).add(text)
    else if (!this.spans.has(literal)) this.spans.set(literal, [])
    this.addOpen(literal)
    this.masked.clear()
  }

  private repeatsIn(text: string): Span[] {
    if (this.ofEnvironment.size + this.ofValue.size === 0) return []
    const shown = [...this.shown]
    return findInLayers(text, (layer) => {
      const isHidden = ([start, end]: Span): boolean => !shown.some((each) => each.includes(layer.slice(start, end)))
      return this.ofValue.find(layer).filter(isHidden).concat(this.ofEnvironment.find(layer))
    })
  }

  private secretsIn(text: string): readonly Span[] {
    if (this.shown.has(text)) return this.repeatsIn(text)
    if (this.commonplace.has(text) && !this.openTexts.has(text)) return [[0, text.length]]
    return this.repeatsIn(text).concat(this.spans.get(text) ?? secretsWithin(text, OPEN))
  }

  mask(text: string): string {
    const masked = this.masked.get(text) ?? withSpansMasked(text, this.secretsIn(text))
    this.areAny ||= masked !== text
    // A text may pass twice, and the second time nothing is known of its setting.
    this.masked.set(masked, masked).set(text, masked)
    return masked
  }

  repeatedIn(text: string): string[] {
    return merged(this.repeatsIn(text)).map(([start, end]) => text.slice(start, end))
  }

  maskRepeats(text: string): string {
    return withSpansMasked(text, this.repeatsIn(text))
  }
}
