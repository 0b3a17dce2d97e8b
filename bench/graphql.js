// A GraphQL document with one definition too many. Each node leads to a chain of all the document's tokens.
import { createRequire } from 'node:module'
import { check } from '@patma/core'
import { median } from './measure.js'

const { parse } = createRequire(new URL('../packages/core/package.json', import.meta.url))('graphql')

export const TYPES = [40, 160, 640]

function documentOf(types, rest = '') {
  return parse(Array.from({ length: types }, (_, n) => `type T${n} { id: ID name: String }\n`).join('') + rest)
}

function measure(types) {
  const [value, pattern] = [documentOf(types, 'type Extra { id: ID }'), documentOf(types)]
  globalThis.gc()
  const start = process.cpuUsage()
  const report = check(value, pattern).report()
  const { user, system } = process.cpuUsage(start)
  if (!report.startsWith(`$.definitions[${types}]: unexpected item`)) throw new Error('The report blames another part.')
  return (user + system) / 1000
}

/** The milliseconds of CPU time at each size, with the report. */
export function surplusDefinition() {
  return TYPES.map((types) => median([0, 1, 2].map(() => measure(types))))
}
