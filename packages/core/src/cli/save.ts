// Puts the accepted changes into their files.
import {
  FILE_CHANGED,
  matcherCallsIn,
  type SourceFile,
  SourceReader,
  saveChanges,
  siteOf,
} from '../source/source.entry.js'
import type { Change, Leftover, Plan } from './plan.js'

/** Gives the changes that were written, and adds the others to the leftovers. */
export function saveAll(changes: readonly Change[], { leftovers }: Plan): Change[] {
  const written: Change[] = []
  for (const file of new Set(changes.map(({ call }) => call.file))) {
    const own = changes.filter(({ call }) => call.file === file)
    const unsaved = saveChanges(file, own)
    for (const change of own) {
      const failure = unsaved.get(change)
      const reason = failure === FILE_CHANGED ? 'its file has changed since the tests ran' : failure?.reason
      if (reason) leftovers.push({ place: change.place, matcher: change.matcher, reasons: [reason] })
      else written.push(change)
    }
    if (unsaved.size < own.length) followEdits(file, leftovers)
  }
  return written
}

/** Gives the file's leftovers the places that they have now. Edits move calls, but keep their order. */
function followEdits(before: SourceFile, leftovers: readonly Leftover[]): void {
  const own = leftovers.filter(({ place }) => place?.path === before.path)
  const after = own.length > 0 ? new SourceReader().read(before.path) : undefined
  if (!after || 'reason' in after) return
  for (const matcher of new Set(own.map((leftover) => leftover.matcher))) {
    const oldSites = matcherCallsIn(before, matcher).map(siteOf)
    const newSites = matcherCallsIn(after, matcher).map(siteOf)
    if (oldSites.length !== newSites.length) continue
    for (const leftover of own.filter((each) => each.matcher === matcher)) {
      const { place } = leftover
      const index = oldSites.findIndex(({ line, column }) => line === place?.line && column === place.column)
      leftover.place = newSites[index] ?? place
    }
  }
}
