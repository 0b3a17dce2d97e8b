// Mends the parts of a written pattern that fail, and tells which failures it leaves.
import { check } from '../../api/check.js'
import { PatternError } from '../../engine/errors.js'
import { FIRST_PATTERN } from '../../matchers/mock-calls.js'
import type { Mismatch } from '../../report/mismatch.js'
import { like } from '../../shape/infer/like.js'
import { repairFor } from '../../shape/repair/repair.js'
import { build } from '../../shape/syntax/build.js'
import { oneLine } from '../../values/text.js'
import type { Draft, Subject } from '../draft.js'
import { notesIn, runsIn } from '../learn/evidence.js'
import { MAX_ITEMS } from '../learn/learn.js'
import { Learner } from '../learn/learner.js'
import { isMockMatcher } from '../record/subjects.js'
import { Rewriter } from './rewrite.js'
import { partsOf, undoLosses, withoutImplied } from './undo-losses.js'
import { PatternReader, type Written } from './written.js'

const IN_CODE = 'a name, spread, callback or schema decides this'
const WOULD_LOSE = 'mending this would drop a name, spread, callback or schema, or leave no key to check'

const identityOf = ({ path, kind, expected }: Mismatch): string =>
  `${path} ${kind} ${kind.startsWith('missing') ? '' : expected}`

function judgeBy(syntax: Written): (value: unknown) => readonly Mismatch[] {
  const pattern = build(syntax, { like })
  return (value) => {
    const result = check(value, pattern)
    return result.ok ? [] : result.mismatches
  }
}

const listed = (reason: string, mismatches: readonly Mismatch[]): string[] =>
  mismatches.map(({ message }) => `${reason}: ${message}`)

export function fix({ call, matcher, style, roots, volatileValues }: Subject): Draft {
  const isMock = isMockMatcher(matcher)
  const written = new PatternReader(style).argumentsOf(call, isMock ? FIRST_PATTERN[matcher] : 0)
  const patternIn = (args: Written): Written => (isMock ? args : (args.members[0]?.syntax as Written))
  const real = roots.flatMap(({ visit }) => visit.mismatches ?? [])
  const giveUp = (reason: string): Draft => ({ edits: [], left: listed(reason, real) })
  if (call.args.slice(0, isMock ? FIRST_PATTERN[matcher] : undefined).some(({ type }) => type === 'SpreadElement'))
    return giveUp(IN_CODE)

  // Only the test had the real pattern and value. Where the text and the stand-in fail otherwise, an edit would be a guess.
  const unseen: Mismatch[] = []
  try {
    const judge = judgeBy(patternIn(written))
    for (const { value, visit } of roots) {
      const { mismatches = [], omitted } = visit
      const [seen, known] = [new Set(judge(value).map(identityOf)), new Set(mismatches.map(identityOf))]
      if (!omitted && [...seen].some((identity) => !known.has(identity)))
        return giveUp('only the test itself can judge this')
      unseen.push(...mismatches.filter((mismatch) => !seen.has(identityOf(mismatch))))
    }
  } catch (error) {
    if (error instanceof PatternError) return giveUp('only the test itself can judge this')
    throw error
  }

  const learner = (): Learner =>
    new Learner({ volatileValues, runs: runsIn(roots), maxItems: MAX_ITEMS, refusesPromises: true })
  const repaired: Written | undefined = repairFor(patternIn(written), roots, learner)
  if (!repaired || (isMock && repaired.kind !== 'array')) return giveUp('no one pattern was found for all the values')
  const members = isMock ? repaired.members : [{ ...written.members[0], syntax: repaired }]
  const old = withoutImplied(written)
  const originals = new Map(partsOf(old).map((part) => [part.node, part]))
  const mended = undoLosses(old, withoutImplied({ ...written, members }), originals)

  const rewriter = new Rewriter(call.file, style, originals)
  const edits = rewriter.editsIn(mended)
  const judge = judgeBy(patternIn(mended))
  const realOnes = new Set(real.map(identityOf))
  const remaining = roots.flatMap(({ value }) => judge(value)).filter((mismatch) => realOnes.has(identityOf(mismatch)))
  return {
    edits,
    notes: [
      ...notesIn(mended),
      ...rewriter.removed.map((node) => ({
        path: oneLine(call.file.textOf(node).replace(/\s+/g, ' '), 40),
        why: 'no longer checked',
      })),
    ],
    usesP: partsOf(mended).some(({ node, name }) => !node && name?.startsWith('P.')),
    left: [...listed(IN_CODE, unseen), ...listed(WOULD_LOSE, remaining)],
  }
}
