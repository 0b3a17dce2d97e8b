import { installAsymmetric, matchers, withRecording } from '@patma/core/internal'
import { expect } from 'vitest'
import './augment.js'
import { toMatchInlineShapeSnapshot, toMatchShapeSnapshot } from './snapshots.js'
import { withTaskMeta } from './task-meta.js'

const all = withRecording({ ...matchers, toMatchShapeSnapshot, toMatchInlineShapeSnapshot }, 'vitest')

expect.extend(Object.fromEntries(Object.entries(all).map(([name, matcher]) => [name, withTaskMeta(matcher as never)])))
installAsymmetric(expect)

export * from '@patma/core'
