import { expect } from 'vitest'
import './augment.js'
import { kit } from './kit.js'
import { toMatchInlineShapeSnapshot, toMatchShapeSnapshot } from './snapshots.js'
import { withTaskMeta } from './task-meta.js'

expect.extend({
  toMatchPattern: withTaskMeta(kit.toMatchPattern),
  toMatchShapeSnapshot: withTaskMeta(toMatchShapeSnapshot),
  toMatchInlineShapeSnapshot: withTaskMeta(toMatchInlineShapeSnapshot),
})
kit.installAsymmetric(expect)

export * from '@patma/core'
