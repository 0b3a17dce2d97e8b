// Finds the same fault in many places of a pattern, such as a key that is missing from each item of a written list.
import type { Outline } from '../engine/failure.js'
import { preview } from '../values/print/describe.js'
import { formatStep, stepsTo } from '../values/print/paths.js'
import { type Finding, isMissingKey, isMostlyMissing, levelsOf } from './findings.js'

/** How many like faults it takes to form a group. A list item such as `"a"` is short, so items need more than fields do. */
const [FEWEST_FIELDS, FEWEST_ITEMS] = [3, 5]

/** For each finding that is to be shown with others like it, the first of them. */
export function leadersOf(findings: readonly Finding[]): Map<Finding, Finding> {
  const leaders = new Map<Finding, Finding>()
  for (const group of likeGroups(findings)) {
    const [leader] = group as [Finding]
    const fewest = isAtKey(leader) ? FEWEST_FIELDS : FEWEST_ITEMS
    if (new Set(group.map(patternPathOf)).size >= fewest) for (const finding of group) leaders.set(finding, leader)
  }
  return leaders
}

/**
 * Two faults of one kind are alike if their paths differ only in indexes, as `$[0].price` and `$[7].price` do,
 * or if one pattern fails at one key, as `P.isoDateTime` at `$.createdAt` and `$.user.createdAt`.
 */
export function likeGroups(findings: readonly Finding[]): Finding[][] {
  const groups = new Map<string, Finding[]>()
  const lacks = new Map<Outline | undefined, string>()
  for (const finding of findings) {
    const { problem, place, level } = finding
    const outline = problem.kind === 'missing-key' ? level?.outline : undefined
    if (!lacks.has(outline)) lacks.set(outline, outline ? keysShownTogether(outline) : '')
    const kind = `${problem.kind} ${lacks.get(outline)}`
    const steps = stepsTo(place).map((step) => (typeof step === 'number' ? '[]' : formatStep(step)))
    const pattern = preview(problem.pattern)
    // Wrong items of `[1, 2, 3]` have nothing in common but the list.
    const isOwnFact = problem.kind === 'value' && !isAtKey(finding)
    const traits = [`${kind} $${steps.join('')} ${isOwnFact ? pattern : ''}`]
    if (isAtKey(finding)) traits.push(`${kind} ${steps.at(-1)} ${pattern}`)
    const group = traits.map((trait) => groups.get(trait)).find(Boolean) ?? []
    group.push(finding)
    for (const trait of traits) if (!groups.has(trait)) groups.set(trait, group)
  }
  return [...new Set(groups.values())]
}

/** When an object lacks most keys, one line lists them all. Such objects are grouped only if they lack the same keys. */
function keysShownTogether(outline: Outline): string {
  const missing = isMostlyMissing(outline) ? outline.entries.filter(isMissingKey) : []
  return missing.slice(0, 20).reduce((text, { slot }) => text + slot.label, '')
}

function isAtKey({ place: { step } }: Finding): boolean {
  return step !== undefined && typeof step !== 'number'
}

function patternPathOf(finding: Finding): string {
  return levelsOf(finding).reduce((path, { entry }) => path + entry.slot.path, '')
}
