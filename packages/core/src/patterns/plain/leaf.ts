import type { Failure, Literal, Problem } from '../../engine/failure.js'
import type { Writer } from '../../engine/node.js'
import { Node } from '../../engine/node.js'
import { isPrimitive, isSame, typeNameOf } from '../../values/predicates.js'

/** A test of one value that cannot throw. */
export class Leaf extends Node {
  constructor(
    pattern: unknown,
    /** The kind of value it is for, as `typeNameOf` names it. */
    private readonly wants: string,
    private readonly accepts: (value: unknown) => boolean,
    /** Says more about a value of the right kind that fails. */
    private readonly detail?: (value: never) => string,
  ) {
    super(pattern)
  }

  test(value: unknown): boolean {
    return this.accepts(value)
  }

  override writeCheck(value: string, writer: Writer): string {
    return `${writer.data(this.accepts)}(${value})`
  }

  explain(value: unknown): Failure {
    const { pattern, wants, detail } = this
    if (typeNameOf(value) !== wants) return { kind: 'type', pattern, value, wants }
    return { kind: 'constraint', pattern, value, wants, detail: detail && (() => detail(value as never)) }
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
  test(value: unknown): boolean {
    return isSame(value, this.pattern)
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

/** The problem of a value that is not the one value wanted. */
export function differs(pattern: unknown, target: unknown, value: unknown): Problem {
  const wants = typeNameOf(target)
  return { kind: typeNameOf(value) === wants ? 'value' : 'type', pattern, value, wants, target: { value: target } }
}

export function wrongKind(pattern: unknown, value: unknown, wanted: string, notes?: () => readonly string[]): Problem {
  return { kind: 'type', pattern, value, expected: () => wanted, notes }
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
  return new Leaf(regex, 'string', (value) => typeof value === 'string' && find(value) !== null)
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
