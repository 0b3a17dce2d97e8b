import { randomUUID } from 'node:crypto'
import * as fs from 'node:fs'
import { dirname, join } from 'node:path'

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

/** Replaces the file in one atomic step, if it still holds `before`, and says whether it did. */
export function replaceFile(path: string, before: string, after: string): boolean {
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
