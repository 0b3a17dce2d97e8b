import { expect, test } from 'vitest'
import { runAgainstBugs } from './support/example.js'

test("the example's tests pass, and catch each of its bugs", async () => {
  const { sound, byBug } = await runAgainstBugs()

  expect(sound).toEqual([])
  expect(Object.keys(byBug).filter((name) => byBug[name].length === 0)).toEqual([])
})
