// People copied these samples from the released manuals, so each must keep its verdict, whatever today's docs say.
import { expect, test } from 'vitest'
import { runSamples } from '../support/sample-project.js'
import { releasedSamples } from '../support/samples.js'

/** A sample that shows a failure shows it for its last assertion. The wording is free to change. */
function verdictOf({ code }, failure) {
  if (!failure) return 'passes'
  const lastAssertion = code.split('\n').findLastIndex((line) => /\b(expect|assertPattern)\(/.test(line)) + 1
  if (failure.line >= lastAssertion) {
    if (failure.name === 'PatternError') return 'PatternError'
    if (failure.message.startsWith('$')) return 'mismatch'
  }
  return `fails on line ${failure.line}: ${failure.message}`
}

test('the samples of each released manual still compile, and keep their verdicts', async () => {
  const samples = releasedSamples()
  const { typeErrors, failures } = await runSamples(samples)

  expect(samples.length).toBeGreaterThan(200)
  expect.soft(typeErrors).toBe('')
  expect(samples.map((sample) => `${sample.title}: ${verdictOf(sample, failures.get(sample))}`)).toEqual(
    samples.map(({ title, verdict }) => `${title}: ${verdict}`),
  )
})
