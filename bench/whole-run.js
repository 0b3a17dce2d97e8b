// How long a user waits for a whole run of a suite.
import { medians, takeTurns } from './measure.js'
import { inProject } from './project.js'
import { ASSERTIONS, jobWith, runTests, TESTS_PER_FILE, testFile } from './suites.js'

const ROUNDS = 3
const FILES = 30
const TESTS = FILES * TESTS_PER_FILE

/** The milliseconds of each suite. `suites` has, by a suite's name, a function that gives the file with that number. */
function timeSuites(runner, suites, summary, args = []) {
  const names = Object.keys(suites)
  const files = {}
  for (const name of names) {
    for (let file = 0; file < FILES; file++) files[`${file}.${name}.test.js`] = suites[name](file)
  }
  return inProject(files, (project) => {
    const run = (name) => runTests(runner, project, [...args, `.${name}.test.js`], summary).milliseconds
    // Jest caches what it compiles, so its first runs are not counted.
    if (runner === 'Jest') for (const name of names) run(name)
    return medians(takeTurns(names, ROUNDS, run))
  })
}

function besideToMatchObject(runner, outcome, firstTestFor = () => undefined) {
  const suites = Object.entries(ASSERTIONS).map(([library, assertion]) => [
    library,
    () => testFile(runner, library, outcome, firstTestFor(assertion)),
  ])
  return timeSuites(runner, Object.fromEntries(suites), `${TESTS} ${outcome}`)
}

export const allPassing = (runner) => besideToMatchObject(runner, 'passed')

export const allFailing = (runner) => besideToMatchObject(runner, 'failed')

/** One assertion in each file fails once and is tried again, as in `waitFor`. */
export const oneRetried = (runner) =>
  besideToMatchObject(
    runner,
    'passed',
    (assertion) => `const jobs = [${jobWith('failed')}, ${jobWith('passed')}]
  const poll = () => expect(jobs.shift()).${assertion}
  try { poll() } catch { poll() }
  expect(jobs).toHaveLength(0)`,
  )

/** Both suites use patma and load Express in every file. They differ in the matcher of their one failure. */
export function afterOneFailure() {
  // Jest starts with a file that failed last time.
  const suiteWith = (assertion) => (file) => {
    const first = file === 0 ? `expect(${jobWith('failed')}).${assertion}` : undefined
    return `require('express')\n${testFile('Jest', 'patma', 'passed', first)}`
  }
  const suites = { patma: suiteWith(ASSERTIONS.patma), toEqual: suiteWith(`toEqual(${jobWith('passed')})`) }
  return timeSuites('Jest', suites, `1 failed, ${TESTS - 1} passed`, ['--runInBand'])
}
