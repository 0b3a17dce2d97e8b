// Code that needs Node, or a parser, is built into files of its own, which a passing test never loads.
import type { SourceReader } from './reader.js'
import type * as Source from './source.entry.js'

/** Set by the build: this bundle's own file, the way from it to the `*.entry.ts` bundles, and its CommonJS module. */
declare const OWN_FILE: string
declare const NODE_ENTRIES: string
declare const OWN_MODULE: NodeJS.Module | undefined

/** Node has `getBuiltinModule` from 20.16. */
function builtIn(name: string): unknown {
  return globalThis.process?.getBuiltinModule?.(name) ?? OWN_MODULE?.require(name)
}

/**
 * The exports of `<name>.entry.ts`, or nothing where they cannot be loaded, as in a browser.
 * Node itself loads them, so no mock or transform of a runner applies, and their state outlives the test file.
 */
export function loadEntry<Exports>(name: string): Exports | undefined {
  try {
    const { Module } = builtIn('node:module') as typeof import('node:module')
    const { fileURLToPath } = builtIn('node:url') as typeof import('node:url')
    const filename = OWN_FILE.startsWith('file:') ? fileURLToPath(OWN_FILE) : OWN_FILE
    // Jest has its own `createRequire`, which loads into the sandbox.
    return Object.assign(new Module(filename), { filename }).require(`${NODE_ENTRIES}/${name}.cjs`)
  } catch {
    return undefined
  }
}

// Unlike the clocks, this is left alone by fake timers.
const loadedAt = globalThis.process?.uptime?.()
let reader: SourceReader | undefined

/** The reader that everything in this test file's run shares, or nothing where there are no files. */
export function sourceReader(): SourceReader | undefined {
  reader ??= loadEntry<typeof Source>('source')?.readerSince(loadedAt)
  return reader
}
