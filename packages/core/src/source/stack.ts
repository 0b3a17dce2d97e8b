import { isAbsolute, join, normalize, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Position } from './file.js'
import { splitStack } from './split-stack.js'

export interface CallSite extends Position {
  readonly path: string
}

// A function's name and a path can both hold parentheses, so the path is recognised by its start: `file:`, `C:\` or `/`.
const PLACE = String.raw`((?:file:|[a-z]:[\\/]|[\\/]).*):(\d+):(\d+)`
const FRAME = new RegExp(String.raw`^\s+at (?:(?:async )?${PLACE}|(?!eval \(eval at ).*? \(${PLACE}\))$`, 'i')

/** The frames that are in files, innermost first. */
export function framesOf(stack: string): CallSite[] {
  const frames = splitStack(stack).frames.split(/\r?\n/)
  return frames.flatMap((frame) => {
    const [place, line, column] = FRAME.exec(frame)?.slice(1).filter(Boolean) ?? []
    const path = place?.startsWith('file:') ? fileURLToPath(place) : place
    return path && isAbsolute(path) ? [{ path: normalize(path), line: Number(line), column: Number(column) }] : []
  })
}

/** patma's own folders. A linked package is not under node_modules, and would pass for the user's code. */
const OWN_FOLDERS = ['..', '../../../jest/dist', '../../../vitest/dist'].map((way) => join(__dirname, way, sep))

export function isUsersFile(path: string): boolean {
  return !path.split(sep).includes('node_modules') && !OWN_FOLDERS.some((folder) => path.startsWith(folder))
}

/** The innermost frame in the user's own code, which may be in a helper file. */
export function callSiteOf(stack: string): CallSite | undefined {
  return framesOf(stack).find(({ path }) => isUsersFile(path))
}
