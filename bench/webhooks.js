// GitHub's example payloads, each against a pattern of its own types that is built inside the call.
import { createRequire } from 'node:module'
import { matches } from '@patma/core'
import { type } from 'arktype'
import { expect } from 'expect'
import { isMatching, P as T } from 'ts-pattern'
import * as v from 'valibot'
import { z } from 'zod'
import { passes } from './records.js'

const payloads = createRequire(import.meta.url)('@octokit/webhooks-examples').flatMap((event) => event.examples)

function typesOf(value, words) {
  if (value === null) return words.null()
  if (typeof value !== 'object') return words[typeof value]()
  if (Array.isArray(value)) return words.tuple(value.map((item) => typesOf(item, words)))
  const fields = {}
  for (const key of Object.keys(value)) fields[key] = typesOf(value[key], words)
  return words.object(fields)
}

const same = (pattern) => pattern
const plain = (string, number, boolean) => ({ null: () => null, string, number, boolean, tuple: same, object: same })
const patma = plain(
  () => String,
  () => Number,
  () => Boolean,
)
const jest = plain(
  () => expect.any(String),
  () => expect.any(Number),
  () => expect.any(Boolean),
)
const tsPattern = plain(
  () => T.string,
  () => T.number,
  () => T.boolean,
)

const ark = {
  ...plain(
    () => 'string',
    () => 'number',
    () => 'boolean',
  ),
  null: () => 'null',
}

const all = (holds) => () => payloads.every(holds)

export const webhooks = {
  patma: all((payload) => matches(payload, typesOf(payload, patma))),
  Jest: all((payload) => passes(() => expect(payload).toMatchObject(typesOf(payload, jest)))),
  'ts-pattern': all((payload) => isMatching(typesOf(payload, tsPattern), payload)),
  Zod: all((payload) => typesOf(payload, z).safeParse(payload).success),
  ArkType: all((payload) => type(typesOf(payload, ark)).allows(payload)),
  Valibot: all((payload) => v.is(typesOf(payload, v), payload)),
}
