import { expect } from '@jest/globals'
import { installAsymmetric, matchers, withRecording } from '@patma/core/internal'
import './augment.js'
import './automock.js'
import { toMatchInlineShapeSnapshot, toMatchShapeSnapshot } from './snapshots.js'

expect.extend(withRecording({ ...matchers, toMatchShapeSnapshot, toMatchInlineShapeSnapshot }, 'jest'))
installAsymmetric(expect)

export * from '@patma/core'
