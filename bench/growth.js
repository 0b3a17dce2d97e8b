// Work whose cost should grow in step with its size. Each gives a value, a pattern and whether they match.
import { check, P } from '@patma/core'
import { formatTime, median } from './measure.js'

const list = (size, item = (index) => index) => Array.from({ length: size }, (_, index) => item(index))
/** A fixed shuffle: the stride shares no factor with a power of ten. */
const shuffled = (items) => items.map((_, index) => items[(index * 7919) % items.length])

class User {
  #name
  constructor(id) {
    this.id = id
    this.#name = `user ${id}`
  }
  get name() {
    return this.#name
  }
}
const NO_LEAK = P.not(P.anywhere(/hunter2/))

const WORK = {
  'every item failing': (n) => [list(n, (id) => ({ id })), P.each({ id: String }), false],
  'nested repeats': (n) => [list(n), [P.repeat(P.repeat(Number, { min: 1 })), 'end'], false],
  'a large count after P.rest': (n) => [list(n), [P.rest, P.repeat(Number, n / 2), 'end', P.rest], false],
  'several P.rest': (n) => [list(n), [P.rest, Number, P.rest, Number, P.rest, 'end', P.rest], false],
  'gathered captures': (n) => [list(n, (id) => ({ id })), [P.repeat({ id: P.capture('ids') })], true],
  'arrays with nothing in common': (n) => [list(n), list(n, (index) => `item ${index}`), false],
  'texts with nothing in common': (n) => [
    list(n, (index) => `a${index}`).join('\n'),
    list(n, (index) => `b${index}`).join('\n'),
    false,
  ],
  'P.unordered of shuffled primitives': (n) => [shuffled(list(n)), P.unordered(list(n)), true],
  'Set of shuffled records': (n) => [
    new Set(shuffled(list(n, (id) => ({ id, on: true })))),
    new Set(list(n, (id) => ({ on: true, id }))),
    true,
  ],
  'P.unordered with every record wrong': (n) => [
    shuffled(list(n, (id) => ({ id, on: true }))),
    P.unordered(list(n, (id) => ({ id, on: false }))),
    false,
  ],
  'a search of records': (n) => [list(n, (id) => ({ id, name: `user ${id}`, tags: ['a'] })), NO_LEAK, true],
  'a search of instances with a getter': (n) => [list(n, (id) => new User(id)), NO_LEAK, true],
}

export const SIZES = [1000, 10_000, 100_000]

function measure([value, pattern, isMatch]) {
  globalThis.gc()
  const [start, heap] = [performance.now(), process.memoryUsage().heapUsed]
  const result = check(value, pattern)
  if (result.ok !== isMatch) throw new Error('A growth case gave the wrong verdict.')
  result.report?.()
  return { time: performance.now() - start, megabytes: (process.memoryUsage().heapUsed - heap) / 1e6 }
}

/** A row for each kind of work: its time at each size, with how far the heap had grown at the end. */
export function growth() {
  return Object.entries(WORK).map(([name, make]) => {
    const cells = SIZES.map((size) => {
      const runs = list(3, () => measure(make(size)))
      return `${formatTime(median(runs.map((run) => run.time)))}, ${median(runs.map((run) => run.megabytes)).toFixed(1)} MB`
    })
    return [name, ...cells]
  })
}
