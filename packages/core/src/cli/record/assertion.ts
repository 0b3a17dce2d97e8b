// One assertion in a recording run.

import { describeThrown } from '../../engine/errors.js'
import type { AnyMatcher } from '../../matchers/frames.js'
import { type MatcherContext, type MatcherResult, PASSED } from '../../matchers/matcher-context.js'
import type { Realm, RecordingOrder, Runner } from '../../matchers/recording.js'
import { INLINE_MATCHER } from '../../source/shape-literal.js'
import { callSiteOf, SourceReader } from '../../source/source.entry.js'
import { isError } from '../../values/classes.js'
import { type Copy, copyOf } from './copy.js'
import { handlingsIn } from './failure-handling.js'
import { isEmpty, type Subject, subjectOf } from './subjects.js'
import { digestOf, type Facts, writeVisit } from './visits.js'

export interface RunnerContext extends MatcherContext {
  /** Jest's, and Vitest's. After `.resolves` and `.rejects`, only an error that was made earlier shows the call. */
  readonly error?: Error
  readonly assertion?: { readonly __flags?: { readonly error?: Error } }
  readonly poll?: boolean
  readonly testFailing?: boolean
  readonly task?: { readonly fails?: boolean }
  readonly snapshotState?: { save: unknown; _updateSnapshot: string }
}

export interface Session extends RecordingOrder, Realm {
  readonly runner: Runner
  readonly matchers: Readonly<Record<string, AnyMatcher>>
}

const reader = new SourceReader()

export class RecordedAssertion {
  private readonly stack: string
  private readonly isEmpty: boolean

  constructor(
    private readonly session: Session,
    private readonly name: string,
    private readonly context: RunnerContext,
    private readonly args: unknown[],
  ) {
    const origin = context.promise || context.poll ? (context.error ?? context.assertion?.__flags?.error) : undefined
    this.stack = origin?.stack ?? session.stack()
    this.isEmpty = isEmpty(name, args)
  }

  /** Passes if it has recorded a value that the command can act on, and otherwise gives the matcher's own result. */
  run(received: unknown): MatcherResult {
    const { name, args } = this
    if (this.context.isNot) {
      const result = this.isEmpty && name !== INLINE_MATCHER ? undefined : this.ordinary(name, received, ...args)
      if (!result || result.pass) this.leave('it is under .not')
      return result ?? this.ordinary(name, received, ...args)
    }
    const { subject, result } = this.judge(received)
    const copy = (): Copy => copyOf(subject.value, subject.pattern)
    if (result?.pass) return this.record({ outcome: 'passed' }, copy())

    const call = reader.findCall(this.stack, name)
    const retrying = this.retrying()
    const obstacle = subject.obstacle ?? retrying ?? ('reason' in call ? call.reason : undefined)
    if ('reason' in call || obstacle || this.isMeantToFail()) {
      this.leave(obstacle, retrying !== undefined)
      return (name === INLINE_MATCHER && result) || this.ordinary(name, subject.received, ...args)
    }
    return this.record(
      { digest: digestOf(call.file.text), mismatches: result?.mismatches, omitted: result?.omitted },
      copy(),
    )
  }

  /** There is no result without a pattern and a value. */
  private judge(received: unknown): { subject: Subject; result?: MatcherResult } {
    const { name, args } = this
    try {
      const subject = subjectOf(name, this.context, received, args)
      const match = (): MatcherResult => this.ordinary('toMatchPattern', subject.value, subject.pattern)
      if (name !== INLINE_MATCHER) return this.isEmpty || subject.obstacle ? { subject } : { subject, result: match() }
      const result = this.ordinary(name, received, ...args)
      const failsPins = !result.pass && subject.pattern !== undefined && !match().pass
      return { subject: failsPins ? { ...subject, obstacle: 'the value fails its pins' } : subject, result }
    } catch (error) {
      this.leave(isError(error) ? error.message : describeThrown(error))
      throw error
    }
  }

  /** Letting such a failure through would take a passing test for one that needs mending. */
  private retrying(): string | undefined {
    const handlings = handlingsIn(this.stack, reader)
    if (this.context.poll || handlings.has('retried'))
      return 'it is retried until it passes, so no one value is the right one'
    if (this.isEmpty) return undefined
    if (handlings.has('caught')) return 'the test may catch its failure'
    return this.session.hasAttemptsLeft(this.context) ? 'it failed only in an attempt that may be retried' : undefined
  }

  /** A pattern that fails where it is meant to needs no word. */
  private leave(obstacle: string | undefined, isProvisional = false): void {
    if (!this.isMeantToFail()) this.record({ obstacle, isProvisional })
    else if (this.isEmpty) this.record({ obstacle: 'it is meant to fail' })
  }

  private isMeantToFail(): boolean {
    const { testFailing, task } = this.context
    const isFailing = this.session.runner === 'vitest' ? (task ?? vitestTask())?.fails : testFailing
    return isFailing || handlingsIn(this.stack, reader).has('meant')
  }

  private ordinary(name: string, received: unknown, ...args: unknown[]): MatcherResult {
    return (this.session.matchers[name] as AnyMatcher).call(this.context, received, ...args)
  }

  private record(facts: Partial<Facts>, copy?: Copy): MatcherResult {
    const { folder, runner } = this.session
    const outcome = this.isEmpty ? 'empty' : 'failed'
    writeVisit(folder, { matcher: this.name, runner, site: callSiteOf(this.stack), outcome, ...facts }, copy)
    return PASSED
  }
}

/** Vitest 3 does not tell a matcher its test. */
const vitestTask = (): RunnerContext['task'] => Reflect.get(globalThis, '__vitest_worker__')?.current
