// `patma write` for one call, without a runner: its values go through the same copies and edits.

import { valuesOf } from '../src/cli/draft.js'
import { importEdit } from '../src/cli/edit/import.js'
import { styleOf } from '../src/cli/edit/style.js'
import { fillPattern } from '../src/cli/fill.js'
import { fix } from '../src/cli/fix/fix.js'
import { VolatileValues } from '../src/cli/learn/volatile-values.js'
import { copyOf } from '../src/cli/record/copy.js'
import { recordedMismatch } from '../src/cli/record/visits.js'
import { check, P } from '../src/index.js'
import { applyEdits, matcherCallAt, nodesIn, parseSource } from '../src/source/source.entry.js'
import { secretsInEnvironment } from '../src/values/secrets/environment.js'

export const NOW = Date.UTC(2031, 4, 17, 10, 30)

export function evaluate(code, scope = {}) {
  const script = code.replace(/ as const|<unknown, unknown>/g, '')
  return new Function('P', ...Object.keys(scope), `return [${script}\n]`)(P, ...Object.values(scope))
}

/** The values of one run, where a call is reached several times. */
class Rows {
  constructor(readonly values) {}
}
export const rows = (...values) => new Rows(values)

const recorded = ({ mismatches, omitted }) => ({ mismatches: mismatches?.map(recordedMismatch), omitted })

/** Each value is that of one run. */
function draft(make, path, text, values, pattern, { project = '/home/ada/shop', isPartial = false } = {}) {
  const file = parseSource(path, text)
  const name = nodesIn(file.program).find((node) => /^to\w+Pattern$/.test(node.name))
  const visits = values.flatMap((each, run) =>
    (each instanceof Rows ? each.values : [each]).map((value) => ({
      ...(make === fix && recorded(check(value, pattern))),
      run,
      copy: () => JSON.parse(JSON.stringify(copyOf(value, pattern, secretsInEnvironment()))),
    })),
  )
  const {
    edits,
    notes = [],
    left = [],
    usesP,
    typeChecks,
    removedChecks,
  } = make({
    call: matcherCallAt(file, file.positionAt(name.start), name.name),
    matcher: name.name,
    style: styleOf(file),
    ...valuesOf(visits),
    isPartial,
    volatileValues: new VolatileValues(project, NOW - 5000, NOW, file),
  })
  const remarks = notes.map(({ path, why }) => `${path}: ${why}`)
  return { file, edits, usesP, left: [...new Set(left)], notes: remarks, counts: { typeChecks, removedChecks } }
}

const inside = (text) => text.slice(text.indexOf('Pattern(') + 8, -1)

export function filled(values, context = '', options = {}) {
  const { file, edits, notes } = draft(
    fillPattern,
    '/a.js',
    `${context}\nx.toMatchPattern()`,
    values,
    undefined,
    options,
  )
  return { code: inside(applyEdits(file.text, edits)), notes }
}

export function filledFile(path, text, values, runners = ['vitest']) {
  const { file, edits, usesP } = draft(fillPattern, path, text, values)
  const style = styleOf(file)
  const imported = usesP && !style.binding.isImported ? [importEdit(file, style, new Set(runners))] : []
  return applyEdits(text, [...edits, ...imported])
}

export function fixed(code, values, scope, matcher = 'toMatchPattern') {
  const patterns = evaluate(code, scope)
  const pattern = matcher === 'toMatchPattern' ? patterns[0] : patterns
  const { file, edits, notes, left } = draft(fix, '/a.ts', `x.${matcher}(${code})`, values, pattern)
  return { code: inside(applyEdits(file.text, edits)), notes, left }
}

export const countsOfFix = (code, values) =>
  draft(fix, '/a.ts', `x.toMatchPattern(${code})`, values, evaluate(code)[0]).counts

/** Code on one line. */
export const flat = (code) =>
  code
    .replace(/,\n\s*([\])])/g, '$1')
    .replace(/,\n\s*}/g, ' }')
    .replace(/([[(])\n\s*/g, '$1')
    .replace(/\n\s*/g, ' ')
