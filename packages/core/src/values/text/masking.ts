// Users' text enters a message through `describe`, `quoted`, `quote` or `oneLine`, and each asks the current masker
// before it cuts or escapes anything. So the code that words a message knows nothing of secrets. There is no masker
// during a match, and none for `printPattern` or written code.

export interface Masker {
  /** Whether anything may have been masked. If not, `[secret]` is a text like any other. */
  readonly areAny: boolean
  /** With `length`, it gives only the start of the text. */
  mask(text: string, length?: number): string
  maskName(name: string): string
  maskRepeats(message: string): string
  /** Whether the object is itself a secret, as the bytes of a key are. */
  hides(object: object): boolean
  /** Called before a part is printed, since the names above a text decide whether it is a secret. */
  seePart(holder: object | undefined, key: unknown, value: unknown): void
  /** The same for a place that the pattern reached, with the stored data around it. */
  seeAt(place: { readonly parent?: object; readonly step?: unknown; readonly value?: unknown }): void
  /** The names in a pattern make no secret of what is under them, as in `{ password: P.capture('first') }`. */
  seePattern(pattern: unknown): void
}

export const MASK = '[secret]'

const KEY = Symbol.for('patma.masking')

// A pattern from the CommonJS build words its part of a report that the ESM build makes, so all copies share this.
if (!(KEY in globalThis)) Reflect.defineProperty(globalThis, KEY, { value: {}, configurable: true })
const shared: { current?: (() => Masker) | undefined } = Reflect.get(globalThis, KEY) ?? {}

/** The masker is asked for only when something is printed. */
export function withMasker<Result>(masker: (() => Masker) | undefined, print: () => Result): Result {
  const outer = shared.current
  shared.current = masker
  try {
    return print()
  } finally {
    shared.current = outer
  }
}

export function withoutMasking<Result>(print: () => Result): Result {
  return withMasker(undefined, print)
}

export function currentMasker(): Masker | undefined {
  return shared.current?.()
}

/** For code that cuts a text of the value by itself. */
export function masked(text: string): string {
  return currentMasker()?.mask(text) ?? text
}

/** For a finished message, which may hold text that was worded earlier: a key of the pattern, or a RegExp. */
export function maskedRepeats(message: string): string {
  return currentMasker()?.maskRepeats(message) ?? message
}

export function maskedName(name: string): string {
  return currentMasker()?.maskName(name) ?? name
}
