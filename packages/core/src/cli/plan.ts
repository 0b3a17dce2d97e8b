// From what the runs recorded to a change for each call, or the reason why there is none.

import type { Node } from '@babel/types'
import { describeThrown, PatternError } from '../engine/errors.js'
import { INLINE_MATCHER } from '../source/shape-literal.js'
import {
  type CallSite,
  type Edit,
  isWritable,
  type MatcherCall,
  type SourceFile,
  SourceReader,
} from '../source/source.entry.js'
import { Secrets } from '../values/secrets/secrets.js'
import { type Draft, type Subject, valuesOf } from './draft.js'
import { importEdit } from './edit/import.js'
import { formatted } from './edit/prettier.js'
import { testScopeOf } from './edit/read-imports.js'
import { type Style, styleOf } from './edit/style.js'
import { fillPattern, fillShape } from './fill.js'
import { fix } from './fix/fix.js'
import { groupsOf } from './groups.js'
import { runsIn } from './learn/evidence.js'
import { VolatileValues } from './learn/volatile-values.js'
import { isInProject } from './project.js'
import type { Visit } from './record/visits.js'
import { withCure } from './refusals.js'

export interface Change extends Draft {
  readonly call: MatcherCall
  readonly file: SourceFile
  readonly place: CallSite
  readonly matcher: string
  readonly isFix: boolean
  /** The edit that imports `P`, if the change needs it. */
  readonly importEdit: Edit | undefined
  readonly runs: number
}

export interface Leftover {
  /** Saving brings it up to date. */
  place: CallSite | undefined
  readonly matcher: string
  readonly reasons: readonly string[]
}

export interface Plan {
  readonly changes: Change[]
  readonly leftovers: Leftover[]
}

export async function planFor(
  visits: readonly Visit[],
  project: string,
  startedAt: number,
  isPartial: boolean,
): Promise<Plan> {
  const plan: Plan = { changes: [], leftovers: [] }
  const styles = new Map<Node, Style>()
  const endedAt = Date.now()
  for (const { call, place, visits: own } of groupsOf(visits, new SourceReader(startedAt))) {
    const { matcher } = own[0] as Visit
    const usable = own.filter(({ obstacle }) => !obstacle)
    const reasons = own.flatMap(({ obstacle, isProvisional }) =>
      obstacle && !(isProvisional && usable.length > 0) ? obstacle : [],
    )
    const isWanted = usable.some(({ outcome }) => outcome !== 'passed')
    let knownSecrets: Secrets | undefined
    try {
      if (!isWanted) continue
      if ('reason' in call) throw new PatternError(withCure(call))
      const { file } = call
      requireEditable(file, project)
      const scope = testScopeOf(call)
      const style = styles.get(scope) ?? styleOf(file, scope)
      styles.set(scope, style)
      const { roots, secrets } = valuesOf(usable)
      knownSecrets = secrets
      const subject = {
        call,
        matcher,
        style,
        roots,
        secrets,
        isPartial,
        volatileValues: new VolatileValues(project, startedAt, endedAt, file),
      }
      const isFix = usable.some(({ outcome }) => outcome !== 'empty')
      const draft = await draftFor(subject, isFix, project)
      reasons.push(...(draft.left ?? []))
      if (draft.edits.length === 0) continue
      const runners = new Set(visits.filter(({ site }) => site?.path === file.path).map(({ runner }) => runner))
      const imported = draft.usesP && !style.binding.isImported ? importEdit(file, style, runners, scope) : undefined
      plan.changes.push({
        ...draft,
        call,
        file,
        place: place as CallSite,
        matcher,
        isFix,
        importEdit: imported,
        runs: runsIn(roots),
      })
    } catch (error) {
      const reason =
        error instanceof PatternError ? error.message : `it could not be worked out: ${describeThrown(error)}`
      reasons.push((knownSecrets ?? new Secrets()).mask(reason))
    } finally {
      if (reasons.length > 0) plan.leftovers.push({ place, matcher, reasons: [...new Set(reasons)] })
    }
  }
  return plan
}

async function draftFor(subject: Subject, isFix: boolean, project: string): Promise<Draft> {
  if (subject.matcher === INLINE_MATCHER) return fillShape(subject)
  if (isFix) return fix(subject)
  const draft = fillPattern(subject)
  return { ...draft, edits: await Promise.all(draft.edits.map((edit) => formatted(edit, subject.call, project))) }
}

function requireEditable({ path }: SourceFile, project: string): void {
  if (!isInProject(path, project))
    throw new PatternError('its file is outside the project. Run the command in a folder that holds it.')
  if (!isWritable(path)) throw new PatternError('its file is read-only. Make it writable.')
}
