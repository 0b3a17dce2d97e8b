// Objects that stand for a single value, such as a time or a text.

import { classNameOf, isOfWebClass } from '../inspect/classes.js'
import {
  bytesOf,
  type DomNode,
  isDate,
  isDomNode,
  isoStringOf,
  isRegExp,
  isSame,
  isTypedArray,
  isValidDate,
  tagOf,
  timeOf,
} from '../inspect/predicates.js'
import { bracketed, call, quoted } from '../print/source.js'
import { escapeText, oneLine, quote } from '../print/text.js'
import type { Kind, KindComparison } from './kind.js'
import { compareExtras } from './state.js'

function withFields(differs: boolean, expected: object, actual: object): KindComparison {
  return differs ? { differs } : compareExtras(expected, actual)
}

export const date: Kind<Date> = {
  is: isDate,
  compare: (expected, actual) => withFields(!isSame(timeOf(expected), timeOf(actual)), expected, actual),
  print: (value) => `new Date(${isValidDate(value) ? quote(isoStringOf(value)) : 'NaN'})`,
  type: (value) => (isValidDate(value) ? 'Date' : 'invalid date'),
}

export const regExp: Kind<RegExp> = {
  is: isRegExp,
  compare: (expected, actual) =>
    withFields(expected.source !== actual.source || expected.flags !== actual.flags, expected, actual),
  print: (value) => escapeText(String(value)),
  type: () => 'RegExp',
}

export const url: Kind = {
  is: (value) => isOfWebClass(value, 'URL'),
  compare: (expected, actual) => ({ differs: String(expected) !== String(actual) }),
  print: (value) => call('new URL', quoted(String(value))),
  type: () => 'URL',
}

export const boxed: Kind = {
  is: (value) => /^(String|Number|Boolean|BigInt|Symbol)$/.test(tagOf(value)),
  compare: (expected, actual) => ({ differs: !isSame(expected.valueOf(), actual.valueOf()) }),
  print: (value, printer) => call('Object', printer.describe(value.valueOf())),
  shapeKeys: () => [],
}

/** A Duration has no `equals`, and the others' knows that a time zone can have two names. */
export const temporal: Kind<{ equals?(other: unknown): boolean }> = {
  is: (value) => tagOf(value).startsWith('Temporal.'),
  compare: (expected, actual) => ({ differs: String(expected) !== String(actual) && !expected.equals?.(actual) }),
  print: (value) => call(`${oneLine(tagOf(value))}.from`, quoted(String(value))),
}

const MAX_MARKUP = 1_000_000

export const domNode: Kind<DomNode> = {
  is: isDomNode,
  compare: (expected, actual) => ({ differs: !expected.isEqualNode(actual) }),
  print: (value) => oneLine(markupOf(value), MAX_MARKUP),
  shapeKeys: () => [],
}

function markupOf({ outerHTML, nodeName, nodeValue, childNodes }: DomNode): string {
  return outerHTML ?? `${nodeName} ${nodeValue === null ? Array.from(childNodes, markupOf).join('') : quote(nodeValue)}`
}

function itemsIn(value: object): ArrayLike<unknown> {
  return isTypedArray(value) ? value : (bytesOf(value) ?? [])
}

export const binary: Kind = {
  is: (value) => bytesOf(value) !== undefined,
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
}
