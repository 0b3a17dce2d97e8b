// Puts the accepted changes into their files.
import { FILE_CHANGED, saveChanges } from '../source/source.entry.js'
import type { Change, Plan } from './plan.js'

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
  }
  return written
}
