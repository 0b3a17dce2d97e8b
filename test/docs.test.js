// Runs the code samples in the READMEs, the docs and the JSDoc.
import { execFileSync } from 'node:child_process'
import { cpSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { check, P } from '@patma/core'
import { build } from 'esbuild'
import { describe, expect, test } from 'vitest'
import { Project, root } from './support/project.js'
import { messageOf, RunnerProject } from './support/runners.js'
import { compile } from './support/typescript.js'

const read = (file) => readFileSync(join(root, file), 'utf8')
const filesIn = (folder, ending) =>
  readdirSync(join(root, folder), { recursive: true })
    .filter((file) => file.endsWith(ending))
    .map((file) => `${folder}/${file}`)

const pages = [
  'README.md',
  ...['core', 'jest', 'vitest'].map((name) => `packages/${name}/README.md`),
  ...filesIn('docs', '.md'),
]
const samples = pages.flatMap((page) =>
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

test.each(samples.filter((sample) => isWholeFile(sample) && !fileNameOf(sample)))(
  '$title runs as a file',
  async ({ code, failure }) => {
    const project = projectFor(code.includes("/jest')") ? 'jest30' : 'vitest4', {
      [code.includes('test(') ? 'a.test.js' : 'a.mjs']: code,
    })
    if (code.includes('test(')) {
      const { tests } = await project.results([], { NO_COLOR: '1' })
      expect(Object.values(tests).map(outcomeOf)).toEqual([failure])
    } else expect(await project.node(['a.mjs'])).toMatchObject({ code: 0 })
  },
)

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

test('the new kind of pattern on the architecture page works', async () => {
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

test("the README's comparison and code frame are what Vitest prints", async () => {
  const page = read('README.md')
  const { code } = samples.find(({ title }) => title === 'README.md 1')
  const project = projectFor('vitest4', {
    'users.test.ts': `${code}
      test('runner', () => {
        expect({ users }).toMatchObject({ users: expect.arrayContaining([expect.objectContaining({ id: 137, role: 'admin' })]) })
      })`,
  })
  const { output } = await project.run([], { NO_COLOR: '1' })
  const [ours, theirs] = [...output.matchAll(/^ FAIL .*\n([\s\S]*?)\n+ ❯ /gm)].map(([, report]) => report)
  const [left, right] = [...page.matchAll(/<td>\n\n```diff\n([\s\S]*?)\n```/g)].map(([, excerpt]) => excerpt)
  const [theirLines, ourLines] = [theirs, ours].map((report) => report.split('\n').length)
  expect(page).toContain(`<th>toMatchObject: ${theirLines} lines</th><th>patma: ${ourLines} lines</th>`)
  expect(theirs).toContain(left)
  expect(ours).toContain(right)
  expect(output).toContain(/^```text\n([\s\S]*?)^```/m.exec(page)[1])
})

test("the README's picture is of today's report", () => {
  expect(read('docs/report.svg')).toBe(
    execFileSync(process.execPath, [join(root, 'scripts/picture.js'), '--print'], { encoding: 'utf8' }),
  )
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
