// An item that does not belong in a list is best told by the keys that the list's patterns care about.
import { formOf } from '../patterns/protocol.js'
import { type Key, ownKeys, storedField } from '../values/inspect/keys.js'
import { isArray, isObject, isPlainObject } from '../values/inspect/predicates.js'
import { safely } from '../values/print/safely.js'
import type { Finding } from './findings.js'

const [MAX_PATTERNS, MAX_PARTS] = [10, 100]

/** For an item that is surplus, missing or not what its pattern is for: the keys that the patterns of its list name. */
export function keysNamedBeside({ problem: { kind }, level }: Finding): Set<Key> | undefined {
  const isItem = kind === 'missing-item' || (typeof level?.entry.step === 'number' && kind !== 'value')
  if (!level || !isItem) return undefined
  return keysNamedIn(level.outline.entries.slice(0, MAX_PATTERNS).map(({ pattern }) => pattern))
}

/** The keys of the object patterns among these, and inside them. */
export function keysNamedIn(patterns: readonly unknown[]): Set<Key> {
  const keys = new Set<Key>()
  const queue = [...patterns]
  for (const pattern of queue) {
    if (!isObject(pattern)) continue
    safely(() => {
      const list = formOf(pattern)?.args ?? (isArray(pattern) ? pattern : undefined)
      const own = !list && isPlainObject(pattern) ? ownKeys(pattern).slice(0, MAX_PARTS) : []
      for (const key of own) keys.add(key)
      if (queue.length < MAX_PARTS)
        queue.push(...(list?.slice(0, MAX_PATTERNS) ?? own.map((key) => storedField(pattern, key))))
    })
  }
  return keys
}
