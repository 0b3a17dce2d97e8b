// The instance of a Vue component. It is a proxy that logs a warning each time that its keys are listed.
import { type Key, ownKeys } from '../inspect/keys.js'
import { isObject, isPlainObject } from '../inspect/predicates.js'
import { plainObject } from './collections.js'
import type { Kind } from './kind.js'

interface Component {
  /** `ctx` is the target of the proxy, and so has the same keys. */
  readonly $: { readonly ctx: object }
}

export function isComponent(value: object): value is Component {
  return '$nextTick' in value && isPlainObject(value) && isObject((value as Partial<Component>).$?.ctx)
}

const keys = (value: Component): Key[] => ownKeys(value.$.ctx)

export const component: Kind<Component> = {
  ...plainObject,
  is: isComponent,
  print: (value, printer) => printer.fields('{', value, keys(value), '}'),
  keys,
}
