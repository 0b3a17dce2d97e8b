import { expect, test } from 'vitest'
import { collapseRepeatedSteps } from './repeated-steps.js'

const times = (count, ...steps) => Array(count).fill(steps).flat()

test.each([
  [times(1001, 'self'), '$(.self × 1,001)'],
  [['root', ...times(300, 'children', { form: 'each' }, 0), 'children'], '$.root(.children.each()[0] × 300).children'],
  [[...times(6, 'a.b'), 'ab'], '$(["a.b"] × 6).ab'],
  [[...times(4, 'a'), 'ab'], '$.a.a.a.a.ab'],
  [['.a.a.a.a.a.a.a', { mapKey: '.b.b.b.b.b.b.b' }], '$[".a.a.a.a.a.a.a"].get(".b.b.b.b.b.b.b")'],
])('repeated steps are written once (%#)', (path, collapsed) => {
  expect(collapseRepeatedSteps(path)).toBe(collapsed)
})
