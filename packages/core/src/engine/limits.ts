/** Levels of nesting, counted separately in a pattern, in `P.lazy` recursion and in equality. */
export const MAX_DEPTH = 1000

export const MAX_ITERABLE_ITEMS = 10_000_000

/** Work that backtracking may throw away. One unit is about one field or item tested. */
export const BACKTRACKING_BUDGET = 60_000_000

/** The work of one move in a search, which allocates where a plain test does not. */
export const SEARCH_STEP = 12

/** Backtracking that each item of a collection gets free, so that a long list is straight work. */
export const FREE_BACKTRACKING = 5000

/** Work that an explanation may spend on finding the best way to tell one failure. */
export const EXPLANATION_EFFORT = 2_000_000

export const MAX_MISMATCHES = 100
