// The secrets among the texts that have been met so far, and the masking of any text by them.
import { counted } from '../text/text.js'
import { secretsByAssignment } from './assignments.js'
import { secretsByFormat } from './formats.js'
import { NONE } from './names.js'
import { Repeats } from './repeats.js'
import { OPEN, rankOf, type Sensitivity, secretsBySensitivity } from './sensitivity.js'
import { findInLayers, merged, type Span, withSpansMasked } from './spans.js'
import { isDistinctive } from './words.js'

/** All the secrets of a longer text are masked, but only those of its start are also looked for elsewhere. */
export const LONG_TEXT = 10_000
const [CLUE, MIN_FOR_CLUE] = [4, 16]

function secretsWithin(text: string, sensitivity: Sensitivity): Span[] {
  try {
    return findInLayers(text, (layer) =>
      secretsBySensitivity(layer, sensitivity).concat(
        secretsByFormat(layer),
        secretsByAssignment(layer, sensitivity.isInError),
      ),
    )
  } catch {
    // Only a text of many megabytes can exhaust the stack of a regular expression.
    return [[0, text.length]]
  }
}

export class SecretTexts {
  /** Of each text, the highest sensitivity that it was met with. */
  private readonly sensitivities = new Map<string, Sensitivity>()
  private readonly shown = new Set<string>()
  private readonly passwords: string[] = []
  private readonly ofValue = new Repeats()
  private readonly ofEnvironment = new Repeats()
  /** The items of a list repeat their keys, and often their values. */
  private readonly masked = new Map<string, string>()
  /** Whether a secret has been met or masked. */
  areAny = false

  constructor(private readonly environment: readonly string[]) {
    for (const secret of environment) this.ofEnvironment.add(secret)
  }

  /** Notes where a text stands. From now on its secrets are also masked inside other texts. */
  add(text: string, sensitivity: Sensitivity): void {
    const earlier = this.sensitivities.get(text)
    if (earlier && rankOf(earlier) >= rankOf(sensitivity)) return
    this.sensitivities.set(text, sensitivity)
    const spans = secretsWithin(text.slice(0, LONG_TEXT), sensitivity)
    if (spans.length > 0 || sensitivity.secrecy !== NONE) this.masked.clear()
    for (const [start, end, isPassword] of spans) {
      const secret = text.slice(start, end)
      this.areAny = true
      if (isPassword) this.passwords.push(secret)
      if (isDistinctive(secret)) this.ofValue.add(secret)
    }
  }

  /** Shows a literal of the pattern, and also the text that it is compared with if the two differ only in a secret. */
  showCompared(literal: string, text: string): void {
    const spans = text.length <= LONG_TEXT ? merged(this.secretsIn(text)) : []
    const [start, end] = [spans[0]?.[0], spans.at(-1)?.[1]]
    if (spans.length > 0 && literal.startsWith(text.slice(0, start)) && literal.endsWith(text.slice(end)))
      this.show([literal, text])
  }

  show(texts: readonly string[]): void {
    for (const text of texts) this.shown.add(text)
    this.masked.clear()
  }

  /** What may be said of the text's secret, if it has just one and is little else. */
  clueTo(text: string): string | undefined {
    const [span, another] = text.length <= LONG_TEXT ? merged(this.secretsIn(text)) : []
    if (!span || another || 2 * (span[1] - span[0]) < text.length) return undefined
    const secret = text.slice(span[0], span[1])
    const start = secret.slice(0, CLUE)
    const isGuarded = [...this.passwords, ...this.environment].some((each) => each.includes(start))
    const mayShow = secret.length >= MIN_FOR_CLUE && !isGuarded && /^[\w+/$.-]+$/.test(start)
    return `the secret has ${counted(secret.length, 'character')}${mayShow ? ` and starts with "${start}"` : ''}`
  }

  private repeatsIn(text: string): Span[] {
    if (this.ofEnvironment.size + this.ofValue.size === 0) return []
    const shown = [...this.shown]
    return findInLayers(text, (layer) => {
      const isHidden = ([start, end]: Span): boolean => !shown.some((each) => each.includes(layer.slice(start, end)))
      return this.ofValue.find(layer).filter(isHidden).concat(this.ofEnvironment.find(layer))
    })
  }

  private secretsIn(text: string, sensitivity = this.sensitivities.get(text) ?? OPEN): readonly Span[] {
    return this.repeatsIn(text).concat(this.shown.has(text) ? [] : secretsWithin(text, sensitivity))
  }

  /** With `length`, only the start of the text is masked and returned. */
  mask(text: string, length = text.length): string {
    if (length < text.length) {
      const start = text.slice(0, length)
      return withSpansMasked(start, this.secretsIn(start, this.sensitivities.get(text)))
    }
    const masked = this.masked.get(text) ?? withSpansMasked(text, this.secretsIn(text))
    this.areAny ||= masked !== text
    // A text may pass twice, and the second time nothing is known of its sensitivity.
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
