// How long a test waits for the first failure in its file, when it catches that failure as `waitFor` does.
import { join } from 'node:path'
import { medians, takeTurns } from './measure.js'
import { inProject } from './project.js'
import { ASSERTIONS, jobWith, runTests, TESTS_PER_FILE, testFile } from './suites.js'

const ROUNDS = 5

const timed = (library) => `const job = ${jobWith('failed')}
  const start = performance.now()
  try {
    expect(job).${ASSERTIONS[library]}
  } catch {
    process.stdout.write(\`caught after \${performance.now() - start} ms\\n\`)
  }`

function timeOnce(runner, library, packages) {
  const files = { 'a.test.js': testFile(runner, library, 'passed', timed(library)) }
  const { output } = inProject(files, (cwd) => runTests(runner, cwd, [], `${TESTS_PER_FILE} passed`), packages)
  return Number(/caught after (\S+) ms/.exec(output)[1])
}

/** The milliseconds with this build, with `toMatchObject`, and with the build of the `baseline` checkout if there is one. */
export function firstFailure(runner, baseline) {
  const contenders = {
    patma: ['patma'],
    toMatchObject: ['toMatchObject'],
    ...(baseline && { baseline: ['patma', join(baseline, 'packages')] }),
  }
  return medians(takeTurns(Object.keys(contenders), ROUNDS, (name) => timeOnce(runner, ...contenders[name])))
}
