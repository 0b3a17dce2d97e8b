const PER_WORD = 15
const [KNOWN, TRUE] = [1, 2]

/**
 * A sparse table of verdicts, two bits each. Asking each question once keeps nested searches polynomial,
 * and gives a callback that changes its answer no second chance.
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
