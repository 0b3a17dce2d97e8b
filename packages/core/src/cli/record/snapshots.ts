// Keeps a recording run from saving the runner's snapshots.

interface Globals {
  readonly [JEST_EXPECT]?: { readonly state?: { readonly snapshotState?: object } }
  readonly __vitest_worker__?: {
    readonly config?: { readonly snapshotOptions?: { readonly snapshotEnvironment?: object } }
  }
}

const JEST_EXPECT = Symbol.for('$$jest-matchers-object')

export const NOT_SAVED = { deleted: false, saved: false }

/** For the test file that is loading the adapter, whether or not it will reach a matcher. */
export function stopSaving(globals: Globals): void {
  Object.assign(globals[JEST_EXPECT]?.state?.snapshotState ?? {}, { save: () => NOT_SAVED })
  // Vitest has no snapshot state yet, but it saves every kind of snapshot through this.
  const files = globals.__vitest_worker__?.config?.snapshotOptions?.snapshotEnvironment
  Object.assign(files ?? {}, { async saveSnapshotFile() {}, async removeSnapshotFile() {} })
}
