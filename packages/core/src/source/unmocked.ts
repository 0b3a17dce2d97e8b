/** Set by the build: this bundle's own file. */
declare const OWN_FILE: string

/**
 * One of patma's CommonJS files, or nothing where it cannot be loaded, as in a browser.
 * Node itself loads it, so no mock or transform of a runner applies, and its state outlives the test file.
 */
export function loadUnmocked(specifier: string): unknown {
  try {
    // Node's loader reads with this function, and would run what a test's stub gives it.
    const { readFileSync } = process.getBuiltinModule('node:fs')
    if ('_isMockFunction' in readFileSync || 'isSinonProxy' in readFileSync) return undefined
    const { Module } = process.getBuiltinModule('node:module')
    // Jest gives a subclass, which loads into the sandbox. As a loaded file's parent, it would also keep the sandbox alive.
    const NodeModule: typeof Module = Object.getPrototypeOf(Module).createRequire
      ? Object.getPrototypeOf(Module)
      : Module
    return NodeModule.createRequire(OWN_FILE)(specifier)
  } catch {
    return undefined
  }
}
