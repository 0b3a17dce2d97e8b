// Reads the pattern that is written at a call. Nothing is run: code that only the test can evaluate is taken on trust.
import type { Node } from '@babel/types'
import { and, any, optional } from '../../patterns/forms/all.js'
import { classNamed, isConstructible } from '../../shape/syntax/built-ins.js'
import { call, literal, type Member, name, type Syntax } from '../../shape/syntax/syntax.js'
import { type MatcherCall, plainStringOf } from '../../source/source.entry.js'

/** Repair keeps these properties on whatever it keeps or mends, and so shows where each part came from. */
export interface Written extends Syntax {
  readonly node?: Node
  /** The brackets that hold its members, if those are not the node's own. */
  readonly body?: Node | undefined
  /** It stands for code, which must stay. */
  readonly isCode?: boolean
  /** It is in no text, and stands for the keys that a spread may bring. */
  readonly isImplied?: boolean
  readonly members: readonly WrittenMember[]
}

export interface WrittenMember extends Member {
  /** With its key, and any type assertion. */
  readonly node?: Node
  readonly syntax: Written
}

/** For each form that can be mended around code, what its arguments are: a pattern, a list or fields of them, or data. */
const ARGUMENTS: Readonly<Record<string, string>> = {
  ...Object.fromEntries(
    'exact partial optional nullable or and includes group record serialized json'
      .split(' ')
      .map((form) => [`P.${form}`, 'p']),
  ),
  'P.each': 'pd',
  'P.repeat': 'pd',
  'P.capture': 'dp',
  'P.named': 'dp',
  'P.withRest': 'lp',
  'P.unordered': 'l',
  'P.instance': 'dl',
  'new Set': 'l',
  'new Map': 'l',
}

const CONSTANTS: Readonly<Record<string, unknown>> = { undefined, NaN: Number.NaN, Infinity: Number.POSITIVE_INFINITY }

export const holdsCode = (syntax: Written): boolean =>
  !!syntax.isCode || syntax.members.some((member) => holdsCode(member.syntax))

export class PatternReader {
  /** `p` is the file's name for `P`. */
  constructor(private readonly p: string) {}

  /** The call's patterns, as an array. */
  argumentsOf({ node, args }: MatcherCall, first: number): Written {
    return { kind: 'array', node, members: args.slice(first).map((arg) => this.item(arg)) }
  }

  private item(node: Node): WrittenMember {
    return { node, syntax: node.type === 'SpreadElement' ? { ...name('P.rest'), node, isCode: true } : this.read(node) }
  }

  private read(node: Node, trusted: unknown = and(any)): Written {
    if (/^(TS(As|Satisfies|NonNull)Expression|TSTypeAssertion|TypeCastExpression)$/.test(node.type))
      return this.read((node as { expression: Node }).expression, trusted)
    const syntax = this.plain(node)
    if (!syntax) return { ...literal(trusted), node, isCode: true }
    const written = { ...syntax, node }
    const hasSpread = written.kind === 'object' && written.members.some(({ key }) => typeof key === 'symbol')
    return hasSpread ? { ...call('P.partial', written), isImplied: true } : written
  }

  private plain(node: Node): Written | undefined {
    const text = plainStringOf(node)
    if (text !== undefined) return literal(text)
    switch (node.type) {
      case 'NumericLiteral':
      case 'BooleanLiteral':
        return literal(node.value)
      case 'NullLiteral':
        return literal(null)
      case 'BigIntLiteral':
        return literal(BigInt(node.value))
      case 'RegExpLiteral':
        return literal(new RegExp(node.pattern, node.flags))
      case 'UnaryExpression': {
        const { value } = this.read(node.argument)
        return node.operator === '-' && (typeof value === 'number' || typeof value === 'bigint')
          ? literal(-value)
          : undefined
      }
      case 'ArrayExpression':
        return node.elements.includes(null)
          ? undefined
          : { kind: 'array', members: node.elements.map((item) => this.item(item as Node)) }
      case 'ObjectExpression':
        return { kind: 'object', members: node.properties.map((property) => this.field(property)) }
      case 'CallExpression':
      case 'NewExpression':
        return this.call(this.nameOf(node.callee, node.type === 'NewExpression'), node.arguments)
      default: {
        if (node.type === 'Identifier' && Object.hasOwn(CONSTANTS, node.name)) return literal(CONSTANTS[node.name])
        const known = this.nameOf(node, false)
        return known === undefined ? undefined : name(known)
      }
    }
  }

  private field(node: Node): WrittenMember {
    // Code may also say that its key can be missing.
    const trusted = optional(any)
    const isPlain = node.type === 'ObjectProperty' && !node.shorthand
    const key =
      isPlain && (node.key.type === 'Identifier' && !node.computed ? node.key.name : this.read(node.key).value)
    if (isPlain && (typeof key === 'string' || typeof key === 'number'))
      return { node, key: String(key), syntax: this.read(node.value, trusted) }
    const shorthand =
      node.type === 'ObjectProperty' && node.shorthand && node.key.type === 'Identifier' && node.key.name
    return { node, key: shorthand || Symbol('other keys'), syntax: { ...literal(trusted), node, isCode: true } }
  }

  private nameOf(node: Node, isNew: boolean): string | undefined {
    if (node.type === 'Identifier')
      return isNew
        ? isConstructible(node.name)
          ? `new ${node.name}`
          : undefined
        : classNamed(node.name)
          ? node.name
          : undefined
    const isForm =
      node.type === 'MemberExpression' &&
      !node.computed &&
      node.object.type === 'Identifier' &&
      node.object.name === this.p
    return isForm && node.property.type === 'Identifier' ? `P.${node.property.name}` : undefined
  }

  private call(callee: string | undefined, args: readonly Node[]): Written | undefined {
    if (!callee || !/^(P\.|new )/.test(callee) || args.some(({ type }) => type === 'SpreadElement')) return undefined
    const members = args.map((arg) => this.item(arg))
    const [type, fields] = members.map(({ syntax }) => syntax)
    // The user's own class is taken on trust, and its fields are still in sight.
    if (callee === 'P.instance' && type?.isCode && members.length === 2 && fields?.kind === 'object')
      return { ...fields, body: fields.node, isCode: true }
    const roles = ARGUMENTS[callee] ?? 'd'
    const isInSight = members.every(({ syntax }, index) => {
      const role = roles[index] ?? roles.at(-1)
      return role === 'p' || !(role === 'l' ? syntax.isCode || syntax.isImplied : holdsCode(syntax))
    })
    return isInSight && !/^P\.(when|where|via|lazy)$/.test(callee) ? { kind: 'call', name: callee, members } : undefined
  }
}
