import { cpus } from 'node:os'
import { firstCall } from './first-call.js'
import { growth, SIZES } from './growth.js'
import { limits } from './limits.js'
import { loading } from './loading.js'
import { formatTime, printTable, race } from './measure.js'
import { makeRecords, manyRecords, oneRecord, oneRecordThroughExpect, oneWrongLeaf } from './records.js'
import { webhooks } from './webhooks.js'

const records = makeRecords(10_000)
const broken = makeRecords(10_000)
broken[7345].address.geo.lat = '53.8'

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}`)

// The payloads go first, so that every library's code has seen many shapes, as in a real suite.
const { ArkType, ...onPayloads } = webhooks
const times = {
  '329 webhook payloads': race(onPayloads),
  '10,000 records, first call': firstCall(Object.keys(manyRecords(records))),
  '10,000 records': race(manyRecords(records)),
  'one record': race(oneRecord(records[0])),
  'one record, through expect': race(oneRecordThroughExpect(records[0])),
  'one wrong leaf in 10,000 records': race(oneWrongLeaf(broken)),
  'loading in a Jest test file': loading('jest'),
  'loading in a Vitest test file': loading('vitest'),
}

const growthRows = growth()
// Last and alone: after it has built this many types, the other libraries run up to several times slower.
Object.assign(times['329 webhook payloads'], race({ ArkType }))

const speedUp = (work, peer) => times[work][peer] / times[work].patma
const formatRatio = (ratio) => `${Number(ratio.toPrecision(ratio < 100 ? 2 : 3))}×`

const peers = [...new Set(Object.values(times).flatMap(Object.keys))].filter((name) => name !== 'patma')
printTable(
  "patma's time, and each peer's time as a multiple of it",
  ['work', 'patma', ...peers],
  Object.entries(times).map(([work, time]) => [
    work,
    formatTime(time.patma),
    ...peers.map((peer) => (time[peer] ? formatRatio(speedUp(work, peer)) : '')),
  ]),
)

const LIBRARIES = ['Jest', 'ts-pattern', 'Zod', 'Valibot', 'ArkType']
const fastestAt = (work) =>
  LIBRARIES.filter((peer) => times[work][peer]).sort((a, b) => times[work][a] - times[work][b])[0]
const TARGETS = [
  ['10,000 records, first call', fastestAt('10,000 records, first call'), 5],
  ['10,000 records', 'ArkType', 1 / 2],
  ['10,000 records', 'Jest', 5],
  ['10,000 records', 'ts-pattern', 4],
  ['10,000 records', 'Zod', 1],
  ['one record', fastestAt('one record'), 1],
  ['one record, through expect', 'Jest', 1 / 1.2],
  ['one wrong leaf in 10,000 records', 'Jest', 1],
  ['one wrong leaf in 10,000 records', 'Zod', 2],
  ['loading in a Jest test file', 'jest-extended', 1],
  ['loading in a Vitest test file', 'jest-extended', 1 / 1.2],
]
const verdict = (isMet) => (isMet ? 'yes' : 'NO')
printTable(
  'Targets',
  ['work', 'peer', 'at least', 'measured', 'met'],
  TARGETS.map(([work, peer, least]) => [
    work,
    peer,
    formatRatio(least),
    formatRatio(speedUp(work, peer)),
    verdict(speedUp(work, peer) >= least),
  ]),
)

const costs = limits()
const byEach = costs['a million captures by P.each']
const ALLOWED = {
  'a join that the last user meets': { milliseconds: 1500 },
  'a join that no user meets': { milliseconds: 1500 },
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
    const allowed = ALLOWED[work]
    const isMet = Object.entries(allowed ?? {}).every(([unit, most]) => cost[unit] <= most)
    return [work, allowed ? formatCost(allowed) : '', formatCost(cost), allowed ? verdict(isMet) : '']
  }),
)

printTable(
  'Growth, with the report of each failure',
  ['work', ...SIZES.map((size) => size.toLocaleString('en'))],
  growthRows,
)
