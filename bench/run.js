import { cpus } from 'node:os'
import { growth, SIZES } from './growth.js'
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
  '10,000 records': race(manyRecords(records)),
  'one record': race(oneRecord(records[0])),
  'one record, through expect': race(oneRecordThroughExpect(records[0])),
  'one wrong leaf in 10,000 records': race(oneWrongLeaf(broken)),
  'loading in a Jest test file': loading(),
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

const TARGETS = [
  ['10,000 records', 'Jest', 5],
  ['10,000 records', 'ts-pattern', 4],
  ['10,000 records', 'Zod', 1],
  ['one record', 'ts-pattern', 1],
  ['one record, through expect', 'Jest', 1 / 1.2],
  ['one wrong leaf in 10,000 records', 'Jest', 1],
  ['loading in a Jest test file', 'jest-extended', 2],
]
printTable(
  'Targets',
  ['work', 'peer', 'at least', 'measured', 'met'],
  TARGETS.map(([work, peer, least]) => [
    work,
    peer,
    formatRatio(least),
    formatRatio(speedUp(work, peer)),
    speedUp(work, peer) >= least ? 'yes' : 'NO',
  ]),
)

printTable(
  'Growth, with the report of each failure',
  ['work', ...SIZES.map((size) => size.toLocaleString('en'))],
  growthRows,
)
