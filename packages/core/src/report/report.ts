import { EMPTY } from '../engine/env.js'
import { explainFailure } from '../engine/explain/explain.js'
import { matchReasons } from '../engine/explain/match-reasons.js'
import type { Failure } from '../engine/failure.js'
import { MAX_MISMATCHES } from '../engine/limits.js'
import type { Node } from '../engine/node.js'
import type { Run } from '../engine/run.js'
import { preview, previewOf } from '../values/print/describe.js'
import { maskedRepeats, withMasker } from '../values/print/masking.js'
import { once } from '../values/print/once.js'
import { formatPlace, type Place, ROOT } from '../values/print/paths.js'
import { clip, counted, formatNumber } from '../values/print/text.js'
import { maskerFor } from '../values/secrets/secrets.js'
import { leadersOf } from './alike.js'
import { branchLines } from './branch-lines.js'
import { contextOf } from './context/context.js'
import { type Finding, type Findings, faultsOf, findingsOf } from './findings.js'
import { isFullReport, wholeValueLines } from './full.js'
import { fitted, type Line, note, OVERRUN, type Palette, paletteOf, roomAt, writeLines } from './lines.js'
import { clausesInMessage, type Mismatch, toMismatch, type Wording, wordingOf } from './mismatch.js'
import { placementAt, ShownTexts } from './placement.js'
import { PrintedBelow } from './places.js'
import { stubOf } from './received-line.js'
import { MASKED_FAULT, seeFindings, withTextsMasked } from './secrets.js'
import { type Sides, sidesOf } from './sides.js'
import { type DiffSize, LONG_DIFF, SHORT_DIFF } from './string-diff.js'
import { treeOf } from './tree.js'

/** Everything about a failed match. */
export interface Explanation {
  /** The first 100. */
  readonly mismatches: readonly Mismatch[]
  /** How many more there are. */
  readonly omitted: number
  /** The text that a failed assertion prints. It has no colour unless asked. */
  report(options?: { readonly color?: boolean }): string
}

// The docs promise 100 lines and 10,000 characters, and a matcher adds a few lines of its own.
const [MAX_LINES, MAX_CHARACTERS] = [90, 9300]
const [MAX_GROUPS, MAX_LEVELS] = [25, 24]

/** An explanation with what only the runners' matchers use. */
export interface MatcherExplanation extends Explanation {
  /** The two texts for an editor's diff. */
  sides(): Sides | undefined
}

/** Explains a match that is known to have failed. */
export function explain(node: Node, value: unknown, run: Run): MatcherExplanation {
  return explanationOf(explainFailure(node, value, run), value)
}

/** What a matcher adds to the explanation of a value that it picked from several. */
interface Additions {
  /** Ends each message with where the value came from, if its path does not say that plainly. */
  readonly originOf?: (finding: Finding) => string
  /** The last lines of the report. */
  readonly appendix?: () => readonly string[]
}

export function explanationOf(
  failure: Failure,
  value: unknown,
  { originOf, appendix }: Additions = {},
): MatcherExplanation {
  const findings = findingsOf(failure, value)
  const listed = findings.first.slice(0, MAX_MISMATCHES)
  // An asymmetric matcher's failure is never read, so nothing is worded and no secret is looked for until it is.
  const secrets = maskerFor(value, (each) => seeFindings(each, value, findings.first))
  const faults = (): Findings => withTextsMasked(faultsOf(failure, value), secrets?.())
  const wordings = once(() => listed.map((finding) => wordingOf(finding, secrets?.())))
  const mismatches = once(() =>
    withMasker(secrets, () =>
      listed.map((finding, index) => toMismatch(finding, wordings()[index] as Wording, originOf?.(finding))),
    ),
  )
  const surroundings = (): Surroundings => ({
    message: (mismatches()[0] as Mismatch).message,
    clauses: clausesInMessage(listed[0] as Finding, wordings()[0] as Wording),
    appendix: appendix?.() ?? [],
  })
  return {
    get mismatches() {
      return mismatches()
    },
    omitted: findings.total - listed.length,
    report: (options) =>
      withMasker(secrets, () => fittedReport(surroundings(), faults(), value, paletteOf(options?.color === true))) +
      (listed.some(({ problem }) => secrets?.().holds(problem.value)) ? `\n\n${MASKED_FAULT}` : ''),
    sides: () => withMasker(secrets, () => sidesOf(faults().first, value)),
  }
}

/** The parts of a report that stay the same however much of the diff there is room for. */
interface Surroundings {
  /** That of the first mismatch, and the clauses that it ends with. */
  readonly message: string
  readonly clauses: readonly string[]
  readonly appendix: readonly string[]
}

/** Shows shorter diffs of texts, then fewer groups of failures, then fewer levels above the first, until the report is short enough. */
function fittedReport(
  { message, clauses, appendix }: Surroundings,
  { first, total }: Findings,
  value: unknown,
  palette: Palette,
): string {
  const headline = message + (total > 1 ? ` (and ${formatNumber(total - 1)} more)` : '')
  const isFull = isFullReport()
  let [groups, levels] = isFull ? [first.length, 10 * MAX_LEVELS] : [MAX_GROUPS, MAX_LEVELS]
  let diffSize = LONG_DIFF
  const leaders = leadersOf(first)
  for (;;) {
    const tree = treeOf(first, leaders, groups, levels)
    const { lines, context } = diffAndContext(first, value, total === 1 ? clauses : [], diffSize, (shown) =>
      branchLines(tree.root, placementAt(0, shown)),
    )
    const hidden = total - tree.shown
    const footer = [
      ...(hidden > 0 ? ['', `${counted(hidden, 'more mismatch is', 'more mismatches are')} not shown.`] : []),
      ...context,
      ...appendix,
    ]
    const write = (paint: Palette): string => [headline, '', ...bodyOf(lines, paint), ...footer].join('\n')
    // The colour codes are counted whether or not they are asked for, so that colour never changes the content.
    const length = write(paletteOf(false)).length + COLOR_CODES * lines.length
    const share = Math.min(MAX_LINES / (lines.length + footer.length + 5), MAX_CHARACTERS / length)
    if (share >= 1 || levels <= 2 || isFull) return maskedRepeats(write(palette))
    if (diffSize === LONG_DIFF) diffSize = SHORT_DIFF
    else if (tree.groups > 1) groups = Math.min(tree.groups - 1, Math.ceil(tree.groups * share))
    else [groups, levels] = [1, Math.floor(levels / 2)]
  }
}

/** The context leaves out what a draft of the diff shows whole. The diff then leaves out what the context shows. */
function diffAndContext(
  findings: readonly Finding[],
  value: unknown,
  inHeadline: readonly string[],
  diffSize: DiffSize,
  draw: (shown: ShownTexts) => Line[],
): { lines: Line[]; context: string[] } {
  const isFull = isFullReport()
  const draft = new ShownTexts(inHeadline, new PrintedBelow(), diffSize)
  const lines = draw(draft).flatMap(fitted)
  const context = contextOf(findings, value, draft.whole, isFull)
  return {
    lines:
      context.lines.length > 0 ? draw(new ShownTexts(inHeadline, context.printed, diffSize)).flatMap(fitted) : lines,
    context: [...context.lines, ...(isFull ? wholeValueLines(value) : [])],
  }
}

const COLOR_CODES = 26

function bodyOf(lines: readonly Line[], palette: Palette): string[] {
  return [palette['-']('- Pattern'), palette['+']('+ Received'), '', ...writeLines(lines, palette)]
}

/** Where a value stands in what the matcher was given, as a path and in words. */
interface Origin {
  readonly at: Place
  readonly words: string
}

/** The report of a match under `.not`: what matched, and by which choices. */
export function negatedReport(node: Node, value: unknown, run: Run, color: boolean, origin?: Origin): string {
  const secrets = maskerFor(value, (each) => each.seePattern(node.pattern))
  const report = withMasker(secrets, () => maskedRepeats(negatedLines(node, value, run, color, origin).join('\n')))
  return secrets?.().holds(value) ? `${report}\n\n${MASKED_FAULT}` : report
}

function negatedLines(node: Node, value: unknown, run: Run, color: boolean, origin: Origin | undefined): string[] {
  const at = origin?.at ?? ROOT
  const width = roomAt(0) - OVERRUN
  const reasons = matchReasons({ node, value }, EMPTY, run, at)
  const received = previewOf(value, width)
  const { lines, context } = diffAndContext([], value, [], SHORT_DIFF, ({ below, whole }) => {
    if (!received.isCut) whole.add(ROOT, value)
    const stub = below.subjects.has(ROOT) && stubOf(value, received)
    return [
      { sign: '-', depth: 0, code: `not ${preview(node.pattern, width)}` },
      { sign: '+', depth: 0, code: stub || received.text, comment: stub ? 'shown below' : undefined },
      ...reasons.map((comment) => note(clip(comment, 300))),
    ]
  })
  const claim = `${formatPlace(at)}: expected anything but ${preview(node.pattern)}, received ${preview(value)}`
  const headline = origin ? `${claim}; ${origin.words}` : claim
  return [headline, '', ...bodyOf(lines, paletteOf(color)), ...context]
}
