import { check } from '@patma/core'
import type { AdapterKit } from '../../core/src/api/adapter-kit.js'

export type { MatcherContext, MatcherResult, Stored } from '../../core/src/api/adapter-kit.js'

export const kit: AdapterKit = Reflect.get(check, Symbol.for('patma.adapterKit'))
