// The secrets among the texts that have been met so far, and the masking of any text by them.
import { secretsByAssignment } from './assignments.js'
import { findInLayers, layersOf } from './escapes.js'
import { secretsByFormat } from './formats.js'
import { Repeats } from './repeats.js'
import { OPEN, type Setting, secretsBySetting } from './setting.js'
import { merged, type Span, withSpansMasked } from './spans.js'
import { isCommonplace, isDistinctive } from './words.js'

/** A longer text is not shown for being compared with a literal. */
const MAX_SHOWN = 10_000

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
    const spans = bySetting.concat(text.length > 4 && findsRepeats ? secretsWithin(text, setting) : [])
    if (spans.length > 0 || setting.isInError) this.spans.set(text, merged(spans.concat(this.spans.get(text) ?? [])))
    if (spans.length > 0) this.learn()
    if (!findsRepeats) return
    for (const [start, end] of spans) {
      const secret = text.slice(start, end)
      // The credentials of `Token abc123` may be repeated without their scheme.
      if (isDistinctive(secret)) this.ofValue.add(/^[A-Z]\w+ (\S{8,})$/.exec(secret)?.[1] ?? secret)
      else if (secret !== text) for (const layer of layersOf(secret)) this.commonplace.add(layer)
    }
  }

  private addOpen(text: string): void {
    if (isCommonplace(text) || !isDistinctive(text)) this.openTexts.add(text)
  }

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
    const isSecretCompared = text.length <= MAX_SHOWN && merged(this.secretsIn(text)).some(isWhereTheyDiffer)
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
