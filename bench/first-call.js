// What a test pays: the first check in a fresh process, once the library is loaded.
import { execFileSync } from 'node:child_process'
import { median } from './measure.js'

const PROCESSES = 7

const scriptFor = (name) => `
  import { makeRecords, manyRecords } from './records.js'
  const work = manyRecords(makeRecords(10_000))[${JSON.stringify(name)}]
  gc()
  const start = performance.now()
  if (work() !== true) throw new Error('A contender gave the wrong verdict.')
  console.log(performance.now() - start)`

export function firstCall(names) {
  const times = Object.fromEntries(names.map((name) => [name, []]))
  for (let round = 0; round < PROCESSES; round++) {
    for (const name of names) {
      const args = ['--expose-gc', '--input-type=module', '--eval', scriptFor(name)]
      times[name].push(Number(execFileSync(process.execPath, args, { cwd: import.meta.dirname })))
    }
  }
  return Object.fromEntries(names.map((name) => [name, median(times[name])]))
}
