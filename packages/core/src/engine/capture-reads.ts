/**
 * Records when a `P.ref` or guard looked at each capture. If a failure never looked at a capture, binding that
 * capture another way cannot help, and the search need not try.
 */
export class CaptureReads {
  private total = 0
  private latest: Map<string, number> | undefined = undefined

  /** How many reads there have been. Pass it to `includeAny` later. */
  get count(): number {
    return this.total
  }

  note(names: readonly string[]): void {
    this.total++
    this.latest ??= new Map()
    for (const name of names) this.latest.set(name, this.total)
  }

  /** Whether any of these captures was read after `count` was `since`. */
  includeAny(names: readonly string[], since: number): boolean {
    if (this.total === since) return false
    for (const name of names) if ((this.latest?.get(name) ?? 0) > since) return true
    return false
  }
}
