/** Set by the build: this bundle's own file and its CommonJS module. */
declare const OWN_FILE: string
declare const OWN_MODULE: NodeJS.Module | undefined

/** Node has `getBuiltinModule` from 20.16. */
function builtIn(name: string): unknown {
  return globalThis.process?.getBuiltinModule?.(name) ?? OWN_MODULE?.require(name)
}

/**
 * One of patma's CommonJS files, or nothing where it cannot be loaded, as in a browser.
 * Node itself loads it, so no mock or transform of a runner applies, and its state outlives the test file.
 */
export function loadUnmocked(specifier: string): unknown {
  try {
    // Node's loader reads with this function, and would run what a test's stub gives it.
    const { readFileSync } = builtIn('node:fs') as typeof import('node:fs')
    if ('_isMockFunction' in readFileSync || 'isSinonProxy' in readFileSync) return undefined
    const { Module } = builtIn('node:module') as typeof import('node:module')
    // Jest gives a subclass, which loads into the sandbox. As a loaded file's parent, it would also keep the sandbox alive.
    const NodeModule: typeof Module = Object.getPrototypeOf(Module).createRequire
      ? Object.getPrototypeOf(Module)
      : Module
    return NodeModule.createRequire(OWN_FILE)(specifier)
  } catch {
    return undefined
  }
}
