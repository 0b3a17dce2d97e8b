// The only code that writes to a user's file.
import { randomUUID } from 'node:crypto'
import * as fs from 'node:fs'
import { dirname, join } from 'node:path'
import type { CallChange } from './edits.js'
import type { SourceFile } from './file.js'
import { checkedText } from './gate.js'
import { FILE_CHANGED, type Refusal } from './refusal.js'

export function isWritable(path: string): boolean {
  try {
    for (const place of [path, dirname(fs.realpathSync(path))]) fs.accessSync(place, fs.constants.W_OK)
    return true
  } catch {
    return false
  }
}

/**
 * Saves the changes that pass the gate, and gives the reason for each that was not saved.
 * That is `FILE_CHANGED` if the file is no longer as it was read.
 */
export function saveChanges(file: SourceFile, changes: readonly CallChange[]): Map<CallChange, Refusal> {
  const unsaved = new Map<CallChange, Refusal>()
  const safe: CallChange[] = []
  let text = file.text

  // One check is enough for a sound file. Halving finds a bad change without a parse for every call.
  function admit(group: readonly CallChange[]): void {
    const checked = checkedText(file, [...safe, ...group])
    if (typeof checked === 'string') {
      safe.push(...group)
      text = checked
    } else if (group.length === 1) unsaved.set(group[0] as CallChange, checked)
    else {
      const middle = Math.floor(group.length / 2)
      admit(group.slice(0, middle))
      admit(group.slice(middle))
    }
  }

  if (changes.length > 0) admit(changes)
  const failure = text === file.text ? undefined : saveText(file, text)
  if (failure) for (const change of safe) unsaved.set(change, failure)
  return unsaved
}

/** Why the file does not hold the text now, if it does not. */
function saveText(file: SourceFile, text: string): Refusal | undefined {
  try {
    if (!replaceFile(file.path, file.text, text)) return FILE_CHANGED
    const readBack = fs.readFileSync(file.path, 'utf8')
    if (readBack === file.text) return { reason: 'writing had no effect on its file, as when a test mocks fs' }
    return readBack === text ? undefined : FILE_CHANGED
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException
    return { reason: `its file cannot be written (${code ?? message})` }
  }
}

/** Replaces the file if it still holds `before`, and says whether it did hold that. */
function replaceFile(path: string, before: string, after: string): boolean {
  const target = fs.realpathSync(path)
  const draft = join(dirname(target), `.patma-${randomUUID()}.tmp`)
  const { mode, uid, gid, nlink } = fs.statSync(target)
  try {
    fs.writeFileSync(draft, after)
    fs.chmodSync(draft, mode)
    // Tests that run as root, as in a container, must not take the file from its owner.
    if (process.getuid?.() === 0) fs.chownSync(draft, uid, gid)
    if (fs.readFileSync(target, 'utf8') !== before) return false
    if (nlink > 1) overwriteOrRename(draft, target, after)
    else renameOrOverwrite(draft, target, after)
    return true
  } finally {
    fs.rmSync(draft, { force: true })
  }
}

/** A rename is atomic. Windows refuses one onto a file that another program has open, but allows a write into it. */
function renameOrOverwrite(draft: string, target: string, text: string): void {
  try {
    fs.renameSync(draft, target)
  } catch (error) {
    const isInUse = /^(EPERM|EACCES|EBUSY)$/.test((error as NodeJS.ErrnoException).code ?? '')
    if (process.platform !== 'win32' || !isInUse) throw error
    overwrite(target, text)
  }
}

/** A rename would part the file from its other hard links. That is still better than a write that stopped halfway. */
function overwriteOrRename(draft: string, target: string, text: string): void {
  try {
    overwrite(target, text)
  } catch {
    fs.renameSync(draft, target)
  }
}

function overwrite(target: string, text: string): void {
  fs.writeFileSync(target, text, { flag: 'r+' })
  fs.truncateSync(target, Buffer.byteLength(text))
}
