// React elements. Their `_owner` and `_store` tell where they were made, and are no part of them.
import { isPublicName, type Key, ownKeys, pick, storedField } from '../inspect/keys.js'
import { type Fields, isArray, isObject } from '../inspect/predicates.js'
import { inline, MAX_TEXT, type Source } from '../text/source.js'
import { clip, escapeText, oneLine } from '../text/text.js'
import type { Kind, Printer } from './kind.js'

export interface ReactElement {
  readonly type: unknown
  readonly key: unknown
  readonly props: Fields
}

const MARKS: readonly unknown[] = [Symbol.for('react.element'), Symbol.for('react.transitional.element')]

export function isElement(value: object): value is ReactElement {
  return '$$typeof' in value && MARKS.includes(storedField(value, '$$typeof')) && 'type' in value && 'props' in value
}

/** `type`, `key` and `props`, and before React 19 also `ref`. */
export function elementKeys(value: object): Key[] {
  return Object.keys(value).filter(isPublicName)
}

export const element: Kind<ReactElement> = {
  is: isElement,
  compare: (expected, actual) => ({
    differs: expected.type !== actual.type,
    views: [pick(expected, elementKeys(expected)), pick(actual, elementKeys(actual))],
  }),
  // JSX cannot be pasted into every test file.
  print: (value, printer) =>
    printer.pasteable ? printer.fields('{', value, ['$$typeof', ...elementKeys(value)], '}') : jsxOf(value, printer),
  keys: elementKeys,
  stateKeys: elementKeys,
  parts: (value) => elementKeys(value).map((key) => [key, storedField(value, key)]),
  hasOnlyParts: true,
  hasContent: () => false,
}

const PROP_WIDTH = 200

function jsxOf({ type, key, props }: ReactElement, printer: Printer): string {
  const prop = (name: Key): Source => printer.field(props, name)
  const attribute = (name: Key, source: Source): string => {
    const text = inline(source, PROP_WIDTH)
    return ` ${oneLine(String(name))}=${isObject(source) && 'quoted' in source ? text : `{${text}}`}`
  }
  const attributes = ownKeys(props).flatMap((name) => (name === 'children' ? [] : attribute(name, prop(name))))
  if (key !== null && key !== undefined) attributes.unshift(attribute('key', printer.describe(key)))
  const name = oneLine(nameOf(type) || 'Unknown')
  const children = childrenOf(storedField(props, 'children'), printer)
  return `<${name}${attributes.join('')}${children ? `>${children}</${name}>` : ' />'}`
}

function childrenOf(children: unknown, printer: Printer): string {
  let text = ''
  for (const child of isArray(children) ? children.flat() : children === undefined ? [] : [children]) {
    if (text.length > MAX_TEXT) break
    const source = printer.describe(child)
    if (isObject(source) && 'quoted' in source) text += escapeText(source.quoted)
    else text += isObject(child) && isElement(child) ? inline(source, MAX_TEXT) : `{${inline(source, PROP_WIDTH)}}`
  }
  return clip(text, MAX_TEXT)
}

/** A tag, a component, a symbol such as `react.fragment`, or what `memo` or `forwardRef` has made of a component. */
function nameOf(type: unknown): string {
  if (typeof type === 'string') return type
  if (typeof type === 'symbol')
    return (type.description ?? '').replace(/(?:^react\.|_)(.)/g, (_, first: string) => first.toUpperCase())
  if (!type) return ''
  const { displayName, name, type: inner, render, $$typeof } = type as Fields
  return String(displayName || name || nameOf(inner ?? render) || nameOf($$typeof))
}
