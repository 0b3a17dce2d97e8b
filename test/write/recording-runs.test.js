// The runs in which `patma write` records values, as the test command and a task runner see them.
import { existsSync } from 'node:fs'
import { expect, test } from 'vitest'
import { RunnerProject } from '../support/runners.js'
import { CLI, testCommand } from '../support/write.js'

const NOTE = '  Some tests failed, so later calls in them may have been missed.'

/** Each run of `npm test` is in the next of the `stages`, and `posttest` notes those that have passed. */
function projectWith(runner, stages, flags) {
  const project = new RunnerProject(runner)
  const scripts = {
    test: `echo >> runs && RUN=$(wc -l < runs) ${[...testCommand(project), ...flags].join(' ')}`,
    posttest: 'wc -l < runs >> passed',
  }
  const failing = project.isJest ? 'test.failing' : 'test.fails'
  // In TypeScript, Vitest 3 puts the frame of `.rejects` inside the argument of `expect`.
  const [file, bareImport] = project.isJest ? ['a.test.js', ''] : ['a.test.ts', "import '@patma/vitest'"]
  return project
    .write({ 'package.json': JSON.stringify({ scripts, jest: { transform: {} } }) })
    .writeTest(
      file,
      `${bareImport}
const stage = ${JSON.stringify(stages)}[process.env.RUN - 1]
const wrong = stage === 'let through' || stage === 'failed test'
expect(stage === 'outside a test' ? 'b' : 'a').toMatchPattern('a')
const knownBug = ${failing}
knownBug('an alias', () => {
  expect(1).toMatchPattern(2)
})
test('rejects', async () => {
  if (wrong) await expect(Promise.reject('no')).rejects.toMatchPattern()
})
test('another assertion', () => expect(stage).not.toBe('failed test'))`,
    )
    .writeTest(
      'b.test.js',
      `test('another file', () => {
  if (process.env.RUN == 1) expect(2).toMatchPattern(1)
})`,
    )
}

test.each([
  ['jest29', ['let through', 'failed test'], ['--runInBand', '--bail']],
  ['jest30', ['let through', 'failed test', 'passes'], ['--maxWorkers=2', '--workerIdleMemoryLimit=1GB']],
  ['vitest3', ['let through', 'failed test'], ['--bail=1', '--no-file-parallelism', '--pool=threads']],
  ['vitest4', ['let through', 'failed test', 'passes', 'outside a test'], ['--pool=threads']],
  ['vitest5', ['let through'], ['--no-isolate', '--no-file-parallelism', '--dangerouslyIgnoreUnhandledErrors']],
])(
  '%s: a run in which a failure was let through is no pass, and the command goes on',
  async (runner, stages, flags) => {
    const project = projectWith(runner, stages, flags)
    const options = ['--fix', '--dry-run', `--runs=${stages.length}`]
    const { code, output } = await project.node([CLI, 'write', ...options, '--', 'npm', 'test'], { NO_COLOR: '1' })

    const passed = existsSync(project.path('passed')) ? project.read('passed').trim().split('\n') : []
    expect(passed.map((run) => stages[run - 1])).toEqual(stages.filter((stage) => stage === 'passes'))
    const [progress] = output.split('\n\n')
    expect(progress.split('\n')).toEqual(
      stages.flatMap((stage, at) => [
        `Run ${at + 1} of ${stages.length}: npm test`,
        ...(stage === 'failed test' ? [NOTE] : []),
      ]),
    )
    // The test under an alias is not fixed, and `.rejects` is not taken for a failure that is meant.
    expect(output.match(/^(\+ .*|Left for you:)$/gm), output).toEqual([
      ...(stages.includes('outside a test')
        ? ["+ expect(stage === 'outside a test' ? 'b' : 'a').toMatchPattern(String)"]
        : []),
      "+   if (wrong) await expect(Promise.reject('no')).rejects.toMatchPattern('no')",
      '+   if (process.env.RUN == 1) expect(2).toMatchPattern(2)',
    ])
    expect(code).toBe(0)
  },
)
