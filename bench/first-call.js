// What a test pays: the first check in a fresh process, once the library is loaded.
import { execFileSync } from 'node:child_process'
import { medians, takeTurns } from './measure.js'

const PROCESSES = 7

const scriptFor = (name) => `
  import { makeRecords, manyRecords } from './records.js'
  const work = manyRecords(makeRecords(10_000))[${JSON.stringify(name)}]
  gc()
  const start = performance.now()
  if (work() !== true) throw new Error('A contender gave the wrong verdict.')
  console.log(performance.now() - start)`

function millisecondsOf(name) {
  const args = ['--expose-gc', '--input-type=module', '--eval', scriptFor(name)]
  return Number(execFileSync(process.execPath, args, { cwd: import.meta.dirname }))
}

export function firstCall(names) {
  return medians(takeTurns(names, PROCESSES, millisecondsOf))
}
