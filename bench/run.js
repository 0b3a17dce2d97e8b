// Prints every section, or those that are named: `npm run bench -- types passing`.
import { execFileSync } from 'node:child_process'
import { cpus } from 'node:os'
import { firstCall } from './first-call.js'
import { firstFailure } from './first-failure.js'
import { surplusDefinition, TYPES } from './graphql.js'
import { growth, SIZES } from './growth.js'
import { limits } from './limits.js'
import { loading } from './loading.js'
import { MEGABYTES, masking } from './masking.js'
import { formatTime, printTable, race } from './measure.js'
import { makeRecords, manyRecords, oneRecord, oneRecordThroughExpect, oneWrongLeaf } from './records.js'
import { TYPE_ORIGINS, typeCheck } from './type-check.js'
import { webhooks } from './webhooks.js'
import { afterOneFailure, allFailing, allPassing, oneRetried } from './whole-run.js'
import { writeExample } from './write.js'

const RUNNERS = ['Jest', 'Vitest']

/** Another built checkout, to compare with. */
const { BASELINE } = process.env

const formatRatio = (ratio) => `${Number(ratio.toPrecision(3))}×`
const verdict = (isMet) => (isMet ? 'yes' : 'NO')

/** Each row is `[work, times, most]`, where patma may take `most` times as long as the peer. */
function printBesidePeer(title, peer, rows) {
  printTable(
    title,
    ['work', 'patma', peer, 'ratio', 'at most', 'met'],
    rows.map(([work, times, most]) => {
      const ratio = times.patma / times[peer]
      const cells = [formatTime(times.patma), formatTime(times[peer]), formatRatio(ratio), formatRatio(most)]
      return [work, ...cells, verdict(ratio <= most)]
    }),
  )
}

function printRuns(outcome, measure, most) {
  const rows = RUNNERS.map((runner) => [`${runner}, ${outcome}`, measure(runner), most])
  printBesidePeer('A whole run of 30 test files, with 20 assertions each', 'toMatchObject', rows)
}

function printAfterFailure() {
  printBesidePeer('30 Jest files that load Express, after one failure', 'toEqual', [['Jest', afterOneFailure(), 1.1]])
}

function printFirstFailure() {
  const title = "A file's first failure, caught"
  const rows = RUNNERS.map((runner) => [runner, firstFailure(runner, BASELINE), 1 / 6])
  printTable(
    title,
    ['work', 'patma', 'toMatchObject'],
    rows.map(([runner, times]) => [runner, formatTime(times.patma), formatTime(times.toMatchObject)]),
  )
  if (BASELINE) printBesidePeer(title, 'baseline', rows)
}

function printWrite() {
  const title = "patma write on the example's emptied patterns"
  const rows = RUNNERS.map((runner) => [runner, writeExample(runner, BASELINE), 2])
  if (BASELINE) printBesidePeer(title, 'baseline', rows)
  else
    printTable(
      title,
      ['work', 'patma'],
      rows.map(([runner, { patma }]) => [runner, formatTime(patma)]),
    )
}

function printTypes() {
  const rows = TYPE_ORIGINS.flatMap((origin) => {
    const { whole, checking } = typeCheck(origin)
    return [
      [`${origin}, a whole run of tsc`, whole, 1.5],
      [`${origin}, its checking alone`, checking, 1.5],
    ]
  })
  printBesidePeer('Type-checking 500 calls with TypeScript 5.9', 'toMatchObject', rows)
}

function printLoading() {
  printBesidePeer('Loading in a test file', 'jest-extended', [
    ['Jest', loading('jest'), 1],
    ['Vitest', loading('vitest'), 1.2],
  ])
}

function timeMatching() {
  const records = makeRecords(10_000)
  const broken = makeRecords(10_000)
  broken[7345].address.geo.lat = '53.8'

  // The payloads go first, so that every library's code has seen many shapes, as in a real suite.
  const { ArkType, ...onPayloads } = webhooks
  const times = {
    '329 webhook payloads': race(onPayloads),
    '10,000 records, first call': firstCall(Object.keys(manyRecords(records))),
    '10,000 records': race(manyRecords(records)),
    'one record': race(oneRecord(records[0])),
    'one record, through expect': race(oneRecordThroughExpect(records[0])),
    'one wrong leaf in 10,000 records': race(oneWrongLeaf(broken)),
  }
  // Last and alone: after it has built this many types, the other libraries run up to several times slower.
  Object.assign(times['329 webhook payloads'], race({ ArkType }))
  return times
}

function printMatching() {
  const times = timeMatching()
  const speedUp = (work, peer) => times[work][peer] / times[work].patma

  const peers = [...new Set(Object.values(times).flatMap(Object.keys))].filter((name) => name !== 'patma')
  printTable(
    "Matching: patma's time, and each peer's time as a multiple of it",
    ['work', 'patma', ...peers],
    Object.entries(times).map(([work, time]) => [
      work,
      formatTime(time.patma),
      ...peers.map((peer) => (time[peer] ? formatRatio(speedUp(work, peer)) : '')),
    ]),
  )

  const firstCalls = times['10,000 records, first call']
  const [fastest] = ['Jest', 'ts-pattern', 'Zod', 'Valibot', 'ArkType'].sort((a, b) => firstCalls[a] - firstCalls[b])
  const targets = [
    ['10,000 records, first call', fastest, 5],
    ['10,000 records', 'ArkType', 1 / 2],
    ['10,000 records', 'Jest', 5],
    ['10,000 records', 'ts-pattern', 4],
    ['10,000 records', 'Zod', 1],
    ['one record, through expect', 'Jest', 1 / 1.2],
    ['one wrong leaf in 10,000 records', 'Jest', 1],
    ['one wrong leaf in 10,000 records', 'Zod', 2],
  ]
  printTable(
    'Targets for matching',
    ['work', 'peer', 'at least', 'measured', 'met'],
    targets.map(([work, peer, least]) => {
      const measured = speedUp(work, peer)
      return [work, peer, formatRatio(least), formatRatio(measured), verdict(measured >= least)]
    }),
  )
}

function printLimits() {
  const costs = limits()
  const byEach = costs['a million captures by P.each']
  const targets = {
    'a join that the last user meets': { milliseconds: 1500 },
    'a million captures by P.repeat': { milliseconds: 2 * byEach.milliseconds, megabytes: 2 * byEach.megabytes },
    'sparse arrays, as a pattern': { milliseconds: 5000, megabytes: 512 },
    'sparse arrays, under P.equal': { milliseconds: 5000, megabytes: 512 },
  }
  const formatCost = ({ milliseconds, megabytes }) =>
    formatTime(milliseconds) + (megabytes ? `, ${Math.round(megabytes)} MB` : '')
  printTable(
    'Limits: a join is of 100,000 by 100,000, and the sparse arrays are of 150 and 100 million',
    ['work', 'at most', 'measured', 'met'],
    Object.entries(costs).map(([work, cost]) => {
      const allowed = targets[work]
      if (!allowed) return [work, '', formatCost(cost), '']
      const isMet = Object.entries(allowed).every(([unit, most]) => cost[unit] <= most)
      return [work, formatCost(allowed), formatCost(cost), verdict(isMet)]
    }),
  )
}

function printGrowth() {
  const head = ['work', ...SIZES.map((size) => size.toLocaleString('en'))]
  printTable('Growth, with the report of each failure', head, growth())
}

function printMasking() {
  // Linear time would be 10 times as long, and the square 100 times.
  const most = 20
  printTable(
    'Masking the secrets of one text, with the report of its failure',
    ['text', ...MEGABYTES.map((size) => `${size} MB`), 'ratio', 'at most', 'met'],
    masking().map(([name, [small, large]]) => {
      const ratios = [large / small, most].map(formatRatio)
      return [name, formatTime(small), formatTime(large), ...ratios, verdict(large / small <= most)]
    }),
  )
}

function printGraphql() {
  // Each document is 4 times as large as the one before, so the square would take 16 times as long.
  const most = 6
  const times = surplusDefinition()
  printTable(
    'A GraphQL document with one definition too many',
    ['types', 'CPU time', 'ratio', 'at most', 'met'],
    times.map((time, index) => {
      const ratio = time / times[index - 1]
      const growth = index > 0 ? [formatRatio(ratio), formatRatio(most), verdict(ratio <= most)] : ['', '', '']
      return [TYPES[index], formatTime(time), ...growth]
    }),
  )
}

const SECTIONS = {
  passing: () => printRuns('all passing', allPassing, 1.2),
  retried: () => printRuns('one retry in each file', oneRetried, 1.3),
  failing: () => printRuns('all failing', allFailing, 1.4),
  'after-failure': printAfterFailure,
  'first-failure': printFirstFailure,
  write: printWrite,
  types: printTypes,
  loading: printLoading,
  limits: printLimits,
  growth: printGrowth,
  masking: printMasking,
  graphql: printGraphql,
  matching: printMatching,
}

const chosen = process.argv.slice(2)
const unknown = chosen.find((name) => !Object.hasOwn(SECTIONS, name))
if (unknown !== undefined) {
  console.error(`There is no section named "${unknown}". Choose from: ${Object.keys(SECTIONS).join(', ')}.`)
  process.exit(2)
}

const [only, another] = chosen
if (only && !another) {
  const start = performance.now()
  SECTIONS[only]()
  const machine = `Node ${process.version} and ${cpus().length} cores of ${cpus()[0].model}`
  console.log(`\nThe section "${only}" took ${Math.round((performance.now() - start) / 1000)} s, with ${machine}.`)
} else {
  // Each section gets a process, since what V8 has learnt in one would slow the next.
  for (const name of only ? chosen : Object.keys(SECTIONS))
    execFileSync(process.execPath, [...process.execArgv, import.meta.filename, name], { stdio: 'inherit' })
}
