import { FILE_CHANGED, NO_SOURCE_MAP, type Refusal } from '../source/source.entry.js'

const CURES = new Map([
  [FILE_CHANGED.reason, 'Run the command again.'],
  [NO_SOURCE_MAP.reason, 'Turn them on, or write it by hand.'],
])

/** Why a file or a call could not be read or edited, and what the user of the command can do about it. */
export function withCure({ reason }: Refusal): string {
  return `${reason}. ${CURES.get(reason) ?? 'Write it by hand.'}`
}
