import { isPromise } from './predicates.js'

const PLACEHOLDER = '\0patma promise '

/**
 * The value as JSON would carry it. Of `undefined` or a function it carries nothing.
 * A promise stays one, since as `{}` it would pass for an object that lacks every key.
 */
export function serialize(value: unknown): unknown {
  const promises = new Map<unknown, unknown>()
  const text: string | undefined = JSON.stringify(value, (_, inner: unknown) => {
    if (!isPromise(inner)) return inner
    const name = PLACEHOLDER + promises.size
    promises.set(name, inner)
    return name
  })
  if (text === undefined) return undefined
  return JSON.parse(text, promises.size > 0 ? (_, inner: unknown) => promises.get(inner) ?? inner : undefined)
}
