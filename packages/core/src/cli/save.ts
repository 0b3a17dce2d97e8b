// Puts the changes into their files.
import { applyEdits, parseSource, replaceFile, type SourceFile } from '../source/source.entry.js'
import type { Change } from './plan.js'

/** Why the file was not written, if it was not. Its changes share one import. */
export function save(file: SourceFile, changes: readonly Change[]): string | undefined {
  const imports = changes.flatMap(({ importEdit }) => importEdit ?? []).slice(0, 1)
  const text = applyEdits(file.text, [...changes.flatMap(({ edits }) => edits), ...imports])
  if (!parseSource(file.path, text)) return 'its file would no longer parse'
  try {
    return replaceFile(file.path, file.text, text) ? undefined : 'its file has changed since the tests ran'
  } catch (error) {
    return `its file cannot be written (${(error as NodeJS.ErrnoException).code})`
  }
}
