// However a compiler moves lines and columns, with or without a source map, a call gets its own pattern or none.
// A code frame is held to less: it moves only within the call that the runner's own frame is on.
// Each value holds the key of the call that it is given to, which is the oracle. SEED and FILES search further.
import { describe, expect, test } from 'vitest'
import { framesOf, placeOf } from '../support/frames.js'
import { movedFiles } from '../support/moved-files.js'
import { RunnerProject } from '../support/runners.js'
import { leftIn, write } from '../support/write.js'

const NO_MAP = 'the stack trace does not lead to the call, as happens when a compiler gives no source maps'

const files = await movedFiles(Number(process.env.FILES ?? 5), Number(process.env.SEED ?? 1))
const filesFor = (...uses) => files.filter(({ use }) => uses.includes(use))

const OUTPUT_FOR = `const outputs = require('./outputs.json')
module.exports = (path) => outputs[require('node:path').basename(path)]`

const projectFor = (runner) =>
  new RunnerProject(runner, {
    ...Object.fromEntries(files.map(({ name, source }) => [name, source])),
    'outputs.json': JSON.stringify(Object.fromEntries(files.map(({ name, output }) => [name, output]))),
    'output-for.cjs': OUTPUT_FOR,
    'compiler.cjs': "exports.process = (_, path) => require('./output-for.cjs')(path)",
    'jest.config.json': JSON.stringify({
      setupFilesAfterEnv: ['@patma/jest'],
      transform: { '\\.test\\.js$': './compiler.cjs' },
      maxWorkers: 1,
    }),
    'vitest.config.mjs': `import { createRequire } from 'node:module'
      const outputFor = createRequire(import.meta.url)('./output-for.cjs')
      export default {
        plugins: [{ name: 'compiler', transform: (_, path) => outputFor(path) }],
        test: { globals: true, setupFiles: ['@patma/vitest'], isolate: false, maxWorkers: 1 },
      }`,
  })

const NAMES = /\.toMatch\w+\(/g
const CALLEE = 'expect(take()).toMatchPattern('
const keysIn = (text) => [...new Set(text.match(/\bk\d+\b/g))].join()
/** The `line:column` of each call's opening bracket. */
const placesIn = (text) =>
  text.split('\n').flatMap((line, at) => [...line.matchAll(NAMES)].map((name) => [at + 1, name.index + name[0].length]))

/** With a right map, only a call that was dropped from among like ones is an excuse. */
const mustBeFound = ({ hasMap, hasDeadCall }) => hasMap && !hasDeadCall

/** Holds the law for the files' edits, and gives the names of the files in which a call got none. */
function expectOwnEdits(project, edited) {
  const verdicts = edited.flatMap((file) => {
    const written = project.read(file.name).split(NAMES).slice(1).map(keysIn)
    return file.calls.map(({ key, isReached, passes }, at) => {
      const wanted = isReached && !passes ? key : ''
      return { file, call: `${file.name} ${key}`, wanted, got: written[at] }
    })
  })
  const wrong = verdicts.filter(({ file, wanted, got }) => got !== wanted && (got || mustBeFound(file)))
  expect(wrong.map(({ call, got }) => `${call} got ${got || 'none'}`)).toEqual([])
  return [...new Set(verdicts.filter(({ wanted, got }) => got !== wanted).map(({ file }) => file.name))]
}

test('for every use, some call is moved exactly onto another', () => {
  const landsOnAnother = ({ source, output }) => {
    const written = placesIn(source).map(String)
    return placesIn(output.code).some((place, at) => ![-1, at].includes(written.indexOf(String(place))))
  }
  expect(new Set(files.filter(landsOnAnother).map(({ use }) => use)).size).toBe(4)
})

describe.each(['jest30', 'vitest4'])('%s', (runner) => {
  const resultsOf = ({ testResults }, { name }) => testResults.find((result) => result.name.endsWith(`/${name}`))

  test('an inline shape goes to the call that ran', async () => {
    const project = projectFor(runner)
    const { json } = await project.results(['inline-'], { NO_COLOR: '1' })
    const unfilled = expectOwnEdits(project, filesFor('inline'))
    const failures = filesFor('inline').flatMap((file) => {
      const { message, assertionResults } = resultsOf(json, file)
      const messages = assertionResults.flatMap(({ failureMessages }) => failureMessages)
      return (messages.length > 0 ? messages : message ? [message] : []).map((text) => [file.name, text])
    })
    expect([...new Set(failures.map(([name]) => name))]).toEqual(unfilled)
    expect(failures.filter(([, text]) => !text.includes(`was not written, because ${NO_MAP}. Paste this`))).toEqual([])
  })

  test("a code frame is in the call that ran, and with no map in the one that the runner's frame is on", async () => {
    const project = projectFor(runner)
    const { json } = await project.results(['frame-'], { NO_COLOR: '1' })
    const frames = filesFor('frame').flatMap((file) =>
      resultsOf(json, file)
        .assertionResults.filter(({ status }) => status === 'failed')
        .map((failed) => {
          const calls = placesIn(file.source)
          const patternOf = ([line, column]) => `${file.name}:${line}:${column + '{ v: 0'.length}`
          const ran = calls[/received "k(\d+)"/.exec(failed.failureMessages[0])[1]]
          const runners = framesOf(project, failed).find(
            ({ name, place }) => name !== 'pattern' && place.startsWith(file.name),
          )
          const [line, column] = runners.place.split(':').slice(1).map(Number)
          const onLine = calls.filter((call) => call[0] === line)
          const atColumn = onLine.filter((call) => call[1] - CALLEE.length <= column && column < call[1])
          const allowed = file.hasMap
            ? [patternOf(ran)]
            : ['call', ...(atColumn.length > 0 ? atColumn : onLine).map(patternOf)]
          return { allowed, got: placeOf(project, failed) }
        }),
    )
    expect(frames.length).toBeGreaterThan(filesFor('frame').length)
    expect(frames.filter(({ allowed, got }) => !allowed.includes(got))).toEqual([])
  })

  test('patma write and --fix edit the call that ran', async () => {
    const project = projectFor(runner)
    const { output } = await write(project, ['--yes', '--fix', '--runs=1'], ['write-', 'fix-'])
    const unfilled = expectOwnEdits(project, filesFor('write', 'fix'))
    const left = leftIn(output)
    expect(new Set(left.flatMap((line) => /^ {2}(\S+):\d+ /.exec(line)?.[1] ?? []))).toEqual(new Set(unfilled))
    expect(new Set(left.filter((line) => line.startsWith('    ')))).toEqual(
      new Set([`    ${NO_MAP}. Turn them on, or write it by hand.`]),
    )
  })
})
