import type { Failure, Literal, Problem } from '../../engine/failure.js'
import type { Writer } from '../../engine/node.js'
import { Node } from '../../engine/node.js'
import type { Run } from '../../engine/run.js'
import { isPrimitive, isSame, typeNameOf } from '../../values/inspect/predicates.js'
import type { Sought } from '../../values/slips/slip.js'

/** A test of one value of one type, which cannot throw. */
export class Leaf extends Node {
  constructor(
    pattern: unknown,
    /** The type that it is for, as `typeNameOf` names it. */
    protected readonly wants: string,
    /** It is given only values of that type. */
    protected readonly accepts: (value: never) => boolean,
  ) {
    super(pattern)
  }

  test(value: unknown, run: Run): boolean {
    if (typeof value !== this.wants) return this.verdictOnWrongKind(value, run)
    return this.accepts(value as never) || (!!run.originOf(value) && this.verdictOnWrongKind(value, run))
  }

  override looksFor(): Sought | undefined {
    return { wanted: this.wants === 'string' ? 'text' : 'value' }
  }

  override writeCheck(value: string, writer: Writer): string | undefined {
    return `typeof ${value} === ${writer.data(this.wants)} && ${writer.data(this.accepts)}(${value})`
  }

  explain(value: unknown): Problem {
    const { pattern, wants } = this
    return { kind: typeNameOf(value) === wants ? 'constraint' : 'type', pattern, value, wants }
  }
}

export class Anything extends Node {
  test(): boolean {
    return true
  }

  override writeCheck(): string {
    return 'true'
  }

  explain(): undefined {
    return undefined
  }
}

export class Primitive extends Node {
  test(value: unknown, run: Run): boolean {
    return (
      isSame(value, this.pattern) ||
      ((!isPrimitive(value) || !!run.originOf(value)) && this.verdictOnWrongKind(value, run))
    )
  }

  override looksFor(): Sought | undefined {
    return soughtBy(this.pattern)
  }

  override writeCheck(value: string, writer: Writer): string {
    return `${value} === ${writer.data(this.pattern)}`
  }

  explain(value: unknown): Failure {
    return differs(this.pattern, this.pattern, value)
  }

  override literals(): readonly Literal[] {
    return [{ path: [], value: this.pattern }]
  }
}

/** `P.not(null)` and `P.not(undefined)` are sound tests of a promise or a method, and so want no `literal`. */
export function soughtBy(literal: unknown): Sought {
  if (literal === null || literal === undefined) return { wanted: 'value' }
  return { wanted: typeof literal === 'string' ? 'text' : 'literal' }
}

/** The problem of a value that is not the one value wanted. */
export function differs(pattern: unknown, target: unknown, value: unknown): Problem {
  const wants = typeNameOf(target)
  return { kind: typeNameOf(value) === wants ? 'value' : 'type', pattern, value, wants, target: { value: target } }
}

export function wrongKind(pattern: unknown, value: unknown, wanted: string): Problem {
  return { kind: 'type', pattern, value, expected: () => wanted }
}

/** Searches from the start of each text, and leaves the expression's `lastIndex` alone. */
export function finderOf(regex: RegExp): (text: string) => RegExpExecArray | null {
  if (!regex.global && !regex.sticky) return (text) => regex.exec(text)
  const copy = new RegExp(regex.source, regex.flags)
  return (text) => {
    copy.lastIndex = 0
    return copy.exec(text)
  }
}

export function regexLeaf(regex: RegExp): Node {
  const find = finderOf(regex)
  return new Leaf(regex, 'string', (text: string) => find(text) !== null)
}

/** Matches the very same value. */
export class Identical extends Node {
  constructor(
    pattern: unknown,
    private readonly expected: unknown,
  ) {
    super(pattern)
  }

  test(value: unknown): boolean {
    return Object.is(value, this.expected)
  }

  explain(value: unknown): Failure {
    const problem = differs(this.pattern, this.expected, value)
    return isPrimitive(value) || problem.kind === 'type'
      ? problem
      : { ...problem, target: undefined, detail: () => `it is another ${typeof value}` }
  }
}
