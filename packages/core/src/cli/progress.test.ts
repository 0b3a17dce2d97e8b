import { afterEach, expect, test, vi } from 'vitest'
import { Progress } from './progress.js'

afterEach(() => {
  vi.useRealTimers()
  vi.restoreAllMocks()
})

async function linesDuring(seconds: number): Promise<unknown[]> {
  vi.useFakeTimers()
  const print = vi.spyOn(console, 'error').mockImplementation(() => {})
  const work = new Progress().during('still running', new Promise((resolve) => setTimeout(resolve, seconds * 1000)))
  await vi.advanceTimersByTimeAsync(600_000)
  await work
  return print.mock.calls.flat()
}

test('a short step prints nothing', async () => {
  expect(await linesDuring(4)).toEqual([])
})

test('a long step says that it is at work, less and less often, until it ends', async () => {
  expect(await linesDuring(50)).toEqual([5, 10, 15, 20, 27, 36, 48].map((at) => `  … still running after ${at} s`))
})
