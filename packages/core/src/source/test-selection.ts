// The adapters' published types reach this file, so it must not import the parser's, which users do not install.

/** The titles of a test's `describe` blocks, and then its own. */
export type TitlePath = readonly string[]

export interface TestSelection {
  readonly running: TitlePath
  /** The tests of the same file that are left out of this run, as by `-t`, `.only` or `.skip`. */
  readonly unselected: readonly TitlePath[]
}
