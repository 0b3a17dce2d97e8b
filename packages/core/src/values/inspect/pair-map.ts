/** A map whose keys are pairs of values, compared by identity. */
export class PairMap<Value> {
  private readonly rows = new Map<unknown, Map<unknown, Value>>()

  has(first: unknown, second: unknown): boolean {
    return this.rows.get(first)?.has(second) ?? false
  }

  get(first: unknown, second: unknown): Value | undefined {
    return this.rows.get(first)?.get(second)
  }

  set(first: unknown, second: unknown, value: Value): void {
    const row = this.rows.get(first)
    if (row) row.set(second, value)
    else this.rows.set(first, new Map<unknown, Value>().set(second, value))
  }

  delete(first: unknown, second: unknown): void {
    this.rows.get(first)?.delete(second)
  }
}
