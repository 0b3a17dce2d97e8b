// Work at the limits, each in a process of its own so that its peak memory can be read.
import { execFileSync } from 'node:child_process'
import { median } from './measure.js'

const list = (length, item) => `Array.from({ length: ${length} }, (_, id) => (${item}))`
const join = "{ users: P.includes({ id: P.capture('id') }), orders: P.includes({ userId: P.ref('id') }) }"
const shop = (firstBuyer) => `{ users: ${list(1e5, '{ id }')}, orders: ${list(1e5, `{ userId: ${firstBuyer} + id }`)} }`

/** The value, the pattern, and the outcome that is right. */
const WORK = {
  'a join that the last user meets': [shop(99_999), join, true],
  'a join that no user meets': [shop(100_000), join, false],
  'a million captures by P.each': [list(1e6, 'id'), "P.each(P.capture('n', Number))", true],
  'a million captures by P.repeat': [list(1e6, 'id'), "[P.repeat(P.capture('n', Number))]", true],
  'sparse arrays, as a pattern': ['new Array(150e6)', 'new Array(100e6)', 'refused'],
  'sparse arrays, under P.equal': ['new Array(150e6)', 'P.equal(new Array(100e6))', false],
}

function measure([value, pattern, wanted]) {
  const script = `
    import { check, P, PatternError } from '@patma/core'
    const [value, pattern] = [${value}, ${pattern}]
    const start = performance.now()
    let outcome = 'refused'
    try {
      const result = check(value, pattern)
      outcome = result.ok || !result.report()
    } catch (error) {
      if (!(error instanceof PatternError)) throw error
    }
    if (outcome !== ${JSON.stringify(wanted)}) throw new Error('The outcome is wrong: ' + outcome)
    console.log(JSON.stringify([performance.now() - start, process.resourceUsage().maxRSS / 1024]))`
  const runs = [0, 1, 2].map(() =>
    JSON.parse(execFileSync(process.execPath, ['--input-type=module', '--eval', script], { cwd: import.meta.dirname })),
  )
  return { milliseconds: median(runs.map(([time]) => time)), megabytes: median(runs.map(([, memory]) => memory)) }
}

export function limits() {
  return Object.fromEntries(Object.entries(WORK).map(([name, work]) => [name, measure(work)]))
}
