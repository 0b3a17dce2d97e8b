import { type Failure, type Literal, type Problem, TRANSPARENT } from '../../engine/failure.js'
import type { Part, Writer } from '../../engine/node.js'
import { Node } from '../../engine/node.js'
import type { Run } from '../../engine/run.js'
import { isPrimitive, isSame, typeNameOf } from '../../values/inspect/predicates.js'
import { foundLine, type SoughtText } from '../../values/print/excerpt.js'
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

/** A test that looks for something in a text. Its report points at the line that has it, or that comes nearest. */
export class TextSearch extends Leaf {
  constructor(
    pattern: unknown,
    accepts: (text: string) => boolean,
    private readonly sought: () => SoughtText,
  ) {
    super(pattern, 'string', accepts)
  }

  override explain(value: unknown): Problem {
    return { ...super.explain(value), soughtText: this.sought() }
  }

  override matchedParts(value: unknown): readonly Part[] {
    const line = typeof value === 'string' && value.length > SHORT_TEXT && foundLine(value, this.sought())
    return line
      ? [{ slot: TRANSPARENT, node: new Anything(this.pattern), value, remark: `it is found at ${line}` }]
      : []
  }
}

/** A report prints a text of this length whole. */
const SHORT_TEXT = 60

export function soughtByRegex(regex: RegExp): SoughtText {
  const find = finderOf(regex)
  const words = regex.source.replace(/\\([^a-z\d])|\\.|\[[^\]]*\]|\{[\d,]+\}|\(\?(?:<\w+>|.)|[$()*+.?^|]/gi, '$1')
  return { words, indexIn: (text) => find(text)?.index ?? -1 }
}

export function regexLeaf(regex: RegExp): Node {
  const find = finderOf(regex)
  return new TextSearch(
    regex,
    (text) => find(text) !== null,
    () => soughtByRegex(regex),
  )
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
