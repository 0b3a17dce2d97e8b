/** Why a file cannot be read or a call cannot be written, as a clause that can follow "because". */
export interface Refusal {
  readonly reason: string
}

export const FILE_CHANGED: Refusal = { reason: 'its file changed during the run' }

export const NO_SOURCE_MAP: Refusal = {
  reason: 'the stack trace does not lead to the call, as happens when a compiler gives no source maps',
}
