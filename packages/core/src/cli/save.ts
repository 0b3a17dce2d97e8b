// Puts the changes into their files.
import { applyEdits, type Edit, parseSource, replaceFile, type SourceFile } from '../source/source.entry.js'
import type { Change } from './plan.js'

/** Why the file was not written, if it was not. Its changes share one import. */
export function save(file: SourceFile, changes: readonly Change[]): string | undefined {
  const imports = changes.flatMap(({ importEdit }) => importEdit ?? []).slice(0, 1)
  const edits = [...changes.flatMap((change) => change.edits), ...imports]
  const isInside = (inner: Edit): boolean => edits.some(({ start, end }) => start < inner.start && inner.start < end)
  if (edits.some(isInside)) return 'one change to its file lies inside another: accept them one at a time'
  const text = applyEdits(file.text, edits)
  if (!parseSource(file.path, text)) return 'its file would no longer parse'
  try {
    return replaceFile(file.path, file.text, text) ? undefined : 'its file has changed since the tests ran'
  } catch (error) {
    return `its file cannot be written (${(error as NodeJS.ErrnoException).code})`
  }
}
