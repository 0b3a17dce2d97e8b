// Fixes the parts of a written pattern that fail, and tells which failures it leaves.

import type { Node } from '@babel/types'
import { check } from '../../api/check.js'
import { PatternError } from '../../engine/errors.js'
import { FIRST_PATTERN } from '../../matchers/mock-calls.js'
import type { Mismatch } from '../../report/mismatch.js'
import { like } from '../../shape/infer/like.js'
import { repairFor } from '../../shape/repair/repair.js'
import { build } from '../../shape/syntax/build.js'
import { oneLine } from '../../values/text/text.js'
import type { Draft, Subject } from '../draft.js'
import { countTypeChecks, type Note, notesIn } from '../learn/evidence.js'
import { withoutNeedlessExactness } from '../learn/exactness.js'
import { policyFor } from '../learn/learn.js'
import { Learner } from '../learn/learner.js'
import { isMockMatcher } from '../record/subjects.js'
import { type RecordedMismatch, recordedMismatch } from '../record/visits.js'
import { Reasons } from './reasons.js'
import { Rewriter } from './rewrite.js'
import { partsOf, undoLosses, withoutImplied } from './undo-losses.js'
import { PatternReader, type Written } from './written.js'

const identityOf = ({ path, kind, expected }: Mismatch): string =>
  `${path} ${kind} ${kind.startsWith('missing') ? '' : expected}`

function judgeBy(syntax: Written): (value: unknown) => readonly RecordedMismatch[] {
  const pattern = build(syntax, { like })
  return (value) => {
    const result = check(value, pattern)
    return result.ok ? [] : result.mismatches.map(recordedMismatch)
  }
}

/**
 * The test's failures that the command cannot reproduce, as they are in code such as `ada.id`, which it takes to match.
 * Nothing, if something fails here that did not in the test: an edit would then be a guess.
 */
function unseenFailures(pattern: Written, roots: Subject['roots']): RecordedMismatch[] | undefined {
  const unseen: RecordedMismatch[] = []
  try {
    const judge = judgeBy(pattern)
    for (const { value, visit } of roots) {
      const { mismatches = [], omitted } = visit
      const seen = new Set(judge(value).map(identityOf))
      const real = new Set(mismatches.map(identityOf))
      if (!omitted && [...seen].some((identity) => !real.has(identity))) return undefined
      unseen.push(...mismatches.filter((mismatch) => !seen.has(identityOf(mismatch))))
    }
    return unseen
  } catch (error) {
    if (error instanceof PatternError) return undefined
    throw error
  }
}

export function fix(subject: Subject): Draft {
  const { call, matcher, style, roots, secrets } = subject
  const isMock = isMockMatcher(matcher)
  const written = new PatternReader(style).argumentsOf(call, isMock ? FIRST_PATTERN[matcher] : 0)
  const patternIn = (args: Written): Written => (isMock ? args : (args.members[0]?.syntax as Written))
  const real = roots.flatMap(({ visit }) => visit.mismatches ?? [])
  if (call.args.slice(0, isMock ? FIRST_PATTERN[matcher] : undefined).some(({ type }) => type === 'SpreadElement'))
    throw new PatternError('its arguments are spread, so fix it by hand')

  const reasons = new Reasons(patternIn(written), call.file, secrets)
  const unseen = unseenFailures(patternIn(written), roots)
  if (!unseen) return { edits: [], left: real.map((mismatch) => reasons.inFixedPart(mismatch)) }

  const policy = { ...policyFor(subject), refusesPromises: true }
  const whole: Written | undefined = repairFor(patternIn(written), roots, () => new Learner(policy))
  // A mock's arguments have no brackets of their own to put `P.exact` around. Each has its own.
  const repaired = isMock && whole?.name === 'P.exact' ? whole.members[0]?.syntax : whole
  if (!repaired || (isMock && repaired.kind !== 'array')) {
    const reason = 'no one pattern was found for all the values, so fix it by hand'
    return { edits: [], left: real.map((mismatch) => reasons.line(reason, mismatch)) }
  }
  const members = (isMock ? repaired.members : [{ ...written.members[0], syntax: repaired }]).map((member) => ({
    ...member,
    syntax: withoutNeedlessExactness(member.syntax, (part: Written) => !!part.node || !!part.isImplied),
  }))
  const old = withoutImplied(written)
  const originals = new Map(partsOf(old).map((part) => [part.node, part]))
  const mended = undoLosses(old, withoutImplied({ ...written, members }), originals)

  const rewriter = new Rewriter(call.file, style, originals)
  const edits = rewriter.editsIn(mended)
  const judge = judgeBy(patternIn(mended))
  const failing = roots.flatMap(({ value }) => judge(value))
  const stillFailing = new Set(failing.map(identityOf))
  const unmended = real.filter((mismatch) => stillFailing.has(identityOf(mismatch)))
  // A repair that was taken back in part can leave a failure at another place than before.
  // An unexpected key is no sign of that, since the pattern may have it from a spread.
  const remaining = unmended.length > 0 ? unmended : failing.filter(({ kind }) => kind !== 'unexpected-key')
  const noteOn = (node: Node, why: string): Note => ({
    path: oneLine(call.file.textOf(node).replace(/\s+/g, ' '), 40),
    why,
  })
  return {
    edits,
    notes: [
      ...notesIn(mended, secrets),
      ...rewriter.renamed.map(([key, name]) => noteOn(key, `taken to be renamed to ${oneLine(name, 40)}`)),
      ...rewriter.removed.map((node) => noteOn(node, 'no longer checked')),
    ],
    typeChecks: countTypeChecks(mended),
    removedChecks: rewriter.removed.length,
    usesP: partsOf(mended).some(({ node, name }) => !node && name?.startsWith('P.')),
    left: [
      ...unseen.map((mismatch) => reasons.inFixedPart(mismatch)),
      ...remaining.map((mismatch) => reasons.ofUndoneRepair(mismatch)),
    ],
  }
}
