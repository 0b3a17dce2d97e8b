// What jest-circus knows of the running test. Jest 29 tells a matcher neither that it is meant to fail nor that it was retried.

export interface TestEntry {
  readonly name?: string
  readonly failing?: boolean
  readonly invocations?: number
  readonly children?: readonly TestEntry[]
}

interface CircusState {
  readonly currentlyRunningTest?: TestEntry | null
  readonly rootDescribeBlock?: TestEntry
}

/** A concurrent test is not the one that Jest calls current, and is found by its full name. */
export function runningTest(concurrentName: string | undefined): TestEntry | undefined {
  const key = Object.getOwnPropertySymbols(globalThis).find(({ description }) => description === 'JEST_STATE_SYMBOL')
  const state: CircusState | undefined = key && Reflect.get(globalThis, key)
  if (concurrentName === undefined) return state?.currentlyRunningTest ?? undefined
  return testsIn(state?.rootDescribeBlock, []).find(([name]) => name === concurrentName)?.[1]
}

function testsIn(block: TestEntry | undefined, names: readonly unknown[]): [string, TestEntry][] {
  return (block?.children ?? []).flatMap((child) =>
    child.children ? testsIn(child, [...names, child.name]) : [[[...names, child.name].join(' '), child]],
  )
}
