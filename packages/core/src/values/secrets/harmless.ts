// A quick look at an item of a long list. Most items have nothing that any rule could take for a secret, and a full look
// at 10,000 of them would take a hundred times as long as the match that failed.
import { isArray, isPlainObject } from '../inspect/predicates.js'
import { FORMAT_HINT } from './formats.js'
import { HINT } from './names.js'

/** An escape can hide a name, and `httpOnly` marks a cookie. */
const SUSPECT = new RegExp(`${HINT.source}|${FORMAT_HINT.source}|[%&\\\\]|httponly`, 'i')
const MAX_PARTS = 500

const getterOf = Reflect.get(Object.prototype, '__lookupGetter__') as (this: object, key: string) => unknown

export class HarmlessItems {
  /** The keys of the last item in their order, which the next most often has too. */
  private readonly keys: string[] = []
  private parts = 0

  /** Whether the item is small plain data with no suspect key or text. It runs no getter. */
  includes(item: unknown): boolean {
    this.parts = 0
    return this.isHarmless(item)
  }

  private isHarmless(value: unknown): boolean {
    if (++this.parts > MAX_PARTS) return false
    if (typeof value === 'string') return !SUSPECT.test(value)
    if (typeof value !== 'object' || value === null) return true
    if (isArray(value)) return value.every((item) => this.isHarmless(item))
    if (!isPlainObject(value)) return false
    for (const key in value) {
      if (this.keys[this.parts] !== key) {
        if (SUSPECT.test(key)) return false
        this.keys[this.parts] = key
      }
      if (getterOf.call(value, key) || !this.isHarmless(value[key])) return false
    }
    return true
  }
}
