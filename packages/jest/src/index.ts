import { expect } from '@jest/globals'
import { toMatchPattern } from '@patma/core/matchers'

expect.extend({ toMatchPattern })

export * from '@patma/core'
