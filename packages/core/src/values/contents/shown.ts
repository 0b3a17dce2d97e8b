// What an object shows: its data, as a report or a pattern would name it.

import { bodyOf } from '../http/body.js'
import { httpResponseOf } from '../http/clients.js'
import { asShown, type HttpResponse } from '../http/response.js'
import { type Key, ownKeys } from '../inspect/keys.js'
import { type Fields, isMap } from '../inspect/predicates.js'
import { classify, withoutMachinery } from '../kinds/table.js'

export interface ShownData {
  /** Of an array or Set. */
  readonly items?: readonly unknown[] | undefined
  /** By key, where they are not in fields: a Map's entries, headers, a row's columns, a ref's value. */
  readonly entries?: ReadonlyMap<unknown, unknown> | undefined
  /** Its fields, less the machinery. */
  readonly keys: readonly Key[]
}

/** It runs no getter of an ordinary instance. */
export function shownDataOf(value: object): ShownData {
  const response = httpResponseOf(value)
  const reply = response && replyOf(response, value as Fields)
  if (reply) return { entries: reply, keys: [] }
  const kind = classify(value)
  const entries = kind.entries?.(value) ?? kind.pairs?.(value) ?? kind.shown?.(value)
  const keys = entries || kind.isScalar ? [] : withoutMachinery(value, (kind.keys ?? ownKeys)(value))
  return { items: kind.items?.(value), entries, keys }
}

/** The names under which an object pattern finds its data. A Map's entries are not among them. */
export function keysShownOf(value: object): readonly Key[] {
  const { entries, keys } = shownDataOf(value)
  return entries && !isMap(value) ? ([...entries.keys()] as Key[]) : keys
}

/** A client's object also holds the request with its credentials, and sockets. That of `fetch` holds neither. */
export function replyOf(response: HttpResponse, reply: Fields): Map<Key, unknown> | undefined {
  const { statusKey, status, bodyKey } = response
  if (!statusKey || (!bodyKey && 'headers' in reply)) return undefined
  return new Map<Key, unknown>([
    [statusKey, status],
    [bodyKey ?? 'body', bodyKey ? reply[bodyKey] : bodyOf(asShown(response))],
    ['headers', 'headers' in reply ? reply.headers : Object.fromEntries(response.headers)],
  ])
}
