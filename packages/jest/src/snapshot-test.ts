// What jest-circus knows of the running test. Jest 29 tells a matcher neither that it is meant to fail nor that it was retried.

export interface TestEntry {
  readonly name?: string
  readonly failing?: boolean
  readonly invocations?: number
  readonly parent?: TestEntry
  readonly children?: readonly TestEntry[]
}

interface CircusState {
  readonly currentlyRunningTest?: TestEntry | null
  readonly rootDescribeBlock?: TestEntry
  readonly describeRetryOptions?: WeakMap<TestEntry, { readonly numRetries: number }>
}

export interface TestContext {
  readonly currentConcurrentTestName?: () => string | undefined
  readonly currentTestIdentity?: () => TestEntry | undefined
}

function circusState(): CircusState | undefined {
  const key = Object.getOwnPropertySymbols(globalThis).find(({ description }) => description === 'JEST_STATE_SYMBOL')
  return key && Reflect.get(globalThis, key)
}

/** A concurrent test is not the one that Jest calls current, and is found by its full name. */
export function runningTest(context: TestContext): TestEntry | undefined {
  const known = context.currentTestIdentity?.()
  if (known) return known
  const [state, concurrentName] = [circusState(), context.currentConcurrentTestName?.()]
  if (concurrentName === undefined) return state?.currentlyRunningTest ?? undefined
  return testsIn(state?.rootDescribeBlock, []).find(([name]) => name === concurrentName)?.[1]
}

function testsIn(block: TestEntry | undefined, names: readonly unknown[]): [string, TestEntry][] {
  return (block?.children ?? []).flatMap((child) =>
    child.children ? testsIn(child, [...names, child.name]) : [[[...names, child.name].join(' '), child]],
  )
}

export function hasAttemptsLeft(context: TestContext): boolean {
  const test = runningTest(context)
  let retries = Reflect.get(globalThis, Symbol.for('RETRY_TIMES'))
  for (let block = test?.parent; block; block = block.parent)
    retries = circusState()?.describeRetryOptions?.get(block)?.numRetries ?? retries
  return test !== undefined && (test.invocations || 1) <= Number(retries)
}
