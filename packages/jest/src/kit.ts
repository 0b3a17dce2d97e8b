import { toMatchPattern } from '@patma/core/matchers'
import type { AdapterKit } from '../../core/src/api/adapter-kit.js'

export type { MatcherContext, MatcherResult, ShapeAssertion, Stored } from '../../core/src/api/adapter-kit.js'

export const kit: AdapterKit = Reflect.get(toMatchPattern, Symbol.for('patma.adapterKit'))
