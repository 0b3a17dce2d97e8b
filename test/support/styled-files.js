// Test files in many styles, with calls for patma to fill in and mend.
import * as fc from 'fast-check'

// In the code below, a comment or a line break may go at each `·`. `V` is the value under test.

const HEADERS = [
  '',
  '#!/usr/bin/env node\n',
  '/** @license MIT */\n',
  '/* @flow */ ',
  '// About this file.\n\n',
  '/// <reference types="node" />\n',
]

const IMPORTS = {
  module: [
    "import ·'@patma/vitest'·",
    "import ·{ ·check· } ·from ·'@patma/vitest'·",
    "import {\n  check,·\n  matches,·\n} from '@patma/core'",
    "import ·os ·from ·'node:os'·",
    "import {} from '@patma/core'",
  ],
  commonjs: [
    "require(·'@patma/core'·)·",
    "const ·{ ·check· } ·= ·require('@patma/core')·",
    "const { matches·, ...others } = require('@patma/core')",
    "const ·os = ·require(·'node:os')·",
  ],
}

/** Without a semicolon before them, most of these would continue the line above. */
const OTHER_CODE = [
  '[1, 2].forEach((n) => ·Math.abs(n)·)·',
  '(() => {·})()',
  '({ a: globalThis.a } = { a: 1 })',
  '`// not a comment`.trim()',
  "/\\/*'/.test('toMatchPattern()')",
  'Math.max(·1,   2·)',
]

const CALLS = [
  'expect(·V·)·.toMatchPattern(·)·',
  'expect(V)·.·toMatchPattern·(·)·',
  'await ·expect(Promise.resolve(V))·.resolves·.toMatchPattern(·)·',
  '[V].forEach((each) => ·expect(each).toMatchPattern(·)·)·',
  'if (V) ·expect(V).toMatchPattern(·)·',
  "expect(V).toMatchPattern(·{ ·id·: ·'old'·, ·count·: ·0· }·)·",
  'expect(V).toMatchPattern({·\n    gone: ·1·,·\n    list: [·(1)·, ·(5)·, ·2·],·\n    count: 3·\n  }·)',
  "expect(V).toMatchPattern({ list: [·1·], ·count: ·[·'a'·, ·'b'·]·, ·gone: 1·,· })",
  'expect(mock)·.toHaveBeenCalledWithPattern(·0·)·',
  'expect(V)·.toMatchInlineShapeSnapshot(·)·',
  'expect(V).toMatchInlineShapeSnapshot(·(·{ count: ·3 }·)·,·)·',
]

/** `random` gives whole numbers. */
function fileIn({ isModule, hasSemicolons, newline, hasBom, commentRate }, random) {
  const pick = (choices) => choices[random() % choices.length]
  const some = (choices) => choices.filter(() => random() % 3 === 0)
  let comments = 0
  const comment = (forms) => (random() % 100 < commentRate ? pick(forms).replace('N', `note ${++comments}`) : '')

  function statement(code, indentation = '', above = '') {
    const guard = !hasSemicolons && /^[[(`/]/.test(code) ? ';' : ''
    const inside = code.replaceAll('·', () => comment(['/* N */', '/* N, ) */', ' // N\n', '/* N\n */', '\n']))
    const before = comment(['// N\n', '/** N */\n', '\n// N\n\n']) + above
    const beside = comment([' // N', ' /* N */', ' /* N\n */ // and more'])
    return `${before}${indentation}${guard}${inside}${hasSemicolons ? ';' : ''}${beside}\n`
  }

  function testOf(call) {
    const isIgnored = random() % 4 === 0
    const code = call.replaceAll('V', isIgnored ? 'ignored' : 'value')
    const line = statement(code, '  ', isIgnored ? '  // prettier-ignore\n' : '')
    const around = () => (random() % 3 > 0 ? statement(pick(OTHER_CODE), '  ') : '')
    return statement(`test('a', async () => {\n${around()}${line}${around()}})`)
  }

  const text = [
    pick(hasBom ? HEADERS.filter((header) => !header.startsWith('#!')) : HEADERS),
    ...some(["'use strict'·"]).map((code) => statement(code)),
    ...some(IMPORTS[isModule ? 'module' : 'commonjs']).map((code, at) =>
      statement(code.replace(/check/, `check${isModule ? ' as' : ':'} check${at}`)),
    ),
    statement(pick(OTHER_CODE), '', pick(['', '// @ts-expect-error\n'])),
    statement('const value = { id: crypto.randomUUID(), count: 3, list: [1, 2] }, ignored = value, mock = vi.fn()'),
    statement('mock(1, 2)'),
    ...[CALLS[0], ...some(CALLS)].map(testOf),
  ].join('')
  return (hasBom ? '\uFEFF' : '') + text.replaceAll('\n', newline)
}

/** The folder `plain` has no Prettier. */
export const PRETTIER_CONFIGS = {
  'semi/.prettierrc': '{}',
  'no-semi/.prettierrc': '{ "semi": false, "singleQuote": true, "printWidth": 60 }',
}

export async function styledFiles(count, seed) {
  const style = fc.record({
    folder: fc.constantFrom('plain', 'semi', 'no-semi'),
    extension: fc.constantFrom('mjs', 'ts', 'cjs'),
    hasSemicolons: fc.boolean(),
    newline: fc.constantFrom('\n', '\r\n'),
    hasBom: fc.constantFrom(false, false, true),
    commentRate: fc.constantFrom(5, 30, 100),
    numbers: fc.iterator(fc.nat(), { minLength: Infinity }),
  })
  const styles = await fc.sample(fc.noBias(style), { numRuns: count, seed })
  return Object.fromEntries(
    styles.map(({ folder, extension, numbers, ...rest }, at) => {
      const text = fileIn({ ...rest, isModule: extension !== 'cjs' }, () => numbers.next().value)
      return [`${folder}/${at}.test.${extension}`, text]
    }),
  )
}
