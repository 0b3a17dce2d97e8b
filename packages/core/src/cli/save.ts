// Puts the changes into their files.
import { CHANGED, type Edit, type SourceFile, saveEdits } from '../source/source.entry.js'
import type { Change } from './plan.js'

/** Why the file was not written, if it was not. Its changes share one import. */
export function save(file: SourceFile, changes: readonly Change[]): string | undefined {
  const imports = changes.flatMap(({ importEdit }) => importEdit ?? []).slice(0, 1)
  const edits = [...changes.flatMap((change) => change.edits), ...imports]
  const isInside = (inner: Edit): boolean => edits.some(({ start, end }) => start < inner.start && inner.start < end)
  if (edits.some(isInside)) return 'one change to its file lies inside another: accept them one at a time'
  const refusal = saveEdits(file, edits)
  return refusal === CHANGED ? 'its file has changed since the tests ran' : refusal?.reason
}
