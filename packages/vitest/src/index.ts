import { installAsymmetric, matchers, withRecording, wrapEach } from '@patma/core/internal'
import { expect } from 'vitest'
import './augment.js'
import { moveFramesOf, withLocations } from './frames.js'
import { hasAttemptsLeft } from './retries.js'
import { toMatchInlineShapeSnapshot, toMatchShapeSnapshot } from './snapshots.js'
import { withTaskMeta } from './task-meta.js'

const all = withRecording({ ...matchers, toMatchShapeSnapshot, toMatchInlineShapeSnapshot }, 'vitest', hasAttemptsLeft)

expect.extend(wrapEach(all, (matcher, name) => withTaskMeta(withLocations(matcher, name))))
for (const name of Object.keys(all)) moveFramesOf(name)
installAsymmetric(expect)

export * from '@patma/core'
