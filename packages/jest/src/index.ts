import { expect } from '@jest/globals'
import './augment.js'
import { kit } from './kit.js'
import { toMatchInlineShapeSnapshot, toMatchShapeSnapshot } from './snapshots.js'

expect.extend({ toMatchPattern: kit.toMatchPattern, toMatchShapeSnapshot, toMatchInlineShapeSnapshot })
kit.installAsymmetric(expect)

export * from '@patma/core'
