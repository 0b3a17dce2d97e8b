// Code that needs Node, or a parser, is built into files of its own, which a passing test never loads.
import type { SourceReader } from './reader.js'
import type * as Source from './source.entry.js'
import { loadUnmocked } from './unmocked.js'

/** Set by the build: the relative path from this bundle to those of the `*.entry.ts` files. */
declare const NODE_ENTRIES: string

const entries: Record<string, unknown> = {}

/** The exports of `<name>.entry.ts`, or nothing where they cannot be loaded, as in a browser. */
export function loadEntry<Exports>(name: string): Exports | undefined {
  entries[name] ??= loadUnmocked(`${NODE_ENTRIES}/${name}.cjs`)
  return entries[name] as Exports | undefined
}

// A file that changes after this moment may not be the code that is running. Fake timers leave `uptime` alone.
const loadedAt = globalThis.process?.uptime?.()

export function newSourceReader(runningText?: (path: string) => string | undefined): SourceReader | undefined {
  const source = loadEntry<typeof Source>('source')
  return source && new source.SourceReader(source.timeAt(loadedAt), runningText)
}

let reader: SourceReader | undefined

/** The reader that the code frames of this test file's run share, or nothing where there are no files. */
export function sourceReader(): SourceReader | undefined {
  reader ??= newSourceReader()
  return reader
}
