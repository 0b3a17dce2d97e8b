// Runs the code samples in the READMEs, the docs and the JSDoc.
import { join } from 'node:path'
import { check, P } from '@patma/core'
import { build } from 'esbuild'
import { describe, expect, test } from 'vitest'
import { Project, root } from '../support/project.js'
import { messageOf } from '../support/runners.js'
import { runSamples, sampleProject } from '../support/sample-project.js'
import { fileNameOf, isForContributors, samplesInJsdoc, samplesOnPage } from '../support/samples.js'
import { pages, read, sources } from './files.js'

// The guide's samples build on each other, so it has a test of its own.
const GUIDE = 'docs/start/guide.md'
const samples = pages.filter((page) => page !== GUIDE).flatMap((page) => samplesOnPage(page, read(page)))

const examples = sources.flatMap((file) => samplesInJsdoc(file, read(file)))

const outcomeOf = (result) => (result.status === 'passed' ? undefined : messageOf(result).replace(/^\w*Error: /, ''))

test('the samples compile, and pass or fail as the docs show', async () => {
  const programs = [...samples, ...examples].filter((sample) => !isForContributors(sample))
  const { typeErrors, failures } = await runSamples(programs)

  expect(programs.length).toBeGreaterThan(90)
  expect.soft(typeErrors).toBe('')
  expect(programs.map((sample) => [sample.title, failures.get(sample)?.message])).toEqual(
    programs.map(({ title, failure }) => [title, failure]),
  )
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
    ['vitest5', vitestConfig, ['node_modules/vitest/vitest.mjs', 'run']],
    ['jest30', jestConfig, ['--experimental-vm-modules', 'node_modules/jest/bin/jest.js']],
  ])('can be followed with %s', async (runner, config, command) => {
    const shop = sampleProject(runner, { [fileNameOf(config)]: config, 'shop.test.js': `${firstTest}\n` })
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

test('the new form of P in CONTRIBUTING.md works', async () => {
  const { code } = samples.find((sample) => fileNameOf(sample.code) === 'multiple-of.ts')
  const outfile = new Project().addPatma().path('multiple-of.mjs')
  const stdin = { contents: code, loader: 'ts', resolveDir: join(root, 'packages/core/src/patterns/forms') }
  await build({ stdin, outfile, bundle: true, format: 'esm', packages: 'external' })
  const { multipleOf } = await import(outfile)
  expect(check([6, 7], P.each(multipleOf(3))).mismatches.map(({ message }) => message)).toEqual([
    '$[1]: expected P.multipleOf(3), received 7',
  ])
})

test('the comparison with toMatchObject counts the lines that Vitest prints', async () => {
  const { code } = samples.find((sample) => sample.code.includes('id: 137'))
  const project = sampleProject('vitest5').writeTest(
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
  expect(read('docs/troubleshooting/reports.md')).toMatch(
    new RegExp(`That is ${ours} lines\\. .* Vitest prints ${theirs} lines`),
  )
})

test('imports point one way', () => {
  const ofValues = ['text', 'inspect', 'http', 'kinds', 'contents', 'print', 'secrets', 'slips']
  const above = ['types', 'engine', 'patterns', 'report', 'shape', 'source', 'api', 'matchers', 'cli']
  const layers = [...ofValues.map((name) => `values/${name}`), ...above]
  const layerOf = (file) => layers.findIndex((layer) => file.startsWith(`packages/core/src/${layer}/`))
  const upward = sources
    .filter((file) => file.startsWith('packages/core') && layerOf(file) >= 0)
    .flatMap((file) =>
      [...read(file).matchAll(/from '(\.[^']+)'/g)].map(([, specifier]) => [file, join(file, '..', specifier)]),
    )
    .filter(([file, imported]) => layerOf(imported) < 0 || layerOf(imported) > layerOf(file))
  expect(upward).toEqual([])
})
