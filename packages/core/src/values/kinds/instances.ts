// Class instances, whose state is in their own fields and behind their getters.

import { httpResponseOf } from '../http/clients.js'
import { classNameOf, errorTypeOf, isError, isOfPlatform, isOfWebClass, sourceTextOf } from '../inspect/classes.js'
import { innerErrorKeys } from '../inspect/error-names.js'
import {
  attempt,
  getterKeys,
  hasBehaviour,
  readableGetters,
  readWithoutCaching,
  unlistedGetterKeys,
} from '../inspect/getters.js'
import { isPublicName, type Key, ownKeys, pick } from '../inspect/keys.js'
import { type AnyFunction, hasMethods, hasOwn } from '../inspect/predicates.js'
import { call, type Source } from '../print/source.js'
import { oneLine } from '../print/text.js'
import type { Content, Doubt, KeyTest, Kind, Printer } from './kind.js'
import { compareJson, compareState, withPrivateItems } from './state.js'

function isPrivateSymbol(key: Key): boolean {
  return typeof key === 'symbol' && (Symbol.keyFor(key)?.startsWith('nodejs.') ?? true)
}

/** Own keys, less the symbols under which Node and the DOM libraries keep their state. */
export function publicKeys(value: object): Key[] {
  const keys = ownKeys(value)
  return keys.some(isPrivateSymbol) && isOfPlatform(value) ? keys.filter((key) => !isPrivateSymbol(key)) : keys
}

function keysOrGetters(value: object): Key[] {
  const keys = publicKeys(value)
  return keys.length > 0 ? keys : readableGetters(value)
}

export function hiddenState(value: object): Doubt {
  const name = oneLine(classNameOf(value))
  return {
    reason: `${name} keeps its state out of sight`,
    cure: `Match what it shows with P.instance(${name}, { … }), read its content with P.via, or write P.is for the same one.`,
  }
}

/** A Blob, a response and a stream are known to hold data, so their doubt counts wherever they are. */
const opaque = (value: object): Doubt => ({
  ...hiddenState(value),
  isOpaque: !hasMethods(value, 'arrayBuffer') && !hasMethods(value, 'getReader'),
})

export function printState(value: object, keys: readonly Key[], printer: Printer): Source {
  const name = oneLine(classNameOf(value))
  if (printer.pasteable) return printer.fields(`Object.assign(Object.create(${name}.prototype), {`, value, keys, '})')
  return printer.fields(`${name} {`, value, keys, '}')
}

/** A platform's getters are its fields. A user's may only be derived from those, and are not run to print. */
const shownKeys = (value: object): Key[] => (isOfPlatform(value) ? keysOrGetters(value) : ownKeys(value))

/** A getter that is machinery says nothing of its own, and Node warns of a read of a response's `_headers`. */
function gettersToCompare(expected: object, actual: object, isMachinery: KeyTest): Key[] {
  const getters = new Set([expected, actual].flatMap(unlistedGetterKeys))
  return [...getters].filter((key) => isPublicName(key) || !isMachinery(key))
}

/** A stream's or an emitter's. On any other instance, even `_password` is data. */
export function emitterMachinery(value: object): KeyTest {
  if (hasMethods(value, 'emit', 'pipe')) return (key) => !isPublicName(key)
  const isEmitter = hasMethods(value, 'emit')
  return (key) => isEmitter && /^_(events|eventsCount|maxListeners)$/.test(String(key))
}

export function instanceKind(machinery: (value: object) => KeyTest): Kind {
  return {
    is: () => true,
    compare(expected, actual, reader) {
      const readings = reader.readings(expected, actual, gettersToCompare(expected, actual, machinery(expected)))
      const state = {
        ...compareState(expected, actual, publicKeys, withPrivateItems(readings, expected, actual)),
        ...compareJson(expected, actual),
      }
      const [keys, shown] = [ownKeys(expected), publicKeys(expected)]
      if (shown.length > 0 && shown.length === keys.length) return state
      const internals = keys.length > 0 ? ([pick(expected), pick(actual)] as const) : undefined
      // A getter that cannot be compared is a doubt wherever the instance is.
      if (state.doubt) return { ...state, doubt: hiddenState(expected) }
      return { ...state, doubt: opaque(expected), internals }
    },
    print(value, printer) {
      const isMachinery = machinery(value)
      return printState(
        value,
        shownKeys(value).filter((key) => printer.pasteable || !isMachinery(key)),
        printer,
      )
    },
    machinery,
    shapeKeys: keysOrGetters,
    keys: shownKeys,
    hasContent: (value) =>
      ownKeys(value).length === 0 && hasBehaviour(value) && (getterKeys(value).length > 0 || opaque(value)),
  }
}

export const instance: Kind = instanceKind(emitterMachinery)

export const blob: Kind = { ...instance, is: (value) => isOfWebClass(value, 'Blob'), type: () => 'Blob' }

/** Node's `ServerResponse`, and so the `res` of Express. The headers that are set on it are in no field or getter. */
export const serverResponse: Kind<{ getHeaders(): object }> = {
  ...instance,
  is: (value) => hasMethods(value, 'writeHead', 'getHeaders'),
  parts: (value) => [['headers', attempt(() => value.getHeaders())]],
}

/** What says when and where an event was dispatched, and not which event it is. */
const DISPATCH_STATE = /^(timeStamp|target|currentTarget|srcElement|eventPhase|cancelBubble|returnValue)$/

const eventGetters = (value: object): Key[] => readableGetters(value).filter((key) => !DISPATCH_STATE.test(String(key)))
// Some libraries copy the constants for the phases onto each event.
const eventKeys = (value: object): Key[] =>
  publicKeys(value).filter(
    (key) => !DISPATCH_STATE.test(String(key)) && !/^(NONE|AT_TARGET|\w+_PHASE)$/.test(String(key)),
  )
const eventState = (value: object): Key[] => [...new Set(['type', ...eventGetters(value), ...eventKeys(value)])]

export const event: Kind = {
  is: (value) => 'timeStamp' in value && hasMethods(value, 'preventDefault', 'composedPath'),
  compare: (expected, actual, reader) =>
    compareState(expected, actual, eventKeys, reader.readings(expected, actual, eventGetters(expected))),
  print: (value, printer) => printState(value, eventState(value), printer),
  shapeKeys: eventState,
  stateKeys: eventState,
  keys: (value) => (eventKeys(value).length > 0 ? eventKeys(value) : eventGetters(value)),
}

function errorKeys(value: object): Key[] {
  return [...new Set(['message', ...innerErrorKeys(value).filter((key) => key in value), ...publicKeys(value)])]
}

/** Zod gives each error its own copy of some methods, as fields or through getters. */
function isCopyOf(left: unknown, right: unknown): boolean {
  const [source, other] = [left, right].map((side) => typeof side === 'function' && sourceTextOf(side as AnyFunction))
  return source !== false && source === other
}

/** A stack keeps the message as it was before the code redacted it. Its frames name the test's file, and are no leak. */
function textInStack({ stack, message }: Error): Content[] {
  const text = typeof stack === 'string' ? stack.replace(/\n\s+at .*/g, '') : ''
  return text.replace(String(message), '').replace(/^[\w[\] ]*:? ?/, '') ? [['stack', text]] : []
}

export const error: Kind<Error> = {
  is: isError,
  compare(expected, actual, reader) {
    const isState = (key: Key): boolean =>
      key !== 'stack' && !isCopyOf(readWithoutCaching(expected, key), readWithoutCaching(actual, key))
    const keysOf = (value: object): Key[] => ['name', ...errorKeys(value)].filter(isState)
    // ofetch's error has getters of its own for the body, and for the response, whose stream cannot be compared.
    const getters = gettersToCompare(expected, actual, emitterMachinery(expected)).filter(
      (key) => isState(key) && !(hasOwn(expected, key) && httpResponseOf(readWithoutCaching(expected, key))),
    )
    const readings = reader.readings(expected, actual, getters)
    return { ...compareState(expected, actual, keysOf, readings), ...compareJson(expected, actual, keysOf) }
  },
  print(value, printer) {
    const options = hasOwn(value, 'cause') ? [printer.describe({ cause: value.cause })] : []
    const made = call(`new ${oneLine(classNameOf(value))}`, printer.describe(value.message), ...options)
    const keys = publicKeys(value)
    return keys.length === 0 ? made : call('Object.assign', made, printer.fields('{', value, keys, '}'))
  },
  type: errorTypeOf,
  shapeKeys: errorKeys,
  parts: textInStack,
  keys: publicKeys,
}
