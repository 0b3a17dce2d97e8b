// Other libraries' matchers and schemas as patterns.
import { callBack, type Located, Undecided } from '../../engine/errors.js'
import { type Failure, NO_FRAME, outline, TRANSPARENT, under } from '../../engine/failure.js'
import { readPath } from '../../engine/literals.js'
import { Node } from '../../engine/node.js'
import type { Run } from '../../engine/run.js'
import { preview } from '../../values/describe.js'
import type { AsymmetricMatcher, Schema, SchemaIssue } from '../../values/foreign.js'
import { isMap, isObject } from '../../values/kinds.js'
import type { Step } from '../../values/paths.js'
import { oneLine } from '../../values/text.js'

export class AsymmetricNode extends Node {
  constructor(
    private readonly matcher: AsymmetricMatcher,
    private readonly site: Located,
  ) {
    super(matcher)
  }

  test(value: unknown, run: Run): boolean {
    const ask = (subject: unknown): unknown => this.matcher.asymmetricMatch(subject, run.testers)
    return Boolean(callBack('the asymmetric matcher', this.site, ask, value))
  }

  explain(value: unknown): Failure {
    return { kind: 'foreign', pattern: this.pattern, value }
  }
}

export class SchemaNode extends Node {
  constructor(
    private readonly schema: Schema,
    private readonly site: Located,
  ) {
    super(schema)
  }

  private issuesOf(value: unknown): readonly SchemaIssue[] | undefined {
    const result = callBack('the schema', this.site, (subject) => this.schema['~standard'].validate(subject), value)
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
    let value = root
    for (const segment of path) {
      const key = isObject(segment) ? segment.key : segment
      steps.push(isMap(value) || isObject(key) ? { mapKey: key } : (key ?? 'null'))
      value = isMap(value) ? value.get(key) : readPath(value, [key])
    }
    const problem: Failure = { kind: 'foreign', pattern, value, detail: () => oneLine(String(message)) }
    return steps.reduceRight(under, problem)
  }
}
