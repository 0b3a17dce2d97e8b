// The one point at which secrets are masked. Users' text enters a message only through `describe`, `quoted`, `quote`
// or `oneLine`, and each asks the current screen before it cuts or escapes anything. So the code that words a message
// knows nothing of secrets. There is no screen during a match, and none for `printPattern` or written code.

export interface Screen {
  /** Whether anything may have been masked. If not, `[secret]` is a text like any other. */
  readonly areAny: boolean
  mask(text: string): string
  maskName(name: string): string
  maskRepeats(message: string): string
  /** Whether the object is itself a secret, as the bytes of a key are. It also learns the secrets inside the object. */
  hides(object: object, holder?: object): boolean
  /** Learns the secrets of a part that only the pattern could reach, such as what a getter gave. */
  seeAt(place: { readonly value?: unknown }): void
}

export const MASK = '[secret]'

let current: (() => Screen) | undefined

/** Runs `print` behind a screen, or behind none. The screen is asked for only when something is printed. */
export function behind<Result>(screen: (() => Screen) | undefined, print: () => Result): Result {
  const outer = current
  current = screen
  try {
    return print()
  } finally {
    current = outer
  }
}

export function currentScreen(): Screen | undefined {
  return current?.()
}

/** For code that cuts a text of the value by itself. */
export function masked(text: string): string {
  return currentScreen()?.mask(text) ?? text
}

/** For a finished message, which may hold text that was worded earlier: a key of the pattern, or a RegExp. */
export function maskedRepeats(message: string): string {
  return currentScreen()?.maskRepeats(message) ?? message
}

export function maskedName(name: string): string {
  return currentScreen()?.maskName(name) ?? name
}
