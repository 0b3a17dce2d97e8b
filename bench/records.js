// The same checks in each library. Every one builds its pattern inside the call, as a test does.
import { matches, P } from '@patma/core'
import { toMatchPattern } from '@patma/core/matchers'
import { type } from 'arktype'
import { expect } from 'expect'
import { isMatching, P as T } from 'ts-pattern'
import * as v from 'valibot'
import { z } from 'zod'

expect.extend({ toMatchPattern })

export function passes(assertion) {
  try {
    assertion()
    return true
  } catch (error) {
    if (!error.message) throw error
    return false
  }
}

export function makeRecords(count) {
  const record = (id) => ({
    id,
    name: `user ${id}`,
    active: id % 2 === 0,
    role: id % 3 === 0 ? 'admin' : 'member',
    address: { city: 'Leeds', zip: `LS${id}`, geo: { lat: 53.8, lng: -1.55 } },
    tags: ['a', 'b', 'c'],
  })
  // As a response body would be.
  return JSON.parse(JSON.stringify(Array.from({ length: count }, (_, id) => record(id))))
}

const patmaList = () =>
  P.each({
    id: Number,
    name: String,
    active: Boolean,
    role: P.or('admin', 'member'),
    address: { city: String, zip: String, geo: { lat: Number, lng: Number } },
    tags: P.each(String),
  })

const jestList = () =>
  expect.arrayOf(
    expect.objectContaining({
      id: expect.any(Number),
      name: expect.any(String),
      active: expect.any(Boolean),
      role: expect.stringMatching(/^(admin|member)$/),
      address: expect.objectContaining({
        city: expect.any(String),
        zip: expect.any(String),
        geo: expect.objectContaining({ lat: expect.any(Number), lng: expect.any(Number) }),
      }),
      tags: expect.arrayOf(expect.any(String)),
    }),
  )

// Zod and Valibot share these names.
const schemaList = (s, role) =>
  s.array(
    s.object({
      id: s.number(),
      name: s.string(),
      active: s.boolean(),
      role,
      address: s.object({ city: s.string(), zip: s.string(), geo: s.object({ lat: s.number(), lng: s.number() }) }),
      tags: s.array(s.string()),
    }),
  )

const arkList = () =>
  type({
    id: 'number',
    name: 'string',
    active: 'boolean',
    role: "'admin' | 'member'",
    address: { city: 'string', zip: 'string', geo: { lat: 'number', lng: 'number' } },
    tags: 'string[]',
  }).array()

const isRecord = (r) =>
  typeof r?.id === 'number' &&
  typeof r.name === 'string' &&
  typeof r.active === 'boolean' &&
  (r.role === 'admin' || r.role === 'member') &&
  typeof r.address?.city === 'string' &&
  typeof r.address.zip === 'string' &&
  typeof r.address.geo?.lat === 'number' &&
  typeof r.address.geo.lng === 'number' &&
  Array.isArray(r.tags) &&
  r.tags.every((tag) => typeof tag === 'string')

export const manyRecords = (records) => ({
  patma: () => matches(records, patmaList()),
  Jest: () => passes(() => expect(records).toEqual(jestList())),
  'ts-pattern': () =>
    isMatching(
      T.array({
        id: T.number,
        name: T.string,
        active: T.boolean,
        role: T.union('admin', 'member'),
        address: { city: T.string, zip: T.string, geo: { lat: T.number, lng: T.number } },
        tags: T.array(T.string),
      }),
      records,
    ),
  Zod: () => schemaList(z, z.enum(['admin', 'member'])).safeParse(records).success,
  Valibot: () => v.is(schemaList(v, v.picklist(['admin', 'member'])), records),
  ArkType: () => arkList().allows(records),
  'by hand': () => records.every(isRecord),
})

/** Each fails, and makes the text that a reader would see. */
export const oneWrongLeaf = (records) => ({
  patma: () => !passes(() => expect(records).toMatchPattern(patmaList())),
  Jest: () => !passes(() => expect(records).toEqual(jestList())),
  Zod: () => z.prettifyError(schemaList(z, z.enum(['admin', 'member'])).safeParse(records).error).length > 0,
  Valibot: () => v.summarize(v.safeParse(schemaList(v, v.picklist(['admin', 'member'])), records).issues).length > 0,
  ArkType: () => arkList()(records).summary.length > 0,
})

const patmaRecord = () => ({
  id: Number,
  name: String,
  active: true,
  role: P.or('admin', 'member'),
  address: { city: String },
})

export const oneRecord = (record) => ({
  patma: () => matches(record, patmaRecord()),
  'ts-pattern': () =>
    isMatching(
      { id: T.number, name: T.string, active: true, role: T.union('admin', 'member'), address: { city: T.string } },
      record,
    ),
  Zod: () =>
    z
      .object({
        id: z.number(),
        name: z.string(),
        active: z.literal(true),
        role: z.enum(['admin', 'member']),
        address: z.object({ city: z.string() }),
      })
      .safeParse(record).success,
  Valibot: () =>
    v.is(
      v.object({
        id: v.number(),
        name: v.string(),
        active: v.literal(true),
        role: v.picklist(['admin', 'member']),
        address: v.object({ city: v.string() }),
      }),
      record,
    ),
  ArkType: () =>
    type({
      id: 'number',
      name: 'string',
      active: 'true',
      role: "'admin' | 'member'",
      address: { city: 'string' },
    }).allows(record),
  'by hand': () =>
    typeof record.id === 'number' &&
    typeof record.name === 'string' &&
    record.active === true &&
    (record.role === 'admin' || record.role === 'member') &&
    typeof record.address?.city === 'string',
})

export const oneRecordThroughExpect = (record) => ({
  patma: () => passes(() => expect(record).toMatchPattern(patmaRecord())),
  Jest: () =>
    passes(() =>
      expect(record).toMatchObject({
        id: expect.any(Number),
        name: expect.any(String),
        active: true,
        role: expect.stringMatching(/^(admin|member)$/),
        address: { city: expect.any(String) },
      }),
    ),
})
