// The core outside Jest and Vitest, and its public surface.
import { runInNewContext } from 'node:vm'
import * as core from '@patma/core'
import * as matchers from '@patma/core/matchers'
import { build } from 'esbuild'
import { expect, test } from 'vitest'
import { Project } from '../support/project.js'

const REPORT =
  '$[0]: expected Number, received "x"\n\n- Pattern\n+ Received\n\n  [\n-   Number,\n+   "x",  // $[0]\n  ]'

test.each([
  ['expect', "import { expect } from 'expect'\nexpect.extend({ toMatchPattern })"],
  [
    '@playwright/test',
    "import { expect as base } from '@playwright/test'\nconst expect = base.extend({ toMatchPattern })",
  ],
])('the matcher extends the expect of %s', async (name, setUp) => {
  const project = new Project({
    'a.mjs': `import { toMatchPattern } from '@patma/core/matchers'\n${setUp}
      expect([1]).toMatchPattern([Number])
      expect(['x']).not.toMatchPattern([Number])
      try { expect(['x']).toMatchPattern([Number]) } catch (error) { console.log(error.message) }`,
  })
  const { code, output } = await project.addPatma().link('test', [name]).node(['a.mjs'], { NO_COLOR: '1' })
  expect([code, output.trimEnd()]).toEqual([0, REPORT])
})

test('assertPattern works in node:test', async () => {
  const project = new Project({
    'a.test.cjs': `const { test } = require('node:test')
      const { assertPattern } = require('@patma/core')
      test('passes', () => assertPattern([1], [Number]))
      test('fails', () => assertPattern(['x'], [Number]))`,
  })
  const { code, output } = await project.addPatma().node(['--test', '--test-reporter=tap', 'a.test.cjs'])
  expect(code).toBe(1)
  expect(output).toMatch(/# pass 1\n# fail 1\n/)
  expect(output.replace(/^ {4}/gm, '')).toContain(REPORT)
})

test('the exports are those of the contract, and no others', () => {
  expect(Object.keys(core).sort()).toEqual(
    'P PatternError PatternMismatchError assertPattern check inferPattern match matches printPattern readResponse'.split(
      ' ',
    ),
  )
  expect(Object.keys(matchers).sort()).toEqual([
    'toHaveBeenCalledWithPattern',
    'toHaveBeenLastCalledWithPattern',
    'toHaveBeenNthCalledWithPattern',
    'toMatchPattern',
    'toThrowPattern',
  ])
  const forms = `absent and any anywhere between capture closeTo each email endsWith equal exact group gt gte includes instance integer is isoDate
    isoDateTime iterable json lazy like lt lte matchArgs matcher named not nullable optional or partial record ref regex repeat rest
    serialized size startsWith substring unordered url uuid via when where withRest`
  expect(Object.keys(core.P).sort()).toEqual(forms.split(/\s+/))
})

test('the core bundles for a browser, with nothing of Node', async () => {
  const project = new Project({
    'entry.js': "export * from '@patma/core'; export * from '@patma/core/matchers'",
  }).addPatma()
  const { outputFiles } = await build({
    entryPoints: [project.path('entry.js')],
    bundle: true,
    platform: 'browser',
    globalName: 'patma',
    write: false,
  })
  const failure = runInNewContext(`${outputFiles[0].text}; patma.toMatchPattern.call({}, ['x'], [Number]).message()`)
  expect(failure).toBe(REPORT)
})
