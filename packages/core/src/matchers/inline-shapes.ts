// The one place that decides what each inline call should hold, and whether that can be written.
import { loadEntry, newSourceReader } from '../source/load.js'
import { INLINE_MATCHER, type ShapeArguments } from '../source/shape-literal.js'
import type * as Source from '../source/source.entry.js'
import type { TestSelection } from '../source/test-selection.js'
import { type Proposal, pasteAdvice, proposalFor, type Sample } from './shape-proposal.js'

/** One run of a call. */
export interface Visit {
  readonly sample: Sample
  readonly given: ShapeArguments
  /** An error whose stack trace leads to the call in the source. */
  readonly origin: Error
  /** Whether its test has been tried again since. */
  isRetried(): boolean
  selection(): TestSelection
  /** A text that this value and the call's earlier ones all match, if the stored text will not do. */
  proposal?: Proposal
}

/** The cast is safe once `reader` exists, since that was loaded from the same bundle. */
const source = (): typeof Source => loadEntry('source') as typeof Source

/** The inline shapes of one test file's run. They are written at its end, when all the values are known. */
export class InlineShapes {
  private readonly calls = new Map<object, { call: Source.MatcherCall; visits: Visit[] }>()
  /** Visits whose call has not been looked up. That takes the parser, which is loaded only if something must be written. */
  private readonly unlocated: Visit[] = []
  private reader: Source.SourceReader | undefined

  /** `runningText` gives a file as the runner loaded it, if that can differ from what is on disk. */
  constructor(
    private readonly testPath: string,
    private readonly runningText?: (path: string) => string | undefined,
  ) {}

  /** The text that the visit's call should get, or nothing if the value matches the stored text and that can stay. */
  propose(visit: Visit, isMatch: boolean): Proposal | undefined {
    if (isMatch && !this.reader) return void this.unlocated.push(visit)
    this.reader ??= newSourceReader(this.runningText)
    for (const each of this.unlocated.splice(0)) this.locate(each)

    const { sample, given } = visit
    const call = this.locate(visit)
    const earlier = 'reason' in call ? [] : this.visitsOf(call).slice(0, -1)
    const last = earlier.at(-1)?.proposal
    if (isMatch && !last) return undefined

    const samples = earlier.map((each) => each.sample)
    const { text, reason } =
      last && sample.matches(last.text) ? last : proposalFor(sample, samples, given.text && (last?.text ?? given.text))
    const obstacle =
      'reason' in call ? call.reason : source().whyUnwritable(call, given, this.testPath, visit.selection)
    visit.proposal = { text, reason: last?.reason ?? obstacle ?? reason }
    // If an earlier value has already failed with the refusal, one that matches the stored text can pass.
    return isMatch && last?.reason ? undefined : visit.proposal
  }

  /** Writes what was proposed. `problem` is the message for those that could not be written after all. */
  save(): { readonly added: number; readonly updated: number; readonly problem: string } {
    const writes = [...this.calls.values()].flatMap(({ call }) => {
      const visits = this.visitsOf(call)
      const last = visits.at(-1)
      if (!last?.proposal || last.proposal.reason) return []
      const accepts = (text: string): boolean =>
        visits.every(({ sample }) => sample.isUnchanged() && sample.matches(text))
      return [{ call, given: last.given, text: last.proposal.text, accepts, selection: last.selection }]
    })
    const counts = { added: 0, updated: 0 }
    const problems: string[] = []
    for (const { call, given, text, reason } of writes.length > 0 ? source().writeShapes(writes) : []) {
      const place = `${call.file.path}:${call.name.loc?.start.line}`
      if (reason) problems.push(`The inline shape at ${place} was not written, ${pasteAdvice({ text, reason })}`)
      else counts[given.text ? 'updated' : 'added']++
    }
    return { ...counts, problem: problems.join('\n\n') }
  }

  private locate(visit: Visit): Source.MatcherCall | Source.Refusal {
    const call = this.reader?.findCall(visit.origin, INLINE_MATCHER)
    if (!call) return { reason: 'files cannot be read from here' }
    if ('reason' in call) return call
    const entry = this.calls.get(call.node) ?? { call, visits: [] }
    this.calls.set(call.node, entry)
    entry.visits.push(visit)
    return call
  }

  private visitsOf({ node }: Source.MatcherCall): Visit[] {
    return this.calls.get(node)?.visits.filter((visit) => !visit.isRetried()) ?? []
  }
}
