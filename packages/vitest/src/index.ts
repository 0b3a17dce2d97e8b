import { toMatchPattern } from '@patma/core/matchers'
import { expect } from 'vitest'

expect.extend({ toMatchPattern })

export * from '@patma/core'
