interface Task {
  readonly retry?: number | { readonly count?: number }
  readonly result?: { readonly retryCount?: number }
}

/** Vitest 3 does not tell a matcher its test. */
export function hasAttemptsLeft({ task }: { readonly task?: Task }): boolean {
  const { retry, result }: Task = task ?? Reflect.get(globalThis, '__vitest_worker__')?.current ?? {}
  return (result?.retryCount ?? 0) < ((typeof retry === 'object' ? retry.count : retry) ?? 0)
}
