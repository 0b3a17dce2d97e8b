// One assertion in a recording run.

import { describeThrown } from '../../engine/errors.js'
import type { AnyMatcher } from '../../matchers/frames.js'
import { type MatcherContext, type MatcherResult, PASSED } from '../../matchers/matcher-context.js'
import type { RecordingOrder, RecordingSupport } from '../../matchers/recording.js'
import { INLINE_MATCHER } from '../../source/shape-literal.js'
import { type MatcherCall, type Refusal, SourceReader } from '../../source/source.entry.js'
import { isError } from '../../values/inspect/classes.js'
import { maskSecrets } from '../../values/secrets/secrets.js'
import { noteRunningTest, variablesAt } from '../link/variables.js'
import { withCure } from '../refusals.js'
import { type Copy, copyOf } from './copy.js'
import { type Handling, handlingsIn } from './failure-handling.js'
import { isEmpty, type Subject, subjectOf } from './subjects.js'
import { type Facts, mark, recordedMismatch, whereabouts, writeVisit } from './visits.js'

interface RunnerContext extends MatcherContext {
  /** Under Vitest's `expect.poll`. */
  readonly poll?: boolean
  readonly currentTestName?: string | undefined
}

export interface Session extends RecordingOrder, RecordingSupport {
  /** The matchers without recording. */
  readonly matchers: Readonly<Record<string, AnyMatcher>>
  newError(): Error
  /** The secrets in the test's environment variables, at this moment. */
  secrets(): string[]
}

const LET_THROUGH = 'patma write let a failing assertion pass in order to record it, so this run is not a pass.'

const reader = new SourceReader()

export class RecordedAssertion {
  private readonly origin: Error
  private readonly call: MatcherCall | Refusal
  private readonly isEmpty: boolean

  constructor(
    private readonly session: Session,
    private readonly name: string,
    private readonly context: RunnerContext,
    private readonly args: unknown[],
  ) {
    const origin = context.promise || context.poll ? session.originOf(context) : undefined
    this.origin = origin ?? session.newError()
    this.call = reader.findCall(this.origin, name)
    this.isEmpty = isEmpty(name, args)
    noteRunningTest(context.currentTestName)
  }

  /** Passes if it has recorded a value that the command can act on, and otherwise gives the matcher's own result. */
  run(received: unknown): MatcherResult {
    const { name, args } = this
    if (this.context.isNot) {
      const result = this.isEmpty && name !== INLINE_MATCHER ? undefined : this.ordinary(name, received, ...args)
      if (!result || result.pass)
        this.leave('it is under .not, where no value shows what to rule out. Write it by hand.')
      return result ?? this.ordinary(name, received, ...args)
    }
    const { subject, result } = this.judge(received)
    const secrets = this.session.secrets()
    const copy = (): Copy => copyOf(subject.value, subject.pattern, secrets)
    if (result?.pass) {
      this.record({ outcome: 'passed' }, copy())
      return PASSED
    }

    const { call } = this
    const retryReason = this.retryReason()
    const obstacle = subject.obstacle ?? retryReason ?? ('reason' in call ? withCure(call) : undefined)
    if ('reason' in call || obstacle || this.isMeantToFail()) {
      this.leave(obstacle, retryReason !== undefined)
      return (name === INLINE_MATCHER && result) || this.ordinary(name, subject.received, ...args)
    }
    const mismatches = result?.mismatches?.map(recordedMismatch)
    const copied = copy()
    const mayLink = this.isEmpty && name !== INLINE_MATCHER
    const variables = mayLink ? variablesAt(call, subject.value, copied, secrets) : []
    this.record({ mismatches, omitted: result?.omitted, variables }, copied)
    return this.letThrough()
  }

  /** Runs the matcher. There is no result if the call has no pattern, or there is no value to match. */
  private judge(received: unknown): { subject: Subject; result?: MatcherResult } {
    const { name, args } = this
    try {
      const subject = subjectOf(name, this.context, received, args)
      const match = (): MatcherResult => this.ordinary('toMatchPattern', subject.value, subject.pattern)
      if (name !== INLINE_MATCHER) return this.isEmpty || subject.obstacle ? { subject } : { subject, result: match() }
      const result = this.ordinary(name, received, ...args)
      const failsPattern = !result.pass && subject.pattern !== undefined && !match().pass
      return {
        subject: failsPattern
          ? {
              ...subject,
              obstacle: 'the value fails the pattern that is passed before its shape. Fix that pattern by hand.',
            }
          : subject,
        result,
      }
    } catch (error) {
      this.leave(maskSecrets(isError(error) ? error.message : describeThrown(error), this.session.secrets()))
      throw error
    }
  }

  /** Why the test may pass in spite of this failure, as inside `waitFor`. Fixing the pattern would then break it. */
  private retryReason(): string | undefined {
    const handlings = this.handlings()
    if (this.context.poll || handlings.has('retried'))
      return 'it is retried until it passes, so no one value is the right one. Write it by hand.'
    if (this.isEmpty) return undefined
    if (handlings.has('caught')) return 'the test may catch its failure. If it does not, fix it by hand.'
    return this.session.hasAttemptsLeft(this.context)
      ? 'it failed only in an attempt that may be retried. Run it without retries.'
      : undefined
  }

  /** Records why the call is left to the user. A pattern that fails where it is meant to fail is not listed. */
  private leave(obstacle: string | undefined, isProvisional = false): void {
    if (!this.isMeantToFail()) this.record({ obstacle, isProvisional })
    else if (this.isEmpty)
      this.record({ obstacle: 'it is meant to fail, so its value is not the right one. Write it by hand.' })
  }

  private isMeantToFail(): boolean {
    return this.session.isMeantToFail(this.context) || this.handlings().has('meant')
  }

  private handlings(): Set<Handling | undefined> {
    return handlingsIn(this.origin, this.call, reader)
  }

  private ordinary(name: string, received: unknown, ...args: unknown[]): MatcherResult {
    return (this.session.matchers[name] as AnyMatcher).call(this.context, received, ...args)
  }

  private record(facts: Partial<Facts>, copy?: Copy): void {
    const { folder, runner } = this.session
    const outcome = this.isEmpty ? 'empty' : 'failed'
    writeVisit(folder, { matcher: this.name, runner, ...whereabouts(this.call, this.origin), outcome, ...facts }, copy)
  }

  /** The test goes on, but its file fails. Or else a task runner would cache a pass, and `posttest` would run. */
  private letThrough(): MatcherResult {
    this.session.failFile(LET_THROUGH)
    mark(this.session.folder, 'let-through')
    return PASSED
  }
}
