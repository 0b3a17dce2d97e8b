// Puts the changes into their files.
import { applyEdits, parseSource, replaceFile, type SourceFile } from '../source/source.entry.js'
import type { Change } from './plan.js'

/** For changes to one file. They share the import. */
export function textWith(file: SourceFile, changes: readonly Change[]): string {
  const imported = changes.find((change) => change.importEdit)?.importEdit
  return applyEdits(file.text, [...changes.flatMap(({ edits }) => edits), ...(imported ? [imported] : [])])
}

/** Why the file was not written, if it was not. */
export function save(file: SourceFile, changes: readonly Change[]): string | undefined {
  const text = textWith(file, changes)
  if (!parseSource(file.path, text)) return 'its file would no longer parse'
  try {
    return replaceFile(file.path, file.text, text) ? undefined : 'its file has changed since the tests ran'
  } catch (error) {
    return `its file cannot be written (${(error as NodeJS.ErrnoException).code})`
  }
}
