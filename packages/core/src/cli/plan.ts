// From what the runs recorded to a change for each call, or the reason why there is none.

import type { Node } from '@babel/types'
import { describeThrown, isStackOverflow, PatternError } from '../engine/errors.js'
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
import { once } from '../values/text/once.js'
import { counted } from '../values/text/text.js'
import { type Draft, valuesOf } from './draft.js'
import { importEdit } from './edit/import.js'
import { formatted } from './edit/prettier.js'
import { testScopeOf } from './edit/read-imports.js'
import { type Style, styleOf } from './edit/style.js'
import { fillPattern, fillShape } from './fill.js'
import { fix } from './fix/fix.js'
import { type Group, groupsOf } from './groups.js'
import { groupBy } from './learn/changes.js'
import { runsIn } from './learn/evidence.js'
import { VolatileValues } from './learn/volatile-values.js'
import type { Rejections } from './link/code.js'
import { illTyped } from './link/type-check.js'
import { Progress } from './progress.js'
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
  /** `saveAll` updates it, since edits move the calls below them. */
  place: CallSite | undefined
  readonly matcher: string
  readonly reasons: readonly string[]
}

export interface Plan {
  readonly changes: Change[]
  readonly leftovers: Leftover[]
}

/** What is planned for one call. A change may leave a part of the call's failures to the user. */
interface Outcome {
  readonly change?: Change | undefined
  readonly reasons: readonly string[]
}

export class Planner {
  private readonly styles = new Map<Node, Style>()
  private readonly endedAt = Date.now()
  /** TypeScript's first check reads the whole project, and nothing can be printed meanwhile. */
  private readonly announceTypeCheck = once(() => console.log("Checking the links with the project's TypeScript"))

  constructor(
    private readonly visits: readonly Visit[],
    private readonly project: string,
    private readonly startedAt: number,
    private readonly isPartial: boolean,
  ) {}

  async plan(): Promise<Plan> {
    const plan: Plan = { changes: [], leftovers: [] }
    const groups = groupsOf(this.visits, new SourceReader(this.startedAt))
    const progress = new Progress()
    let done = 0
    for (const own of groupBy(groups, ({ place }) => place?.path)) {
      const report = (): void => progress.report(`${done} of ${counted(groups.length, 'call')} worked out`)
      for (const [{ place, visits }, { change, reasons }] of this.outcomesIn(own, report)) {
        const { matcher } = visits[0] as Visit
        if (reasons.length > 0) plan.leftovers.push({ place, matcher, reasons: [...new Set(reasons)] })
        if (change) plan.changes.push(await withFormatting(change))
        done++
        report()
      }
    }
    return plan
  }

  /** For the calls of one file. A call is worked out again for as long as TypeScript rejects one of its links. */
  private outcomesIn(groups: readonly Group[], report: () => void): Map<Group, Outcome> {
    const outcomes = new Map<Group, Outcome>()
    const rejections = new Map<Group, Rejections>()
    for (let pending = groups; pending.length > 0;) {
      for (const group of pending) {
        outcomes.set(group, this.outcomeOf(group, rejections.get(group)))
        report()
      }
      const changes = pending.flatMap((group) => outcomes.get(group)?.change ?? [])
      const rejected = illTyped(changes, this.announceTypeCheck)
      pending = pending.filter((group) => {
        const own = rejected.get(outcomes.get(group)?.change)
        return own && rejections.set(group, new Map([...(rejections.get(group) ?? []), ...own]))
      })
    }
    return outcomes
  }

  private outcomeOf({ call, place, visits }: Group, rejections: Rejections | undefined): Outcome {
    const { project, isPartial } = this
    const { matcher } = visits[0] as Visit
    const usable = visits.filter(({ obstacle }) => !obstacle)
    const reasons = visits.flatMap(({ obstacle, isProvisional }) =>
      obstacle && !(isProvisional && usable.length > 0) ? obstacle : [],
    )
    if (usable.every(({ outcome }) => outcome === 'passed')) return { reasons }
    let knownSecrets: Secrets | undefined
    try {
      if ('reason' in call) throw new PatternError(withCure(call))
      const { file } = call
      requireEditable(file, project)
      const scope = testScopeOf(call)
      const style = this.styles.get(scope) ?? styleOf(file, scope)
      this.styles.set(scope, style)
      const { roots, secrets } = valuesOf(usable)
      knownSecrets = secrets
      const volatileValues = new VolatileValues(project, this.startedAt, this.endedAt, file)
      const subject = { call, matcher, style, roots, secrets, isPartial, volatileValues }
      const isFix = usable.some(({ outcome }) => outcome !== 'empty')
      const draft =
        matcher === INLINE_MATCHER ? fillShape(subject) : isFix ? fix(subject) : fillPattern(subject, rejections)
      reasons.push(...(draft.left ?? []))
      if (draft.edits.length === 0) return { reasons }
      const runners = new Set(this.visits.filter(({ site }) => site?.path === file.path).map(({ runner }) => runner))
      const imported = draft.usesP && !style.binding.isImported ? importEdit(file, style, runners, scope) : undefined
      const facts = { call, file, place: place as CallSite, matcher, isFix, importEdit: imported, runs: runsIn(roots) }
      return { change: { ...draft, ...facts }, reasons }
    } catch (error) {
      const why = isStackOverflow(error) ? 'its file or its value is nested too deeply' : describeThrown(error)
      const reason = error instanceof PatternError ? error.message : `it could not be worked out: ${why}`
      return { reasons: [...reasons, (knownSecrets ?? new Secrets()).mask(reason)] }
    }
  }
}

async function withFormatting(change: Change): Promise<Change> {
  if (change.isFix || change.matcher === INLINE_MATCHER) return change
  return { ...change, edits: await Promise.all(change.edits.map((edit) => formatted(edit, change.call))) }
}

function requireEditable({ path }: SourceFile, project: string): void {
  if (!isInProject(path, project))
    throw new PatternError('its file is outside the project. Run the command in a folder that holds it.')
  if (!isWritable(path)) throw new PatternError('its file is read-only. Make it writable.')
}
