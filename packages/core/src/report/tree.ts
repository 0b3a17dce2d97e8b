// Merges findings into one tree in the shape of the pattern, so that many values failing one sub-pattern are one group.
import { countOf, type Entry, type Frame, NO_FRAME, type Outline, TRANSPARENT } from '../engine/failure.js'
import { below, type Place, ROOT } from '../values/print/paths.js'
import { counted } from '../values/print/text.js'
import { type Finding, type Level, levelsOf } from './findings.js'
import { isFullReport } from './full.js'

/** A sub-pattern with failures below it. */
export interface Branch {
  readonly outline: Outline
  /** Of the first value that failed here. */
  readonly place: Place
  frame: Frame
  readonly children: Map<string, Child>
  /** Like faults from elsewhere in the pattern are shown here too, so the report leaves out what is true only of this place. */
  hasOtherPlaces?: boolean
}

/** An entry of a branch that failed, in one way. */
export interface Child {
  readonly entry: Entry
  /** Its index among the entries of the outline that it was first seen in. */
  readonly position: number
  readonly below: Branch | Group
}

/** The findings that are shown together, as one sub-pattern and the values that fail it. */
export interface Group {
  readonly findings: Finding[]
  count: number
  hasOtherPlaces?: boolean
}

export interface Tree {
  readonly root: Branch
  /** How many mismatches its groups stand for. */
  readonly shown: number
  readonly groups: number
}

function levelOf(frame: Frame, key: string): Pick<Level, 'outline' | 'entry'> {
  const entry: Entry = { slot: { ...TRANSPARENT, path: key }, pattern: undefined }
  return { outline: { frame, entries: [], count: 0, fresh: 0, unlisted: 0 }, entry }
}

const MAX_SIDE_EFFECTS = 2
const TOP = levelOf(NO_FRAME, '')

/** The way from the root of the tree to a finding's group: the levels, and the key of the child to take at each. */
function routeOf(finding: Finding, maxLevels: number): { levels: Pick<Level, 'outline' | 'entry'>[]; keys: string[] } {
  const levels = [TOP, ...shorten(levelsOf(finding), maxLevels)]
  return { levels, keys: levels.map((level, depth) => keyOf(level, levels[depth + 1]?.outline.frame ?? finding)) }
}

/** `leaders` maps a finding to the first one like it. It is shown in that one's group, and not at its own place. */
export function treeOf(
  findings: readonly Finding[],
  leaders: ReadonlyMap<Finding, Finding>,
  maxGroups: number,
  maxLevels: number,
): Tree {
  const root: Branch = { outline: TOP.outline, place: ROOT, frame: NO_FRAME, children: new Map() }
  let [shown, groups, sideEffects] = [0, 0, 0]
  for (const finding of findings) {
    const own = routeOf(finding, maxLevels)
    const leader = leaders.get(finding)
    const { levels, keys } = leader ? routeOf(leader, maxLevels) : own
    const isNew = !keys.reduce<Branch | Group | undefined>(
      (at, key) => (at && 'children' in at ? at.children.get(key)?.below : undefined),
      root,
    )
    if (isNew && groups === maxGroups) continue
    if (isNew && finding.isSideEffect && ++sideEffects > MAX_SIDE_EFFECTS && !isFullReport()) continue
    if (isNew) groups++
    shown += finding.times * countOf(finding.problem)

    let at: Branch | Group = root
    let isFromElsewhere = false
    for (const [depth, { outline, entry }] of levels.entries()) {
      const branch = at as Branch
      // A note such as "has 2 items, not 3" is about one value, and would be wrong for the others.
      const { note } = isFromElsewhere ? NO_FRAME : (own.levels[depth]?.outline ?? outline).frame
      if (note !== branch.frame.note) branch.frame = { ...branch.frame, note: undefined }
      const next = levels[depth + 1]?.outline
      const child: Child = branch.children.get(keys[depth] as string) ?? {
        entry,
        position: outline.entries.indexOf(entry),
        below: next
          ? { outline: next, place: below(branch.place, entry.step), frame: next.frame, children: new Map() }
          : { findings: [], count: 0 },
      }
      branch.children.set(keys[depth] as string, child)
      at = child.below
      isFromElsewhere ||= keys[depth] !== own.keys[depth]
      at.hasOtherPlaces ||= isFromElsewhere
    }
    const group = at as Group
    group.findings.push(finding)
    group.count += finding.times
  }
  return { root, shown, groups }
}

function keyOf({ outline, entry }: Pick<Level, 'outline' | 'entry'>, next: Frame | Finding): string {
  const { slot, step } = entry
  const what = 'problem' in next ? next.problem.kind : `${next.open}${next.close}${next.style}`
  if (slot.path || slot.label) return `${slot.path} ${slot.label} ${what}`
  // A surplus item or a schema's issue has no sub-pattern, so it is grouped by its field or by the pattern before it.
  if (!outline.frame.open) return `${typeof step === 'string' ? step : ''} ${what}`
  if (outline.frame.style !== 'items') return what
  const position = outline.entries.indexOf(entry)
  return `${outline.entries.findLastIndex((other, index) => index < position && other.slot.path !== '')} ${what}`
}

/** Leaves out the middle of a very deep path. */
function shorten(levels: readonly Level[], most: number): Pick<Level, 'outline' | 'entry'>[] {
  if (levels.length <= most) return [...levels]
  const [head, tail] = [Math.floor(most / 3), Math.floor(most / 2)]
  const middle = levels.slice(head, -tail)
  const steps = middle.filter(({ entry }) => entry.step !== undefined).length
  const frame: Frame = {
    open: '…',
    close: '',
    style: 'items',
    note: `${counted(steps || middle.length, 'level')} left out`,
  }
  return [
    ...levels.slice(0, head),
    levelOf(frame, middle.map(({ entry }) => entry.slot.path).join('')),
    ...levels.slice(-tail),
  ]
}
