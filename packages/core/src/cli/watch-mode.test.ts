import { expect, test } from 'vitest'
import { watchWordIn, withScriptsExpanded } from './watch-mode.js'

const SCRIPTS = {
  test: 'tsc && vitest',
  jest: 'jest --watchAll',
  outer: 'npm run jest',
  circle: 'npm run circle',
}

test.each([
  ['vitest -w', '-w'],
  ['npx vitest@4 watch orders', 'watch'],
  ['node node_modules/vitest/vitest.mjs --config a.js dev', 'dev'],
  ['npm test -- -w', '-w'],
  ['yarn test watch', 'watch'],
  ['pnpm outer', '--watchAll'],
  ['jest -w 2', undefined],
  ['pnpm -w exec vitest', undefined],
  ['npm test -w vitest-utils', undefined],
  ['vitest run watch', undefined],
  ['vitest --mode dev -t watch', undefined],
  ['npm run jest -- --watchAll=false', undefined],
  ['npm run jest --workspace other', undefined],
  ['npm run circle', undefined],
  ['yarn constructor', undefined],
])('%s', (line, word) => {
  expect(watchWordIn(withScriptsExpanded(line.split(' '), SCRIPTS))).toBe(word)
})
