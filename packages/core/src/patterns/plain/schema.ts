// A Standard Schema as a pattern.

import { AWAIT_FIRST, callBack, describeThrown, type Located, threw, Undecided } from '../../engine/errors.js'
import { type Failure, NO_FRAME, outline, TRANSPARENT, under } from '../../engine/failure.js'
import { readPath } from '../../engine/literals.js'
import { Node } from '../../engine/node.js'
import type { Run } from '../../engine/run.js'
import type { Schema, SchemaIssue } from '../../values/inspect/foreign.js'
import { hasMethods, isMap, isObject, isPrimitive, isSet, isThenable } from '../../values/inspect/predicates.js'
import type { Doubt } from '../../values/kinds/kind.js'
import { preview } from '../../values/print/describe.js'
import type { Step } from '../../values/print/paths.js'
import { oneLine } from '../../values/print/text.js'

import type { Origin } from '../../values/slips/slip.js'
import { slipsOf } from '../../values/slips/table.js'

export class SchemaNode extends Node {
  constructor(
    private readonly schema: Schema,
    private readonly site: Located,
  ) {
    super(schema)
  }

  private validate(value: unknown): ReturnType<Schema['~standard']['validate']> | Undecided {
    const result = this.schema['~standard'].validate(value)
    if (!isThenable(result)) return result
    Promise.resolve(result).catch(() => {})
    return this.whyPromised(value)
  }

  /** Some libraries answer every value with a promise, and others answer so when a check throws. */
  private whyPromised(value: unknown): Undecided {
    const { schema, site } = this
    if (hasMethods(schema, 'isValidSync')) {
      const reason = "this library's schemas answer only with a promise, and matching is synchronous"
      return new Undecided(reason, 'Write P.when((value) => schema.isValidSync(value, { strict: true })).', site)
    }
    try {
      if (hasMethods(schema, 'safeParse'))
        (schema as unknown as { safeParse(value: unknown): unknown }).safeParse(value)
    } catch (error) {
      if (!/promise|async/i.test(describeThrown(error)))
        return threw('a check in the schema', error, site, 'Make it return false instead.')
    }
    return new Undecided('the schema returned a promise', AWAIT_FIRST, site)
  }

  private issuesOf(value: unknown): readonly SchemaIssue[] | undefined {
    const result = callBack('the schema', this.site, (subject) => this.validate(subject), value)
    if (result instanceof Undecided) throw result
    if (isObject(result)) return result.issues
    throw new Undecided(
      `the schema returned ${preview(result)}`,
      'A Standard Schema returns { value } or { issues }.',
      this.site,
    )
  }

  test(value: unknown, run: Run): boolean {
    const issues = this.issuesOf(value)
    if (!issues || !run.doubts.isWatching) return !issues
    // One issue that no slip explains is enough for a plain no.
    const doubts = Array.from(issues, (issue) => this.slipBehind(issue, value, run))
    return !!doubts[0] && doubts.every(Boolean) && run.doubts.raise(doubts[0])
  }

  /** Why the schema may have looked in the wrong way, as it does for `password` on a promise. */
  private slipBehind(issue: SchemaIssue, root: unknown, run: Run): Doubt | undefined {
    const stops = stopsOf(issue, root)
    const originOf = (index: number): Origin | undefined =>
      index === 0 ? run.originOf(root) : { holder: stops[index - 1]?.value as object, key: stops[index]?.step }
    const absent = stops.findIndex(({ isAbsent }) => isAbsent)
    if (absent > 0) {
      const key = String(stops[absent]?.step)
      return slipsOf(stops[absent - 1]?.value, { wanted: 'key', key, origin: originOf(absent - 1) })[0]
    }
    const last = stops.length - 1
    return slipsOf(stops[last]?.value, { wanted: 'fields', origin: originOf(last) }).find(
      ({ hidden }) => !hidden || (last === 0 && !this.issuesOf(hidden.value)),
    )
  }

  explain(root: unknown): Failure | undefined {
    const { pattern } = this
    const issues = this.issuesOf(root)
    if (!issues) return undefined
    const entries = Array.from(issues, (issue) => {
      const stops = stopsOf(issue, root)
      const { value, isAbsent } = stops.at(-1) as Stop
      const problem: Failure = {
        kind: 'foreign',
        pattern,
        value,
        isAbsent,
        detail: () => oneLine(String(issue.message)),
      }
      const failure = stops.flatMap(({ step }) => step ?? []).reduceRight(under, problem)
      return { slot: TRANSPARENT, pattern, failure }
    })
    const frame = { ...NO_FRAME, style: issues.length > 1 ? 'view' : 'wrapper' } as const
    return outline(frame, entries) ?? { kind: 'foreign', pattern, value: root }
  }
}

/** A value on the way to an issue, with the step that leads to it. */
interface Stop {
  readonly value: unknown
  readonly step?: Step
  readonly isAbsent: boolean
}

function stopsOf({ path = [] }: SchemaIssue, root: unknown): Stop[] {
  const stops: Stop[] = [{ value: root, isAbsent: false }]
  for (const segment of path) {
    const { value } = stops.at(-1) as Stop
    if (isSet(value)) {
      // A member has no key, so only a library that names the member can say which it is.
      const member = isObject(segment) && 'value' in segment ? [...value].indexOf(segment.value) : -1
      if (member < 0) break
      stops.push({ value: [...value][member], step: member, isAbsent: false })
      continue
    }
    const key = isObject(segment) ? segment.key : segment
    stops.push({
      value: isMap(value) ? value.get(key) : isPrimitive(value) ? undefined : readPath(value, [key]),
      step: isMap(value) || isObject(key) ? { mapKey: key } : (key ?? 'null'),
      isAbsent: isMap(value) ? !value.has(key) : isObject(value) && isPrimitive(key) && !(key in value),
    })
  }
  return stops
}
