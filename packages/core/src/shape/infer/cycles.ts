import { readPath } from '../../engine/literals.js'
import { shownDataOf } from '../../values/contents/shown.js'
import { isObject } from '../../values/inspect/predicates.js'
import { classify } from '../../values/kinds/table.js'

const MAX_PATH = 100_000

function objectsIn(value: object): object[] {
  const { items = [], entries = [], keys } = shownDataOf(value)
  const fields = [...new Set([...keys, ...(classify(value).shapeKeys?.(value) ?? [])])].map((key) =>
    readPath(value, [key]),
  )
  return [...items, ...[...entries].flat(), ...fields].filter(isObject)
}

/** Tells an object that leads into a cycle from one that is merely shared. It visits each object once. */
export class Cycles {
  /** Whether each object leads into a cycle. It is true during the object's visit, as to meet it again then is one. */
  private readonly isEndless = new Map<object, boolean>()

  leadsIntoOne(start: object): boolean {
    const { isEndless } = this
    const path: { readonly value: object; readonly left: object[] }[] = []
    let next: object | undefined = start
    while (next && !isEndless.get(next) && path.length < MAX_PATH) {
      if (!isEndless.has(next)) {
        isEndless.set(next, true)
        path.push({ value: next, left: objectsIn(next) })
      }
      while (path.at(-1)?.left.length === 0) isEndless.set(path.pop()?.value as object, false)
      next = path.at(-1)?.left.pop()
    }
    return isEndless.get(start) === true
  }
}
