const PER_WORD = 15
const [KNOWN, TRUE] = [1, 2]

/**
 * Caches yes-or-no answers, in two bits each. A question is a number that stands for, say, "does pattern 3 match item
 * 8?" Asking each once keeps nested searches polynomial, and gives a callback no chance to change its answer.
 */
export class Verdicts {
  private readonly words = new Map<number, number>()

  get(question: number): boolean | undefined {
    const bits = (this.words.get(Math.floor(question / PER_WORD)) ?? 0) >> (2 * (question % PER_WORD))
    return bits & KNOWN ? (bits & TRUE) !== 0 : undefined
  }

  set(question: number, verdict: boolean): boolean {
    const word = Math.floor(question / PER_WORD)
    const bits = (verdict ? KNOWN | TRUE : KNOWN) << (2 * (question % PER_WORD))
    this.words.set(word, (this.words.get(word) ?? 0) | bits)
    return verdict
  }
}
