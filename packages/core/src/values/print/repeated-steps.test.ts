import { expect, test } from 'vitest'
import { collapseRepeatedSteps } from './repeated-steps.js'

test.each([
  [`$${'.self'.repeat(1001)}`, '$(.self × 1,001)'],
  [`$.root${'.children.each()[0]'.repeat(300)}.children`, '$.root(.children.each()[0] × 300).children'],
  [`$${'["a.b"]'.repeat(6)}.ab`, '$(["a.b"] × 6).ab'],
  ['$.a.a.a.a.ab', '$.a.a.a.a.ab'],
  ['$[".a.a.a.a.a.a.a"].get(".b.b.b.b.b.b.b")', '$[".a.a.a.a.a.a.a"].get(".b.b.b.b.b.b.b")'],
])('repeated steps are written once (%#)', (path, collapsed) => {
  expect(collapseRepeatedSteps(path)).toBe(collapsed)
})
