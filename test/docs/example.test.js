// What the example's tests report for each of its bugs. After a change to reports, run this with -u and read the diff.
import { expect, test } from 'vitest'
import { bugs, runAgainstBugs } from '../support/example.js'

/**
 * Replaces what differs between runs, or between versions of Node and Express. Ids are numbered, so that equal ones
 * stay equal, also when one is cut short.
 */
function normalize(message) {
  const ids = []
  function numbered(id) {
    const start = id.slice(0, 8)
    if (!ids.includes(start)) ids.push(start)
    return `<id ${ids.indexOf(start) + 1}>`
  }
  return message
    .replace(/\b[\da-f]{8}-[\da-f-]+/g, numbered)
    .replace(/\b\d{4}-\d\d-\d\dT[\d:.]+Z?/g, '<time>')
    .replace(/\b\d{13}\b/g, '<milliseconds>')
    .replace(/(?<=127\.0\.0\.1:)\d+/g, '<port>')
    .replace(/at (?:\S+ \()?(\/shop\/node_modules\/[^:]+):\d+:\d+\)?/g, 'at $1')
}

test("the example's tests pass, and report each of its bugs", async () => {
  const { sound, byBug } = await runAgainstBugs()

  expect(sound).toEqual([])
  expect(Object.keys(byBug).filter((name) => byBug[name].length === 0)).toEqual([])

  const sections = Object.entries(byBug).map(([name, failures]) => {
    const reports = failures.map(({ title, message }) => `--- ${title}\n${normalize(message)}\n`)
    return `=== ${name}: ${bugs[name].cause}\n\n${reports.join('\n')}`
  })
  await expect(sections.join('\n\n')).toMatchFileSnapshot('example-reports.txt')
})
