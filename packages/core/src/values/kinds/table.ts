import type { Key } from '../inspect/keys.js'
import { isPlainObject } from '../inspect/predicates.js'
import { box } from './box.js'
import { array, map, plainObject, set } from './collections.js'
import { component, isComponent } from './component.js'
import { element, isElement } from './element.js'
import { entity } from './entities.js'
import { formEntries, headers } from './entries.js'
import { automaticMock, promise, thenable, weakCollection } from './identities.js'
import { blob, error, event, instance, serverResponse } from './instances.js'
import type { Kind } from './kind.js'
import { binary, boxed, date, domNode, regExp, temporal, url } from './scalars.js'
import { selfComparing } from './self-comparing.js'

/** An object is of the first kind that it `is`. Kinds go by tag and protocol, never by a library's name. */
const KINDS: readonly Kind[] = [
  automaticMock,
  array,
  element,
  component,
  plainObject,
  date,
  regExp,
  error,
  headers,
  formEntries,
  map,
  set,
  domNode,
  binary,
  url,
  boxed,
  temporal,
  promise,
  weakCollection,
  blob,
  serverResponse,
  event,
  thenable,
  entity,
  selfComparing,
  box,
]

export function classify(value: object): Kind {
  return KINDS.find((kind) => kind.is(value)) ?? instance
}

/** The same, and quick for plain data, which it does not ask whether it is an automatic mock. */
export function classifyData(value: object): Kind {
  return isPlainObject(value) && !isElement(value) && !isComponent(value) ? plainObject : classify(value)
}

export function withoutMachinery(value: object, keys: readonly Key[]): Key[] {
  const isMachinery = classifyData(value).machinery?.(value)
  return keys.filter((key) => !isMachinery?.(key))
}
