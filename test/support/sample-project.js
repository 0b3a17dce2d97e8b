// Runs many code samples with one compiler, one Vitest and one Jest.
import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { root } from './project.js'
import { messageOf, RunnerProject } from './runners.js'
import { fileNameOf } from './samples.js'
import { compile } from './typescript.js'

/** A project with all that samples import: patma under both its names, some libraries, and the example's API. */
export function sampleProject(runner, files) {
  const project = new RunnerProject(runner, { 'package.json': '{ "type": "module" }', ...files })
  project.link('test', project.isJest ? [] : ['expect', 'sinon'])
  project.link('examples', ['cookie-parser', 'express', 'supertest', 'zod'])
  cpSync(join(root, 'examples/src'), project.path('src'), { recursive: true })
  return project.addBuilt('.', 'patma')
}

const FRAGMENTS = 'fragments.test.mts'
const FRAGMENT_IMPORTS = `import { assertPattern, check, inferPattern, match, matches, P, PatternError, PatternMismatchError, printPattern, readResponse } from '@patma/vitest'
import type { All, Binding, Captures, Cases, CheckResult, Each, Entries, Infer, Is, Matcher, Mismatch, MismatchKind, Pattern, ReadResponse } from '@patma/vitest'
import { toMatchPattern } from '@patma/core/matchers'
import { expect, test, vi } from 'vitest'
`

const isConfig = (code) => fileNameOf(code)?.includes('.config.')
const isCommonJs = (code) => /\brequire\(|\bmodule\.exports/.test(code)

function howToRun({ code }) {
  if (isConfig(code)) return fileNameOf(code).startsWith('jest') ? 'jest' : 'vitest'
  if (!/^(import|const .* = require)/m.test(code)) return 'fragment'
  if (code.includes("/jest')")) return 'jest'
  return code.includes("from 'vitest'") ? 'vitest' : 'node'
}

/**
 * Writes a sample into a folder of its own. A line such as `// shop.test.js` starts a file of that name. A
 * configuration on its own gets a test which needs the matchers.
 */
function writeFolder(project, folder, { code, language }) {
  const files = code.split(/^(?=\/\/ \S+\.m?[jt]s\n)/m).map((text) => [fileNameOf(text) ?? `a.test.${language}`, text])
  if (isConfig(code) && files.length === 1)
    files.push(['a.test.js', "test('a', () => expect(1).toMatchPattern(Number))"])
  files.push(['package.json', JSON.stringify({ type: isCommonJs(code) ? 'commonjs' : 'module' })])
  for (const [name, text] of files) project.write({ [`${folder}/${name}`]: text })
  if (code.includes("'./src/")) cpSync(project.path('src'), project.path(`${folder}/src`), { recursive: true })
}

/** `line` is the line of the sample, counted from 1, whose call failed. `linesBefore` of its file are not the sample's. */
function failureOf(result, linesBefore = 0) {
  if (result.status === 'passed') return undefined
  const [, name, message] = /^(\w*Error): ([\s\S]*)/.exec(messageOf(result)) ?? [0, undefined, messageOf(result)]
  const frames = [...result.failureMessages[0].matchAll(/^ +at .*\.test\.m?[jt]sx?:(\d+)/gm)]
  return { name, message, line: frames.at(-1)?.[1] - linesBefore }
}

/** The first failure of the tests in a folder. A file that did not load, or a folder that did not run, is one too. */
function failureIn(project, folder, { json, output }) {
  const files = json.testResults.filter(({ name }) => name.startsWith(project.path(`${folder}/`)))
  const tests = files.flatMap((file) => file.assertionResults)
  if (tests.length === 0) return { message: `No test ran: ${files[0]?.message ?? output}` }
  const failure = tests.map((test) => failureOf(test)).find(Boolean)
  // The docs show each sample as if it were at the root of its project.
  return failure && { ...failure, message: failure.message.replaceAll(`${folder}/`, '') }
}

async function runInVitest(fragments, wholeFiles) {
  const project = sampleProject('vitest4')
  for (const [folder, sample] of wholeFiles) writeFolder(project, folder, sample)

  let text = FRAGMENT_IMPORTS
  const linesBefore = new Map()
  for (const [, sample] of fragments) {
    linesBefore.set(sample, text.split('\n').length)
    text += `test('${sample.title}', async () => {\n${sample.code}})\n`
  }
  const configured = wholeFiles.filter(([, { code }]) => isConfig(code))
  const projects = [
    {
      esbuild: { jsx: 'automatic' },
      test: { pool: 'threads', exclude: ['node_modules', ...configured.map(([folder]) => folder)] },
    },
    ...configured.map(([folder, { code }]) => ({
      extends: `${folder}/${fileNameOf(code)}`,
      root: folder,
      test: { name: folder, globals: true },
    })),
  ]
  project.write({ [FRAGMENTS]: text, 'vitest.config.js': `export default ${JSON.stringify({ test: { projects } })}` })

  const run = await project.results([], { NO_COLOR: '1' })
  const failureOfFragment = (sample) =>
    run.tests[sample.title] ? failureOf(run.tests[sample.title], linesBefore.get(sample)) : { message: run.output }
  const failures = [
    ...fragments.map(([, sample]) => [sample, failureOfFragment(sample)]),
    ...wholeFiles.map(([folder, sample]) => [sample, failureIn(project, folder, run)]),
  ]
  return { project, failures }
}

async function runInJest(wholeFiles) {
  const project = sampleProject('jest30')
  for (const [folder, sample] of wholeFiles) writeFolder(project, folder, sample)
  const args = ['--runInBand', '--projects', ...wholeFiles.map(([folder]) => folder)]
  const hasEsm = wholeFiles.some(([, { code }]) => !isCommonJs(code))
  const run = await project.results(args, {
    NO_COLOR: '1',
    ...(hasEsm && { NODE_OPTIONS: '--experimental-vm-modules' }),
  })
  return wholeFiles.map(([folder, sample]) => [sample, failureIn(project, folder, run)])
}

async function runInNode(project, name, { code }) {
  const run = await project.write({ [`${name}.mjs`]: code }).node([`${name}.mjs`])
  return run.code === 0 ? undefined : { message: run.output }
}

/**
 * A sample with no import is a fragment, and becomes the body of a test. Any other is a whole file.
 *
 * Gives what TypeScript says of the fragments and of the files in TypeScript, and each sample's failure if it has one.
 */
export async function runSamples(samples) {
  const named = samples.map((sample, index) => [`sample-${index}`, sample])
  const thoseFor = (way) => named.filter(([, sample]) => howToRun(sample) === way)

  const { project, failures } = await runInVitest(thoseFor('fragment'), thoseFor('vitest'))
  failures.push(...(await runInJest(thoseFor('jest'))))
  for (const [name, sample] of thoseFor('node')) failures.push([sample, await runInNode(project, name, sample)])

  for (const [name, { code, language }] of [...thoseFor('vitest'), ...thoseFor('node')])
    if (language === 'ts') project.write({ [`${name}.mts`]: code })
  return { typeErrors: await compile(project, 7, { types: ['node'], noEmit: true }), failures: new Map(failures) }
}
