import { expect } from '@jest/globals'
import { installAsymmetric, matchers, withRecording, wrapEach } from '@patma/core/internal'
import './augment.js'
import './automock.js'
import { withPatternFrame } from './frames.js'
import { hasAttemptsLeft } from './snapshot-test.js'
import { toMatchInlineShapeSnapshot, toMatchShapeSnapshot } from './snapshots.js'

const all = withRecording({ ...matchers, toMatchShapeSnapshot, toMatchInlineShapeSnapshot }, 'jest', hasAttemptsLeft)

expect.extend(wrapEach(all, withPatternFrame))
installAsymmetric(expect)

export * from '@patma/core'
