// Other libraries' matchers and schemas as patterns.

import type { Env } from '../../engine/env.js'
import { AWAIT_FIRST, callBack, describeThrown, type Located, threw, Undecided } from '../../engine/errors.js'
import {
  type Failure,
  NO_FRAME,
  outline,
  type Problem,
  TRANSPARENT,
  under,
  unknownBecause,
} from '../../engine/failure.js'
import { readPath } from '../../engine/literals.js'
import { type Explaining, Node } from '../../engine/node.js'
import type { Run } from '../../engine/run.js'
import type { Site } from '../../engine/site.js'
import { type AsymmetricMatcher, containerNameOf, type Schema, type SchemaIssue } from '../../values/inspect/foreign.js'
import { hasMethods, isMap, isObject, isPrimitive, isSet, isThenable } from '../../values/inspect/predicates.js'
import type { Doubt } from '../../values/kinds/kind.js'
import { preview } from '../../values/print/describe.js'
import type { Place, Step } from '../../values/print/paths.js'
import { oneLine } from '../../values/print/text.js'
import { containerNode } from './containing.js'
import { LookAlike } from './look-alike.js'

export class AsymmetricNode extends Node {
  private lookAlike: LookAlike | undefined = undefined

  constructor(
    private readonly matcher: AsymmetricMatcher,
    private readonly site: Site,
  ) {
    super(matcher)
  }

  test(value: unknown, run: Run): boolean {
    const ask = (subject: unknown): unknown => this.matcher.asymmetricMatch(subject, run.testers)
    const verdict = Boolean(callBack('the asymmetric matcher', this.site, ask, value))
    this.lookAlike ??= new LookAlike(this.matcher)
    const { doubts } = run
    if (!this.lookAlike.hasNegation && (verdict || !doubts.isWatching)) return verdict
    const { count, unknown } = doubts
    return this.lookAlike.node.test(value, run) === unknown && doubts.count > count ? unknown : verdict
  }

  *explain(value: unknown, env: Env, run: Run, at: Place): Explaining {
    const { matcher, site } = this
    const { count } = run.doubts
    const sought = { pattern: matcher, wanted: 'content' as const, ...this.lookAlike?.node.looksFor(value) }
    const problem: Problem = { kind: 'foreign', pattern: matcher, value, sought }
    if (this.lookAlike?.hasNegation && !this.test(value, run) && run.doubts.count > count)
      return { ...problem, ...unknownBecause(run.doubts.latest as Doubt) }
    if (!containerNameOf(matcher)) return problem
    // The runner matches each form on its own, with no captures or exactness from outside.
    const compile = (form: unknown): Node => site.root.restarted({ names: [], outer: [] }).node(form)
    return yield { node: containerNode(matcher, run, compile), value, env, at }
  }
}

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

  test(value: unknown): boolean {
    return !this.issuesOf(value)
  }

  explain(value: unknown): Failure | undefined {
    const { pattern } = this
    const issues = this.issuesOf(value)
    if (!issues) return undefined
    const entries = Array.from(issues, (issue) => ({ slot: TRANSPARENT, pattern, failure: this.place(issue, value) }))
    return (
      outline({ ...NO_FRAME, style: issues.length > 1 ? 'view' : 'wrapper' }, entries) ?? {
        kind: 'foreign',
        pattern,
        value,
      }
    )
  }

  /** The issue as a problem at its own path. */
  private place({ path = [], message }: SchemaIssue, root: unknown): Failure {
    const { pattern } = this
    const steps: Step[] = []
    let [value, isAbsent] = [root, false]
    for (const segment of path) {
      if (isSet(value)) {
        // A member has no key, so only a library that names the member can say which it is.
        const member = isObject(segment) && 'value' in segment ? [...value].indexOf(segment.value) : -1
        if (member < 0) break
        steps.push(member)
        value = [...value][member]
        continue
      }
      const key = isObject(segment) ? segment.key : segment
      steps.push(isMap(value) || isObject(key) ? { mapKey: key } : (key ?? 'null'))
      isAbsent = isMap(value) ? !value.has(key) : isObject(value) && isPrimitive(key) && !(key in value)
      value = isMap(value) ? value.get(key) : isPrimitive(value) ? undefined : readPath(value, [key])
    }
    const problem: Failure = { kind: 'foreign', pattern, value, isAbsent, detail: () => oneLine(String(message)) }
    return steps.reduceRight(under, problem)
  }
}
