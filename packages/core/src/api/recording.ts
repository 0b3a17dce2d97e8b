/** The matchers as a runner should register them. */
export function withRecording<Matchers extends object>(matchers: Matchers, _runner: 'jest' | 'vitest'): Matchers {
  return matchers
}
