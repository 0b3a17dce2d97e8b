// Objects that stand for a single value, such as a time or a text.

import { classNameOf, isOfWebClass } from '../inspect/classes.js'
import { getterKeys, readWithoutCaching } from '../inspect/getters.js'
import { namedKeys, storedField } from '../inspect/keys.js'
import {
  bytesOf,
  type DomNode,
  isDate,
  isDomNode,
  isoStringOf,
  isPrimitive,
  isRegExp,
  isSame,
  isTypedArray,
  isValidDate,
  tagOf,
  timeOf,
} from '../inspect/predicates.js'
import { bracketed, call, quoted } from '../print/source.js'
import { escapeText, oneLine, quote } from '../print/text.js'
import type { Content, GetterReader, Kind, KindComparison } from './kind.js'
import { compareExtras } from './state.js'

function withFields(differs: boolean, expected: object, actual: object, reader: GetterReader): KindComparison {
  return differs ? { differs } : compareExtras(expected, actual, reader)
}

export const date: Kind<Date> = {
  is: isDate,
  isScalar: true,
  compare: (expected, actual, reader) =>
    withFields(!isSame(timeOf(expected), timeOf(actual)), expected, actual, reader),
  print: (value) => `new Date(${isValidDate(value) ? quote(isoStringOf(value)) : 'NaN'})`,
  type: (value) => (isValidDate(value) ? 'Date' : 'invalid date'),
}

export const regExp: Kind<RegExp> = {
  is: isRegExp,
  isScalar: true,
  compare: (expected, actual, reader) =>
    withFields(expected.source !== actual.source || expected.flags !== actual.flags, expected, actual, reader),
  print: (value) => escapeText(String(value)),
  type: () => 'RegExp',
  parts: (value) => [['source', value.source]],
}

export const url: Kind = {
  is: (value) => isOfWebClass(value, 'URL'),
  isScalar: true,
  compare: (expected, actual) => ({ differs: String(expected) !== String(actual) }),
  print: (value) => call('new URL', quoted(String(value))),
  type: () => 'URL',
  parts: (value) => getterKeys(value).map((key) => [key, readWithoutCaching(value, key)]),
}

export const boxed: Kind = {
  is: (value) => /^(String|Number|Boolean|BigInt|Symbol)$/.test(tagOf(value)),
  isScalar: true,
  compare: (expected, actual) => ({ differs: !isSame(expected.valueOf(), actual.valueOf()) }),
  print: (value, printer) => call('Object', printer.describe(value.valueOf())),
  parts: (value) => [[undefined, value.valueOf()]],
  hasOnlyParts: true,
  shapeKeys: () => [],
}

/** A Duration has no `equals`, and the others' knows that a time zone can have two names. */
export const temporal: Kind<{ equals?(other: unknown): boolean }> = {
  is: (value) => tagOf(value).startsWith('Temporal.'),
  isScalar: true,
  compare: (expected, actual) => ({ differs: String(expected) !== String(actual) && !expected.equals?.(actual) }),
  print: (value) => call(`${oneLine(tagOf(value))}.from`, quoted(String(value))),
}

const MAX_MARKUP = 1_000_000
const MAX_INDENT = 24

export const domNode: Kind<DomNode> = {
  is: isDomNode,
  isScalar: true,
  compare(expected, actual) {
    if (!expected.isEqualNode(actual)) return { differs: true }
    const [left, right] = [expected, actual].map((node) => JSON.stringify(controlsIn(node).map(stateOf)))
    return left === right ? {} : { differs: true, detail: 'a form control has another value, or is not checked alike' }
  },
  print: (value) => oneLine(markupOf(value), MAX_MARKUP),
  shapeKeys: () => [],
  parts: textsOfNode,
  hasOnlyParts: true,
}

const controlsIn = (node: DomNode): DomNode[] => [
  node,
  ...Array.from(node.querySelectorAll?.('input, textarea, select') ?? []),
]

/** What was typed or ticked is in no attribute. */
const stateOf = ({ value, checked }: DomNode): unknown[] => [isPrimitive(value) && String(value), checked]

/** Markup has `&amp;` for `&`, and lacks what was typed into a form. A document or fragment has no markup of its own. */
function textsOfNode(node: DomNode): Content[] {
  const { outerHTML, nodeValue, textContent } = node
  const markup = outerHTML ?? nodeValue
  const texts: Content[] = markup === null ? [...Array.from(node.childNodes).entries()] : [['outerHTML', markup]]
  if (outerHTML && textContent) texts.push(['textContent', textContent])
  for (const { value } of controlsIn(node)) if (value) texts.push(['value', value])
  return texts
}

function markupOf({ outerHTML, nodeName, nodeValue, childNodes }: DomNode): string {
  return outerHTML ?? `${nodeName} ${nodeValue === null ? Array.from(childNodes, markupOf).join('') : quote(nodeValue)}`
}

const [ELEMENT, TEXT, COMMENT] = [1, 3, 8]

interface MarkupNode extends DomNode {
  readonly nodeType: number
  readonly localName?: string
  readonly attributes?: ArrayLike<{ readonly name: string; readonly value: string }>
  /** A template keeps its children in this fragment. */
  readonly content?: unknown
}

/** The markup with a line for each element, for a diff. Attributes are sorted, since their order does not count. */
export function markupLines(node: DomNode, indent = '', lines: string[] = []): string[] {
  const { nodeType, nodeName, nodeValue, localName, attributes = [], content } = node as MarkupNode
  const children = Array.from((isDomNode(content) ? content : node).childNodes) as MarkupNode[]
  if (nodeType !== ELEMENT) {
    if (nodeValue === null) for (const child of children) markupLines(child, indent, lines)
    else if (nodeType === TEXT) lines.push(indent + quote(nodeValue))
    else lines.push(indent + (nodeType === COMMENT ? `<!--${quote(nodeValue)}-->` : `${nodeName} ${quote(nodeValue)}`))
    return lines
  }
  const written = Array.from(attributes, ({ name, value }) => ` ${escapeText(name)}=${quote(value)}`).sort()
  const name = escapeText(localName ?? nodeName)
  const [open, close] = [`${indent}<${name}${written.join('')}`, `</${name}>`]
  const [only, another] = children
  if (!only) lines.push(`${open} />`)
  else if (!another && only.nodeType === TEXT) lines.push(`${open}>${quote(only.nodeValue ?? '').slice(1, -1)}${close}`)
  else {
    lines.push(`${open}>`)
    for (const child of children) markupLines(child, indent.length < MAX_INDENT ? `${indent}  ` : indent, lines)
    lines.push(indent + close)
  }
  return lines
}

const MAX_BYTES_WITH_KEYS = 1000

function itemsIn(value: object): ArrayLike<unknown> {
  return isTypedArray(value) ? value : (bytesOf(value) ?? [])
}

export const binary: Kind = {
  is: (value) => bytesOf(value) !== undefined,
  isScalar: true,
  compare(expected, actual) {
    const [left, right] = [itemsIn(expected), itemsIn(actual)]
    let index = 0
    while (left.length === right.length && index < left.length && isSame(left[index], right[index])) index++
    return { differs: index < Math.max(left.length, right.length) }
  },
  print(value, { describe }) {
    const items = itemsIn(value) as unknown as Iterable<unknown>
    if (classNameOf(value) === 'Buffer') return bracketed('Buffer.from([', items, describe, '])')
    if (isTypedArray(value)) return bracketed(`new ${tagOf(value)}([`, items, describe, '])')
    const buffer = bracketed('new Uint8Array([', items, describe, ']).buffer')
    return tagOf(value) === 'DataView' ? call('new DataView', buffer) : buffer
  },
  type: tagOf,
  // Listing the keys of a large buffer takes longer than the whole search.
  parts: (value) =>
    itemsIn(value).length > MAX_BYTES_WITH_KEYS ? [] : namedKeys(value).map((key) => [key, storedField(value, key)]),
  hasOnlyParts: true,
}
