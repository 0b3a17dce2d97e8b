import { FILE_CHANGED, type Refusal } from '../source/source.entry.js'

/** Why a file or a call could not be read or edited, and what the user of the command can do about it. */
export function withCure({ reason }: Refusal): string {
  return `${reason}. ${reason === FILE_CHANGED.reason ? 'Run the command again.' : 'Write it by hand.'}`
}
