// The frame that each runner prints, its annotation, and all that must stay as it is without one.
import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { framesOf, mismatchesOf, placeOf, testsOf, unmarked } from '../support/frames.js'
import { JESTS, messageOf, RunnerProject, VITESTS } from '../support/runners.js'

const FOLDER = 'my (new) [id]'
const ANNOTATING = { GITHUB_ACTIONS: 'true', GITHUB_STEP_SUMMARY: '', NO_COLOR: '1' }
const REPORT = '$.a: expected 2, received 1\n\n- Pattern\n+ Received\n\n  {\n-   a: 2,\n+   a: 1,  // $.a\n  }'

const typed = (imports, hasShapes) => ({
  [`${FOLDER}/a.test.tsx`]: `\uFEFF/** @jsxRuntime classic */ /** @jsx h */
${imports}
import { imported } from './patterns'
interface Unused {
  a: number
}
const h = (tag: string): object => ({ tag })
const constant = { a: ‹a constant›2 } as const
const base = { a: ‹a spread›2 } satisfies object
${testsOf({
  'a form': 'expect([{ a: 1 }]).toMatchPattern(P.each({\n    a: ‸2 as number,\n  }))',
  'a constant': 'expect({ a: 1 }).toMatchPattern(constant)',
  'a spread': 'expect({ a: 1 }).toMatchPattern({ ...base, b: P.absent })',
  'an import': 'expect({ a: 1 }).toMatchPattern(imported!)',
  TSX: "expect({ a: <p>it's</p> }).toMatchPattern({ a: { tag: ‸'b' } })",
  'beyond ASCII': "'é😀名'; expect({ é: '😀', a: 1 }).toMatchPattern({ é: '😀', a: ‸2 })",
  resolves: 'await expect(Promise.resolve({ a: 1 }))\n  .resolves\n  .toMatchPattern({\n    a: ‸2 })',
  rejects: 'await expect(Promise.reject({ a: 1 })).rejects.toThrowPattern({\n    a: ‸2 })',
  ...(hasShapes && {
    'an inline shape': 'expect({ a: 1 }).toMatchInlineShapeSnapshot(`\n  {\n    // \\`é\\`\n    a: ‸String,\n  }\n`)',
    'a later shape': 'await expect(Promise.resolve(1)).resolves.toMatchInlineShapeSnapshot(\n`‸String`)',
  }),
})}`.replaceAll('\n', '\r\n'),
  [`${FOLDER}/patterns.ts`]: '\uFEFFexport const imported: object = { a: ‹an import›2 }',
})

/** Asserts each test's top two frames, and the one annotation that each has. */
function expectFrames(project, { tests, output }, places) {
  const each = (find) => Object.fromEntries(Object.keys(places).map((title) => [title, find(tests[title], title)]))
  expect(Object.keys(tests).sort(), output).toEqual(Object.keys(places).sort())
  expect(each((test) => placeOf(project, test))).toEqual(places)

  const lineAt = (place) => project.read(place.split(':')[0]).split('\n')[place.split(':')[1] - 1]
  expect(each((test) => lineAt(framesOf(project, test)[1].place))).toEqual(
    each(() => expect.stringMatching(/expect\(|\.resolves|\.toMatchPattern\(/)),
  )
  const annotated = [...output.matchAll(/^::error file=(.*?),(?:.*?,)?line=(\d+)(?:,column=(\d+))?/gm)]
  expect(annotated.map(([, file, line, column]) => [decodeURIComponent(file), line, column].join(':')).sort()).toEqual(
    Object.values(places)
      .map((place) => project.path(project.isJest ? place.replace(/\d+$/, '') : place))
      .sort(),
  )
}

const TRANSFORMERS = {
  'babel-jest': (isModule) => ({
    presets: ['@babel/preset-typescript', '@babel/preset-react'],
    plugins: isModule ? [] : ['@babel/plugin-transform-modules-commonjs'],
  }),
  'ts-jest': (isModule) => ({
    useESM: isModule,
    diagnostics: false,
    tsconfig: { isolatedModules: true, jsx: 'react', target: 'es2022', module: isModule ? 'esnext' : 'commonjs' },
  }),
  '@swc/jest': () => ({ jsc: { parser: { syntax: 'typescript', tsx: true }, target: 'es2022' } }),
}

describe.each(JESTS)('%s', (runner) => {
  const flavours = Object.keys(TRANSFORMERS).flatMap((name) => ['commonjs', 'module'].map((type) => [name, type]))

  test.each(flavours)('with %s, %s', async (transformer, type) => {
    const isModule = type === 'module'
    const { files, places } = unmarked(typed("import { P } from '@patma/jest'", true))
    const jest = {
      transform: { '\\.tsx?$': [transformer, TRANSFORMERS[transformer](isModule)] },
      extensionsToTreatAsEsm: isModule ? ['.ts', '.tsx'] : [],
      reporters: ['default', 'github-actions'],
    }
    const project = new RunnerProject(runner, { ...files, 'package.json': JSON.stringify({ type, jest }) })
    const run = await project.results([], { ...ANNOTATING, NODE_OPTIONS: isModule ? '--experimental-vm-modules' : '' })
    expectFrames(project, run, places)
    // The GitHub reporter prints each failure again, in a group.
    const carets = [...run.output.split('::group::')[0].matchAll(/^ +> +(\d+) \|.*\r?\n +\| ( *)\^/gm)]
    expect(carets.map(([, line, gap]) => `${line}:${gap.length + 1}`).sort()).toEqual(
      Object.values(places)
        .map((place) => place.replace(/.*?:/, ''))
        .sort(),
    )
  })
})

test.each(VITESTS)('%s', async (runner) => {
  const imports = "import { P } from '@patma/vitest'; import { expect, test } from 'vitest'"
  const { files, places } = unmarked(typed(imports, runner !== 'vitest3'))
  const project = new RunnerProject(runner, files)
  const run = await project.results(['--reporter=github-actions'], ANNOTATING)
  expectFrames(project, run, places)
  const printed = [...run.output.matchAll(/^ ❯ pattern (.*)\n +\d+\|/gm)]
  expect(printed.map(([, place]) => place).sort()).toEqual(Object.values(places).sort())
})

const FAILS = 'expect({ a: 1 }).toMatchPattern({ a: 2 })'

/** The tests that pass hold their own assertions. */
const unchanged = (
  isJest,
) => `${isJest ? '' : "import { createRequire } from 'node:module'; import { beforeAll, vi } from 'vitest'; const require = createRequire(import.meta.url)"}
const fs = require('node:fs')
const caught = (action) => { try { action() } catch (error) { return error } }
const watching = (object, key, action) => {
  const [original, calls] = [object[key], []]
  const spy = (way) => (...given) => { calls.push(String(given.at(way === 'apply' ? -1 : 1)[0])); return Reflect[way](...given) }
  object[key] = new Proxy(original, { apply: spy('apply'), construct: spy('construct') })
  try { action() } finally { object[key] = original }
  return calls
}
expect.extend({ toSay: (pass) => ({ pass, message: () => '' }) })
test.${isJest ? 'failing' : 'fails'}('meant to fail', () => { ${FAILS} })
${testsOf({
  'a pass makes no stack': `const stacks = (action) => watching(globalThis, 'Error', action).length + watching(Error, 'captureStackTrace', action).length
    const passes = () => { expect(1).toMatchPattern(1); expect(1).not.toMatchPattern(2) }
    expect(stacks(passes)).toBe(stacks(() => { expect(true).toSay(); expect(false).not.toSay() }))
    expect(stacks(() => caught(() => ${FAILS}))).toBeGreaterThan(stacks(() => caught(() => expect(false).toSay())))`,
  counted: `expect.assertions(3)
    caught(() => ${FAILS})
    await expect(Promise.resolve(1)).resolves.toMatchPattern(2).catch(() => {})
    expect(1).toMatchPattern(1)`,
  "the runner's own error": `const [ours, theirs] = [caught(() => ${FAILS}), caught(() => expect(false).toSay())]
    expect(ours.stack).toContain('at pattern')
    expect([ours.constructor, Object.keys(ours), ours.message]).toEqual([theirs.constructor, [...Object.keys(theirs)${isJest ? '' : ", 'showDiff'"}], ${JSON.stringify(REPORT)}])`,
  asymmetric: 'expect(() => { throw 1 }).not.toEqual(expect.toThrowPattern(2))',
  plain: FAILS.replace('2', '‸2'),
  resolves: 'await expect(Promise.resolve({ a: 1 })).resolves.toMatchPattern({ a: ‸2 })',
  'resolves, with no place':
    'await expect(Promise.resolve({ a: 1 })).resolves.toMatchPattern(...[{ a: 2 }].map(Object))',
  not: 'expect(1).not.toMatchPattern(1)',
  malformed: 'expect(1).toMatchPattern(P.or())',
  ...(!isJest && {
    label: "expect({ a: 1 }, 'order').toMatchPattern({ a: ‸2 })",
    soft: 'expect.soft({ a: 1 }).toMatchPattern({ a: ‸2 }); expect.soft(1).not.toMatchPattern(1)',
    'soft resolves': 'await expect.soft(Promise.resolve({ a: 1 })).resolves.toMatchPattern({ a: ‸2 })',
    poll: 'let n = 0; await expect.poll(() => (n++ ? { a: 1, b: 1 } : { b: 2 }), { timeout: 200, interval: 1 }).toMatchPattern({ b: 1, a: ‸2 })',
    'poll that then throws':
      'let n = 0; await expect.poll(() => (n++ ? n.a.b : 1), { timeout: 200, interval: 1 }).toMatchPattern(2)',
    'poll that passes': 'let n = 0; await expect.poll(() => n++, { interval: 1 }).toMatchPattern(2)',
    'waitFor that passes': 'let n = 0; await vi.waitFor(() => expect(n++).toMatchPattern(2), { interval: 1 })',
    waitFor: 'await vi.waitFor(() => expect({ a: 1 }).toMatchPattern({ a: ‸2 }), { timeout: 20, interval: 1 })',
  }),
})}`

test.each([...JESTS, ...VITESTS])('%s keeps all else as it is', async (runner) => {
  const project = new RunnerProject(runner)
  const { files, places } = unmarked({ 'a.test.js': `\n${unchanged(project.isJest)}` })
  const { tests, output } = await project
    .writeTest('a.test.js', files['a.test.js'].slice(1))
    .results([], { NO_COLOR: '1' })

  const passing = ['meant to fail', 'a pass makes no stack', 'counted', "the runner's own error", 'asymmetric']
  const expectedOf = (title) =>
    passing.includes(title) || title.endsWith('passes')
      ? 'passed'
      : ((runner === 'vitest3' && title === 'poll' ? undefined : places[title]) ?? 'call')
  const each = (find) => Object.fromEntries(Object.keys(tests).map((title) => [title, find(title)]))
  expect(Object.keys(tests)).toHaveLength(project.isJest ? 10 : 18)
  expect(
    each((title) => placeOf(project, tests[title])),
    output,
  ).toEqual(each(expectedOf))
  expect(
    Object.values(tests)
      .flatMap((test) => test.failureMessages)
      .join(),
  ).not.toMatch(/node_modules\/@patma/)

  const reported = ['plain', 'resolves', 'resolves, with no place', ...(project.isJest ? [] : ['soft', 'waitFor'])]
  for (const title of reported) expect(messageOf(tests[title]), title).toBe(`Error: ${REPORT}`)
  if (runner === 'vitest3') return
  const location = project.path(places.plain)
  const mismatch = {
    kind: 'value',
    path: '$.a',
    patternPath: '$.a',
    expected: '2',
    received: '1',
    message: REPORT.split('\n')[0],
  }
  expect(mismatchesOf(tests.plain)).toEqual([{ ...mismatch, location }])
  expect(mismatchesOf(tests['resolves, with no place'])).toEqual([mismatch])
  if (!project.isJest) expect(messageOf(tests.label)).toBe(`Error: order: ${REPORT}`)
})

test('the frame stays on the call where there are no files, as in a browser', async () => {
  const project = new RunnerProject('vitest4').writeTest(
    'a.test.js',
    `test('fails', () => { delete process.getBuiltinModule; ${FAILS} })`,
  )
  const { output } = await project.run([], { NO_COLOR: '1' })
  expect(output).toContain(`Error: ${REPORT}\n ❯ a.test.js:2:73\n`)
})

test('the frame in the docs is the one that Vitest prints', async () => {
  const page = readFileSync(new URL('../../docs/troubleshooting/code-frames.md', import.meta.url), 'utf8')
  const [, code, frame] = /^```js\n(.*?)^```$.*?^```text\n(.*?)^```$/ms.exec(page)
  const project = new RunnerProject('vitest4', { 'users.test.js': code.replace('patma/vitest', '@patma/vitest') })
  expect((await project.run([], { NO_COLOR: '1' })).output).toContain(frame)
})
