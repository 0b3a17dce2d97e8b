import { expect } from '@jest/globals'
import { toMatchPattern } from '@patma/core/matchers'
import './augment.js'
import { kit } from './kit.js'
import { toMatchInlineShapeSnapshot, toMatchShapeSnapshot } from './snapshots.js'

expect.extend({ toMatchPattern, toMatchShapeSnapshot, toMatchInlineShapeSnapshot })
kit.installAsymmetric(expect)

export * from '@patma/core'
