// One wrong leaf in each of GitHub's example payloads is one short report.
import { createRequire } from 'node:module'
import { expect, test } from 'vitest'
import { check } from '../index.js'

const payloads = createRequire(import.meta.url)('@octokit/webhooks-examples').flatMap((event) => event.examples)

const isLeaf = (value) => typeof value !== 'object' || value === null
const stepOf = (key) =>
  typeof key === 'number' ? `[${key}]` : /^[a-z_$][\w$]*$/i.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`
const entriesOf = (value) => (Array.isArray(value) ? [...value.entries()] : Object.entries(value))

function leavesOf(value, keys = [], leaves = []) {
  if (isLeaf(value)) leaves.push(keys)
  else for (const [key, inner] of entriesOf(value)) leavesOf(inner, [...keys, key], leaves)
  return leaves
}

function typesOf(value) {
  if (isLeaf(value)) return value?.constructor ?? null
  return Array.isArray(value)
    ? value.map(typesOf)
    : Object.fromEntries(entriesOf(value).map(([key, inner]) => [key, typesOf(inner)]))
}

function changed(value, [key, ...rest], change) {
  if (key === undefined) return change(value)
  const inner = changed(value[key], rest, change)
  return Array.isArray(value) ? value.with(key, inner) : { ...value, [key]: inner }
}

/** Leaves spread through the payload, and its deepest. */
const samples = payloads.map((payload) => {
  const leaves = leavesOf(payload)
  const deepest = leaves.reduce((best, keys) => (keys.length > best.length ? keys : best))
  return {
    payload,
    leaves: [...[0, 0.25, 0.5, 0.75, 0.999].map((at) => leaves[Math.floor(at * leaves.length)]), deepest],
  }
})

test.each([
  ['type', typesOf, (leaf) => (typeof leaf === 'string' ? 404 : '404')],
  ['value', (payload) => payload, (leaf) => (typeof leaf === 'string' ? `${leaf}/changed` : leaf === 1 ? 2 : 1)],
])('a leaf of the wrong %s', (_, patternOf, change) => {
  const faults = []
  const lengths = samples.flatMap(({ payload, leaves }) => {
    const pattern = patternOf(payload)
    return leaves.map((keys) => {
      const path = `$${keys.map(stepOf).join('')}`
      const { mismatches, report } = check(changed(payload, keys, change), pattern)
      const [first, ...lines] = report().split('\n')
      const body = lines.slice(4)
      const isRight =
        mismatches.length === 1 &&
        first.startsWith(`${path}: expected `) &&
        body.every((line) => line.length <= 120) &&
        body.some((line) => /^[+-]/.test(line)) &&
        keys.every((key) => typeof key === 'number' || body.some((line) => line.includes(key)))
      if (!isRight) faults.push(report())
      return lines.length + 1
    })
  })
  expect(faults).toEqual([])
  expect(lengths).toHaveLength(6 * 329)
  lengths.sort((left, right) => left - right)
  expect(lengths[lengths.length / 2]).toBeLessThanOrEqual(10)
  expect(lengths.at(-1)).toBeLessThanOrEqual(20)
})
