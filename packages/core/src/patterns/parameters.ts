// What an argument of a form can be. Printing, stored shapes, code frames, repair and `--fix` all go by this.

export interface Parameter {
  readonly kind: 'pattern' | 'list' | 'fields' | 'data' | 'callback' | 'thunk'
  /** It is matched against the value's items or entries, whichever position or key they have. */
  readonly isForItems?: boolean
  /** A pattern path goes into it with no step for the form: `$.id` for `P.exact({ id })`, and not `$.exact().id`. */
  readonly hasNoStep?: boolean
}

/** A sub-pattern whose slot is `.name()`, or `.name(1)` with the index of the argument: `P.json(p)`, `P.or(a, b)`. */
export const PATTERN: Parameter = { kind: 'pattern' }

/** The same, for items or entries: `P.each(p)`. */
export const ITEM_PATTERN: Parameter = { kind: 'pattern', isForItems: true }

/** A sub-pattern with no slot of its own: `P.exact(p)`. */
export const INNER_PATTERN: Parameter = { kind: 'pattern', hasNoStep: true }

/** An array of patterns for items, which is no pattern itself: `P.unordered([a, b])`. Slots count within the array. */
export const ITEM_PATTERN_LIST: Parameter = { kind: 'list', isForItems: true }

/** Patterns for fields of the value, in an object that is no pattern itself: `P.withRest({ id: p }, …)`. */
export const FIELDS: Parameter = { kind: 'fields', hasNoStep: true }

/** A name, a bound, options or anything else that is not read as a pattern. */
export const DATA: Parameter = { kind: 'data' }

/** A function of the user's: `P.when(test)`. It prints as its name or code, and a stored shape cannot hold the form. */
export const CALLBACK: Parameter = { kind: 'callback' }

/** A callback that returns a sub-pattern: `P.lazy(() => p)`. */
export const THUNK: Parameter = { kind: 'thunk', hasNoStep: true }

export function isCallback({ kind }: Parameter): boolean {
  return kind === 'callback' || kind === 'thunk'
}

/** The last parameter stands for all further arguments, as in `P.or(a, b, c)`. */
export function parameterAt(parameters: readonly Parameter[] | undefined, index: number): Parameter {
  return parameters?.[index] ?? parameters?.at(-1) ?? DATA
}
