// The command from start to end: run, plan, ask, write, and run again.

import { maskSecrets } from '../values/secrets/secrets.js'
import { counted, escapeText } from '../values/text/text.js'
import { describeChange, describeLeftovers, paint } from './display.js'
import type { Options } from './options.js'
import { type Change, Planner } from './plan.js'
import { Progress } from './progress.js'
import { projectAround } from './project.js'
import { ask, hasTerminal } from './prompt.js'
import type { Visit } from './record/visits.js'
import { saveAll } from './save.js'
import { lossesOf, missingMatcherAdvice, nothingReached, summaryOf } from './summary.js'
import { TestRuns } from './test-runs.js'

const UNREAD_VARIABLES =
  "  At some calls the test's variables could not be read, so those patterns have types in their place. Reading them needs a source map that leads to the test's file, and is given up in a long loop."

const say = (text: string): void => console.log(text)

/** Gives the exit status. */
export async function write(options: Options): Promise<number> {
  const { command, runs, isFixing, acceptsAll, isDryRun } = options
  const commandLine = escapeText(maskSecrets(command.join(' ')))
  const project = projectAround(process.cwd())
  const tests = new TestRuns(options, project)
  const startedAt = Date.now()
  let visits: Visit[] = []
  let status = 0
  for (let run = 1; run <= runs; run++) {
    say(`Run ${run} of ${runs}: ${commandLine}`)
    const recorded = await new Progress().during('still running', tests.record(run))
    visits = visits.concat(recorded.visits)
    status ||= recorded.status
    // No call was recorded, so this run's status is that of an ordinary one.
    if (visits.length === 0) {
      say(nothingReached(recorded, isFixing))
      return status
    }
    if (recorded.status !== 0) say(paint.dim('  Some tests failed, so later calls in them may have been missed.'))
    const advice = run === runs && missingMatcherAdvice(recorded)
    if (advice) say(advice)
  }

  if (visits.some(({ variables }) => variables === null)) say(paint.dim(UNREAD_VARIABLES))
  const plan = await new Planner(visits, project, startedAt, options.isPartial).plan()
  const mayWrite = !isDryRun && (acceptsAll || hasTerminal())
  const accepted = await review(plan.changes, runs, mayWrite && !acceptsAll)
  const written = mayWrite ? saveAll(accepted, plan) : []
  if (plan.leftovers.length > 0) say(describeLeftovers(plan.leftovers))
  if (!mayWrite) {
    const cure = isDryRun ? 'this is a dry run' : 'there is no terminal to ask in. To accept everything, add --yes'
    say(
      plan.changes.length > 0
        ? `\n${lossesOf(plan.changes)}${counted(plan.changes.length, 'change')} not written: ${cure}.`
        : '\nNothing to write.',
    )
    return isDryRun ? 0 : status || Number(plan.changes.length + plan.leftovers.length > 0)
  }

  say(`\nLast run, of the tests as they are: ${commandLine}`)
  const lastStatus = await tests.check()
  const summary = summaryOf(written, plan.changes.length - accepted.length, plan.leftovers.length)
  say(`\n${summary} ${lastStatus === 0 ? paint.green('The tests pass.') : paint.red('The tests fail.')}`)
  return lastStatus
}

async function review(changes: readonly Change[], runs: number, asks: boolean): Promise<Change[]> {
  const accepted: Change[] = []
  for (const [index, change] of changes.entries()) {
    const isImported = accepted.some(
      ({ file, importEdit }) => file === change.file && importEdit?.start === change.importEdit?.start,
    )
    say(describeChange(isImported ? { ...change, importEdit: undefined } : change, runs))
    const answer = asks ? await ask(`(${index + 1}/${changes.length})`) : 'accept'
    if (answer === 'quit') break
    if (answer === 'accept') accepted.push(change)
  }
  return accepted
}
