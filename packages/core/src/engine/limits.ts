/** Levels of nesting, counted separately in a pattern, in `P.lazy` recursion and in equality. */
export const MAX_DEPTH = 1000

export const MAX_ITERABLE_ITEMS = 10_000_000

/** Steps that backtracking may waste. A step is about one field or item tested. */
export const BACKTRACKING_BUDGET = 60_000_000

/** How many steps one move of a search counts as. It allocates, which a plain test does not. */
export const SEARCH_STEP = 12

/** Wasted steps that are forgiven for each item of a collection, so that length alone never ends the budget. */
export const FREE_BACKTRACKING = 5000

/** Steps that an explanation may spend on finding the clearest account of one failure. */
export const EXPLANATION_EFFORT = 2_000_000

export const MAX_MISMATCHES = 100
