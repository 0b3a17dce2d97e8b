/** Runs what looks at a user's value, which may throw: a proxy can do so at any read. */
export function safely<Result>(look: (() => Result) | undefined): Result | undefined {
  try {
    return look?.()
  } catch {
    return undefined
  }
}
