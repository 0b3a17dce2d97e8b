import type { Failure, Literal, Problem } from '../../engine/failure.js'
import { Node } from '../../engine/node.js'
import { isSame, kindOf } from '../../values/kinds.js'

/** A test of one value that cannot throw. */
export class Leaf extends Node {
  constructor(
    pattern: unknown,
    /** The kind of value it is for, as `kindOf` names it. */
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

  explain(value: unknown): Failure {
    const { pattern, wants, detail } = this
    if (kindOf(value) !== wants) return { kind: 'type', pattern, value, wants }
    return { kind: 'constraint', pattern, value, wants, detail: detail && (() => detail(value as never)) }
  }
}

export class Anything extends Node {
  test(): boolean {
    return true
  }

  explain(): undefined {
    return undefined
  }
}

export class Primitive extends Node {
  test(value: unknown): boolean {
    return isSame(value, this.pattern)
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
  const wants = kindOf(target)
  return { kind: kindOf(value) === wants ? 'value' : 'type', pattern, value, wants, target: { value: target } }
}

export function wrongKind(pattern: unknown, value: unknown, wanted: string, notes?: () => readonly string[]): Problem {
  return { kind: 'type', pattern, value, expected: () => wanted, notes }
}

/** A copy that has no `lastIndex` to read or write, and so finds its match anywhere. */
export function stateless(regex: RegExp): RegExp {
  return regex.global || regex.sticky ? new RegExp(regex.source, regex.flags.replace(/[gy]/g, '')) : regex
}

export function regexLeaf(regex: RegExp): Node {
  const finder = stateless(regex)
  return new Leaf(regex, 'string', (value) => typeof value === 'string' && finder.test(value))
}
