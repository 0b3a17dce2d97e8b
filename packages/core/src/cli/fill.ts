// Writes what a call lacks: its pattern, or the text of its inline shape.
import { PatternError } from '../engine/errors.js'
import { Inference, inferShape } from '../shape/infer/infer.js'
import { matchesAll, repairFor } from '../shape/repair/repair.js'
import { readShape } from '../shape/stored.js'
import { ShapeSyntaxError } from '../shape/syntax/scanner.js'
import { allOf, type Member, print } from '../shape/syntax/syntax.js'
import { dedent } from '../source/shape-literal.js'
import { endOf, lineBefore, plainStringOf, shapeEdit } from '../source/source.entry.js'
import type { Draft, Subject } from './draft.js'
import { printCode } from './edit/print.js'
import { notesIn } from './learn/evidence.js'
import { learn } from './learn/learn.js'

export function fillPattern({ call, style, roots, volatileValues }: Subject): Draft {
  if (call.args.length > 0) throw new PatternError('its arguments are spread')
  const syntax = learn(roots, volatileValues)
  const at = endOf(call.node) - 1
  const text = printCode({ syntax }, style, lineBefore(call.file, at))
  return {
    edits: [{ start: at, end: at, text }],
    notes: notesIn(syntax),
    usesP: allOf(syntax).some(({ name }) => name?.startsWith('P.')),
  }
}

/** The values of every test file are at hand here, which no one worker of a runner has. */
export function fillShape({ call, roots }: Subject): Draft {
  const written = plainStringOf(call.args.at(-1))
  const text = dedent(written ?? '')
  if (!text && roots.some(({ visit }) => visit.outcome !== 'empty'))
    throw new PatternError('its text is not a plain string in the call')
  const stored = text ? storedIn(text) : undefined
  const syntax = stored
    ? repairFor(stored.syntax, roots, () => new Inference(true))
    : inferShape(
        roots.map(({ value }) => value),
        true,
      )
  if (!syntax || !matchesAll(syntax, roots)) throw new PatternError('no shape was found that all its values match')
  const hasPins = call.args.length > (written === undefined ? 0 : 1)
  const edit = shapeEdit(call, { hasPins, text }, print({ ...stored, syntax }))
  if ('reason' in edit) throw new PatternError(edit.reason)
  return { edits: [edit] }
}

function storedIn(text: string): Member {
  try {
    return readShape(text).root
  } catch (error) {
    if (!(error instanceof ShapeSyntaxError)) throw error
    throw new PatternError(`its text cannot be read: ${error.message}. Mend it by hand, or delete it.`)
  }
}
