import { installAsymmetric, matchers, withRecording, wrapEach } from '@patma/core/internal'
import { expect } from 'vitest'
import './augment.js'
import { wrapMatcher, wrapMethod } from './errors.js'
import { customTesters, shareAsymmetric } from './private-state.js'
import { recordingSupport } from './recording.js'
import { toMatchInlineShapeSnapshot, toMatchShapeSnapshot } from './snapshots.js'
import { withTaskMeta } from './task-meta.js'

const all = withRecording({ ...matchers, toMatchShapeSnapshot, toMatchInlineShapeSnapshot }, recordingSupport)

expect.extend(wrapEach(all, (matcher, name) => withTaskMeta(wrapMatcher(matcher, name))))
for (const name of Object.keys(all)) wrapMethod(name)
installAsymmetric(expect, customTesters)
shareAsymmetric()

export * from '@patma/core'
