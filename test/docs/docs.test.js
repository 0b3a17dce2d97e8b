// Runs the code samples in the READMEs, the docs and the JSDoc.
import { cpSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { check, P } from '@patma/core'
import { build } from 'esbuild'
import { describe, expect, test } from 'vitest'
import { Project, root } from '../support/project.js'
import { messageOf, RunnerProject } from '../support/runners.js'
import { compile } from '../support/typescript.js'

const read = (file) => readFileSync(join(root, file), 'utf8')
const filesIn = (folder, ending) =>
  readdirSync(join(root, folder), { recursive: true })
    .filter((file) => file.endsWith(ending))
    .map((file) => `${folder}/${file}`)

const pages = [
  'README.md',
  'CONTRIBUTING.md',
  'bench/README.md',
  'test/windows/README.md',
  ...['core', 'jest', 'vitest'].map((name) => `packages/${name}/README.md`),
  ...filesIn('docs', '.md'),
]
// The guide's samples build on each other, so it has a test of its own.
const GUIDE = 'docs/guide.md'
const samples = pages
  .filter((page) => page !== GUIDE)
  .flatMap((page) =>
    [...read(page).matchAll(/^```[jt]s\n([\s\S]*?)^```\n(?:```diff\n([\s\S]*?)\n```)?/gm)].map(
      ([, code, failure], index) => ({ title: `${page} ${index + 1}`, code, failure }),
    ),
  )
const fileNameOf = ({ code }) => /^\/\/ (\S+\.m?[jt]s)\n/.exec(code)?.[1]
const isWholeFile = ({ code }) => /^(import|const .* = require)/m.test(code)

const sources = ['core', 'jest', 'vitest']
  .flatMap((name) => filesIn(`packages/${name}/src`, '.ts'))
  .filter((file) => !file.endsWith('.test.ts'))
const examples = sources.flatMap((file) =>
  [...read(file).matchAll(/@example\n([\s\S]*?)\n *\*\//g)].map(([, text], index) => ({
    title: `${file} ${index + 1}`,
    code: text.replace(/^ *\* ?/gm, ''),
  })),
)

function projectFor(runner, files) {
  const project = new RunnerProject(runner, files).link('test', runner === 'jest30' ? [] : ['expect'])
  for (const file of ['package.json', 'dist'])
    cpSync(join(root, file), project.path(`node_modules/patma/${file}`), { recursive: true })
  return project
}

/** A project with the example's API in `src/`, as the guide sets it up. */
function shopFor(runner, files) {
  const project = projectFor(runner, files).link('examples', ['cookie-parser', 'express', 'supertest', 'zod'])
  cpSync(join(root, 'examples/src'), project.path('src'), { recursive: true })
  return project.write({ 'package.json': '{ "type": "module" }' })
}

const outcomeOf = (result) => (result.status === 'passed' ? undefined : messageOf(result).replace(/^\w*Error: /, ''))

test('the fragments compile, and pass or fail as the docs show', async () => {
  const fragments = [...samples.filter((sample) => !isWholeFile(sample) && !fileNameOf(sample)), ...examples]
  const names =
    'assertPattern, check, inferPattern, match, matches, P, PatternError, PatternMismatchError, printPattern, readResponse'
  const project = projectFor('vitest4', {
    'fragments.test.mts': `import { ${names} } from '@patma/vitest'
      import type { All, Binding, Captures, Cases, CheckResult, Each, Entries, Infer, Is, Matcher, Mismatch, MismatchKind, Pattern, ReadResponse } from '@patma/vitest'
      import { toMatchPattern } from '@patma/core/matchers'
      import { expect, test, vi } from 'vitest'
      ${fragments.map(({ title, code }) => `test('${title}', async () => {\n${code}\n})`).join('\n')}`,
  })
  expect(await compile(project, 7, { types: ['node'], noEmit: true })).toBe('')
  const { tests } = await project.results([], { NO_COLOR: '1' })
  expect(fragments.length).toBeGreaterThan(90)
  expect(fragments.map(({ title }) => [title, outcomeOf(tests[title])])).toEqual(
    fragments.map(({ title, failure }) => [title, failure]),
  )
})

const wholeFiles = samples.filter((sample) => isWholeFile(sample) && (fileNameOf(sample)?.includes('.test.') ?? true))
const runnerOf = ({ code }) =>
  code.includes("/jest')") ? 'jest30' : code.includes("from 'vitest'") ? 'vitest4' : 'node'

test.each(['jest30', 'vitest4'])('the test files for %s pass or fail as the docs show', async (runner) => {
  const files = wholeFiles.filter((sample) => runnerOf(sample) === runner)
  const names = files.map((sample, index) => fileNameOf(sample) ?? `${index}.test.js`)
  const texts = Object.fromEntries(files.map(({ code }, index) => [names[index], code]))
  const project = runner === 'jest30' ? projectFor(runner, texts) : shopFor(runner, texts).link('test', ['sinon'])
  const { json } = await project.results([], { NO_COLOR: '1' })
  const outcomesOf = (index) =>
    json.testResults.find(({ name }) => name === project.path(names[index])).assertionResults.map(outcomeOf)
  expect(files).not.toEqual([])
  expect(files.map(({ title }, index) => [title, outcomesOf(index)])).toEqual(
    files.map(({ title, failure }) => [title, [failure]]),
  )
})

test.each(wholeFiles.filter((sample) => runnerOf(sample) === 'node'))('$title runs in Node', async (sample) => {
  const { code, output } = await projectFor('vitest4', { 'a.mjs': sample.code }).node(['a.mjs'])
  expect(code, output).toBe(0)
})

describe('the guide', () => {
  /** The code blocks under a heading. */
  const blocksOf = (heading) => {
    const section = read(GUIDE)
      .split('\n## ')
      .find((text) => text.startsWith(heading))
    return [...section.matchAll(/^```\w+\n([\s\S]*?)\n```/gm)].map(([, text]) => text)
  }
  const [, vitestConfig] = blocksOf('1.')
  const [firstTest] = blocksOf('2.')
  const [refusalBug, refusal, frame] = blocksOf('3.')
  const [leakTest, leakBug, leak] = blocksOf('4.')
  const [orderTest, , written] = blocksOf('5.')
  const [shapeTest, shape] = blocksOf('6.')
  const [jestConfig] = blocksOf('With Jest')

  // Ids, times and salts are new in each run, and the report cuts a long one short.
  const withoutRandom = (text) => text?.replace(/"[\da-f:.TZ…-]{12,}"/g, '"random"')

  test.each([
    ['vitest4', vitestConfig, ['node_modules/vitest/vitest.mjs', 'run']],
    ['jest30', jestConfig, ['--experimental-vm-modules', 'node_modules/jest/bin/jest.js']],
  ])('can be followed with %s', async (runner, config, command) => {
    const shop = shopFor(runner, { [fileNameOf({ code: config })]: config, 'shop.test.js': `${firstTest}\n` })
    const env = { NO_COLOR: '1', NODE_OPTIONS: '--experimental-vm-modules' }
    const addTest = (code) => shop.write({ 'shop.test.js': `${shop.read('shop.test.js')}\n${code}\n` })

    async function runWith(bug) {
      const [from, to] = bug.split('\n').map((line) => line.slice('- '.length))
      const sound = shop.read('src/users.js')
      const { tests, output } = await shop.write({ 'src/users.js': sound.replace(from, to) }).results([], env)
      shop.write({ 'src/users.js': sound })
      return { outcomes: Object.values(tests).map(outcomeOf), output }
    }

    const refused = await runWith(refusalBug)
    expect(refused.outcomes).toEqual([refusal])
    if (!shop.isJest) expect(refused.output).toContain(frame)

    addTest(leakTest)
    expect((await runWith(leakBug)).outcomes.map(withoutRandom)).toEqual([undefined, withoutRandom(leak)])

    addTest(orderTest)
    const cli = 'node_modules/patma/dist/node/cli.cjs'
    const writing = await shop.node([cli, 'write', '--yes', '--', process.execPath, ...command])
    expect(writing.code, writing.output).toBe(0)
    expect(shop.read('shop.test.js')).toContain(written.replace(/^/gm, '  '))

    addTest(shapeTest)
    const { code, output } = await shop.node(command)
    expect(code, output).toBe(0)
    expect(shop.read('__snapshots__/shop.test.js.snap')).toContain(shape)
  })
})

test.each(samples.filter((sample) => fileNameOf(sample)?.includes('.config.')))(
  '$title registers the matchers',
  async (sample) => {
    const isJest = fileNameOf(sample).startsWith('jest')
    const files = {
      [fileNameOf(sample)]: sample.code,
      'a.test.js': "test('a', () => expect(1).toMatchPattern(Number))",
    }
    const { code, output } = await projectFor(isJest ? 'jest30' : 'vitest4', files).run(isJest ? [] : ['--globals'])
    expect(code, output).toBe(0)
  },
)

test('the new form of P in CONTRIBUTING.md works', async () => {
  const { code } = samples.find((sample) => fileNameOf(sample) === 'multiple-of.ts')
  const outfile = new Project().addPatma().path('multiple-of.mjs')
  const stdin = { contents: code, loader: 'ts', resolveDir: join(root, 'packages/core/src/patterns/forms') }
  await build({ stdin, outfile, bundle: true, format: 'esm', packages: 'external' })
  const { multipleOf } = await import(outfile)
  expect(check([6, 7], P.each(multipleOf(3))).mismatches.map(({ message }) => message)).toEqual([
    '$[1]: expected P.multipleOf(3), received 7',
  ])
})

describe('every public name', () => {
  const forms = Object.keys(P)
  const functions = [
    'check',
    'matches',
    'assertPattern',
    'match',
    'inferPattern',
    'printPattern',
    'readResponse',
    'PatternError',
    'PatternMismatchError',
  ]
  const missingFrom = (texts) =>
    [...forms.map((name) => `P\\.${name}`), ...functions].filter(
      (name) => !texts.some(({ code }) => new RegExp(`\\b${name}\\b`).test(code)),
    )

  test('has an example in the reference', () => {
    expect(missingFrom(samples.filter(({ title }) => /^docs\/(patterns|functions)/.test(title)))).toEqual([])
  })

  test('has an example in its JSDoc', () => {
    expect(missingFrom(examples)).toEqual([])
  })
})

test('links lead somewhere', () => {
  const anchorsOf = (page) =>
    [...read(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    )
  const broken = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\(([\w./-]+\.\w+)?(?:#([\w-]+))?\)/g)].filter(([, file, anchor]) => {
      const target = file ? join(page, '..', file) : page
      return read(target) === '' || (anchor && !anchorsOf(target).includes(anchor))
    }),
  )
  expect(broken.map(([link]) => link)).toEqual([])
})

test('the comparison with toMatchObject counts the lines that Vitest prints', async () => {
  const { code } = samples.find((sample) => sample.code.includes('id: 137'))
  const project = projectFor('vitest4', {}).writeTest(
    'users.test.js',
    `test('patma', () => {\n${code}})
    test('runner', () => {
      ${code.split('\n')[0]}
      expect({ users }).toMatchObject({ users: expect.arrayContaining([expect.objectContaining({ id: 137, role: 'admin' })]) })
    })`,
  )
  const { output } = await project.run([], { NO_COLOR: '1' })
  const [ours, theirs] = [...output.matchAll(/^ FAIL .*\n([\s\S]*?)\n+ ❯ /gm)].map(
    ([, text]) => text.split('\n').length,
  )
  expect(read('docs/reports.md')).toMatch(new RegExp(`That is ${ours} lines\\. .* Vitest prints ${theirs}\\.`))
})

test('imports point one way', () => {
  const layers = ['values', 'types', 'engine', 'patterns', 'report', 'shape', 'source', 'api', 'matchers', 'cli']
  const layerOf = (file) => layers.indexOf(file.split('/')[3])
  const upward = sources
    .filter((file) => file.startsWith('packages/core') && layerOf(file) >= 0)
    .flatMap((file) =>
      [...read(file).matchAll(/from '(\.[^']+)'/g)].map(([, specifier]) => [file, join(file, '..', specifier)]),
    )
    .filter(([file, imported]) => layerOf(imported) < 0 || layerOf(imported) > layerOf(file))
  expect(upward).toEqual([])
})
