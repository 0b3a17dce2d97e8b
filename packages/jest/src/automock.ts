import { check } from '@patma/core/internal'

// With the core mocked, every form of `P` would be `undefined`, and patterns would quietly mean something else.
if ('_isMockFunction' in check) {
  throw new Error(
    "Jest's automock has replaced patma with a mock. Add unmockedModulePathPatterns: ['/@?patma/'] to your Jest configuration.",
  )
}
