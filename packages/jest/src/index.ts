import { expect } from '@jest/globals'
import { installAsymmetric, matchers, withRecording, wrapEach } from '@patma/core/internal'
import './augment.js'
import './automock.js'
import { withPatternFrame } from './errors.js'
import { customTesters } from './private-state.js'
import { recordingSupport } from './recording.js'
import { toMatchInlineShapeSnapshot, toMatchShapeSnapshot } from './snapshots.js'

const all = withRecording({ ...matchers, toMatchShapeSnapshot, toMatchInlineShapeSnapshot }, recordingSupport)

expect.extend(wrapEach(all, withPatternFrame))
installAsymmetric(expect, customTesters)

export * from '@patma/core'
