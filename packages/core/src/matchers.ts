import type { AdapterKit } from './api/adapter-kit.js'
import type { MatcherResult } from './api/matcher-context.js'
import { check } from './index.js'

const kit: AdapterKit = Reflect.get(check, Symbol.for('patma.adapterKit'))

/**
 * The matcher, for any `expect.extend`.
 * @example
 * expect.extend({ toMatchPattern })
 */
export const toMatchPattern: (this: unknown, received: unknown, pattern: unknown) => MatcherResult = kit.toMatchPattern
