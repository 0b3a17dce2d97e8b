import { randomUUID } from 'node:crypto'
import * as fs from 'node:fs'
import { dirname, join } from 'node:path'
import { parseSource, type SourceFile } from './file.js'
import { CHANGED, type Unknown } from './reader.js'

/** Replaces what lies between two offsets. */
export interface Edit {
  readonly start: number
  readonly end: number
  readonly text: string
}

/** The edits must not overlap. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  return edits
    .toSorted((first, second) => second.start - first.start)
    .reduce((edited, edit) => edited.slice(0, edit.start) + edit.text + edited.slice(edit.end), text)
}

export function isWritable(path: string): boolean {
  try {
    for (const place of [path, dirname(fs.realpathSync(path))]) fs.accessSync(place, fs.constants.W_OK)
    return true
  } catch {
    return false
  }
}

/** Why the edits were not saved, if they were not. That is `CHANGED` if the file is no longer as it was read. */
export function saveEdits(file: SourceFile, edits: readonly Edit[]): Unknown | undefined {
  const text = applyEdits(file.text, edits)
  if (text === file.text) return undefined
  if (!parseSource(file.path, text)) return { reason: 'its file would no longer parse' }
  try {
    return replaceFile(file.path, file.text, text) ? undefined : CHANGED
  } catch (error) {
    return { reason: `its file cannot be written (${(error as NodeJS.ErrnoException).code})` }
  }
}

/** Replaces the file in one atomic step, if it still holds `before`, and says whether it did. */
function replaceFile(path: string, before: string, after: string): boolean {
  const target = fs.realpathSync(path)
  const draft = join(dirname(target), `.patma-${randomUUID()}.tmp`)
  const { mode, uid, gid } = fs.statSync(target)
  try {
    fs.writeFileSync(draft, after)
    fs.chmodSync(draft, mode)
    // Tests that run as root, as in a container, must not take the file from its owner.
    if (process.getuid?.() === 0) fs.chownSync(draft, uid, gid)
    if (fs.readFileSync(target, 'utf8') !== before) return false
    fs.renameSync(draft, target)
    return true
  } finally {
    fs.rmSync(draft, { force: true })
  }
}
