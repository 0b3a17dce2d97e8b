// Writes what a call lacks: its pattern, or the text of its inline shape.
import { PatternError } from '../engine/errors.js'
import { Inference, inferShape } from '../shape/infer/infer.js'
import { weakenedForm } from '../shape/repair/protected.js'
import { matchesAll, repairFor } from '../shape/repair/repair.js'
import { readShape } from '../shape/stored.js'
import { ShapeSyntaxError } from '../shape/syntax/scanner.js'
import { allOf, type Member, print } from '../shape/syntax/syntax.js'
import { dedent } from '../source/shape-literal.js'
import { endOf, insertion, lineBefore, plainStringOf, shapeEdit } from '../source/source.entry.js'
import type { Draft, Subject } from './draft.js'
import { printCode } from './edit/print.js'
import { countTypeChecks, notesIn } from './learn/evidence.js'
import { learn } from './learn/learn.js'
import { codesIn, type LinkedEdit, type Rejections, withLinksWritten } from './link/code.js'
import { isAbridged } from './record/copy.js'
import { withCure } from './refusals.js'

export function fillPattern(subject: Subject, rejections: Rejections = new Map()): Draft {
  const { call, style, secrets } = subject
  if (call.args.length > 0) throw new PatternError('its arguments are spread, so write the pattern by hand')
  const learnt = learn(subject, rejections)
  const syntax = withLinksWritten(learnt)
  const at = endOf(call.node) - 1
  const text = printCode({ syntax }, style, lineBefore(call.file, at))
  const edit: LinkedEdit = { ...insertion(at, text), codes: codesIn(learnt) }
  return {
    edits: [edit],
    notes: notesIn(syntax, secrets),
    typeChecks: countTypeChecks(syntax),
    usesP: allOf(syntax).some(({ name }) => name?.startsWith('P.')),
  }
}

/** Unlike a runner's worker, the command has the values from every test file that reaches the call. */
export function fillShape({ call, roots, secrets }: Subject): Draft {
  const written = plainStringOf(call.args.at(-1))
  const text = dedent(written ?? '')
  if (!text && roots.some(({ visit }) => visit.outcome !== 'empty'))
    throw new PatternError('its text is not a plain string in the call. Put the text there, or fix it by hand.')
  if (roots.some(({ copy }) => isAbridged(copy)))
    throw new PatternError("an HTTP client's own object has no lasting shape. Take the shape of its body.")
  const stored = text ? storedIn(text) : undefined
  const syntax = stored
    ? repairFor(stored.syntax, roots, () => new Inference(true, secrets))
    : inferShape(
        roots.map(({ value }) => value),
        true,
        secrets,
      )
  if (!syntax || !matchesAll(syntax, roots))
    throw new PatternError('no shape was found that all its values match. Write it by hand.')
  const form = stored && weakenedForm(stored.syntax, syntax, '--fix')
  if (form) throw new PatternError(`fixing it would drop or weaken ${form}. Check the code, or fix it by hand.`)
  const hasPins = call.args.length > (written === undefined ? 0 : 1)
  const edit = shapeEdit(call, { hasPins, text }, print({ ...stored, syntax }))
  if ('reason' in edit) throw new PatternError(withCure(edit))
  return { edits: [edit] }
}

function storedIn(text: string): Member {
  try {
    return readShape(text).root
  } catch (error) {
    if (!(error instanceof ShapeSyntaxError)) throw error
    throw new PatternError(`its text cannot be read: ${error.message}. Fix it by hand, or delete it.`)
  }
}
