/** Why something cannot be told about a value, and what to write instead. */
export interface Doubt {
  readonly reason: string
  readonly cure: string
  /** What is hidden, where it can be read. If that does not match, or `unless` does too, the answer is a plain no. */
  readonly hidden?: { readonly value: unknown; readonly unless?: unknown }
  /** The data is there and cannot be read, so a search is in doubt even where only a getter leads to it. */
  readonly isStored?: boolean
  /** It is only that an instance does not show its state. That counts where public fields lead to the instance. */
  readonly isOpaque?: boolean
}
