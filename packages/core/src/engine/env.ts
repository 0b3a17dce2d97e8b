import type { Place } from '../values/print/paths.js'

/** The part of a run that is charged for building the lists of captures. */
interface Budgeted {
  readonly budget: { spend(steps: number): void }
}

/**
 * The captures so far, as a linked list with the newest first. It is never changed, so a failed branch leaves nothing
 * behind. An `outer` capture was made outside the current `P.lazy`. An `unknown` one belongs to a part that failed: if
 * `{ id: P.capture('id') }` finds no `id`, a later `P.ref('id')` matches anything, and is not blamed too.
 */
export interface Env {
  readonly name: string
  readonly previous: Env | undefined
  readonly state: 'bound' | 'outer' | 'unknown'
  /** Where in the value it was made. Known only while explaining. */
  readonly at: Place | undefined
  readonly value: unknown
}

/** A list that is built only if it is looked at: a search makes many that never are. */
class Deferred {
  private items: readonly unknown[] | undefined = undefined

  constructor(private readonly build: () => readonly unknown[]) {}

  force(run: Budgeted): readonly unknown[] {
    if (!this.items) {
      this.items = this.build()
      run.budget.spend(this.items.length)
    }
    return this.items
  }
}

export const EMPTY: Env = { name: '', previous: undefined, state: 'bound', at: undefined, value: undefined }

export function bind(previous: Env, name: string, value: unknown, at: Place | undefined): Env {
  return { name, previous, state: 'bound', at, value }
}

export function bindList(previous: Env, name: string, build: () => readonly unknown[], at: Place | undefined): Env {
  return bind(previous, name, new Deferred(build), at)
}

export function bindUnknown(env: Env, names: readonly string[]): Env {
  return names.reduce<Env>((previous, name) => ({ ...EMPTY, name, previous, state: 'unknown' }), env)
}

export function lookUp(env: Env, name: string, base?: Env): Env | undefined {
  for (let binding = env; binding.previous && binding !== base; binding = binding.previous) {
    if (binding.name === name) return binding
  }
  return undefined
}

export function hasUnknown(env: Env, names: readonly string[]): boolean {
  for (let binding = env; binding.previous; binding = binding.previous) {
    if (binding.state === 'unknown' && names.includes(binding.name) && lookUp(env, binding.name) === binding)
      return true
  }
  return false
}

/** The named captures alone, marked `outer`: what the body of a `P.lazy` starts with. */
export function asOuter(env: Env, names: readonly string[]): Env {
  return names.reduce<Env>((previous, name) => {
    const binding = lookUp(env, name)
    return binding ? { ...binding, previous, state: binding.state === 'bound' ? 'outer' : binding.state } : previous
  }, EMPTY)
}

export function capturedValue(binding: Env, run: Budgeted): unknown {
  return binding.value instanceof Deferred ? binding.value.force(run) : binding.value
}

export function capturesOf(env: Env, run: Budgeted): Record<string, unknown> {
  const entries: [string, unknown][] = []
  for (let binding = env; binding.previous; binding = binding.previous) {
    entries.push([binding.name, capturedValue(binding, run)])
  }
  run.budget.spend(14 * entries.length)
  return Object.fromEntries(entries.reverse())
}

/** What each round of a repeat or collection bound, last round first. */
export interface Rounds {
  readonly env: Env
  readonly previous: Rounds | undefined
}

/**
 * Turns the captures of each round into lists, added to `base`: `P.each({ id: P.capture('ids') })` binds `ids` to every
 * item's id. A round that did not capture a name adds nothing to its list.
 */
export function gather(
  base: Env,
  names: readonly string[],
  rounds: Rounds | undefined,
  run: Budgeted,
  at?: Place,
): Env {
  const collect = (name: string): unknown[] => {
    const list: unknown[] = []
    for (let round = rounds; round; round = round.previous) {
      const binding = lookUp(round.env, name, base)
      if (binding) list.push(capturedValue(binding, run))
    }
    return list.reverse()
  }
  return names.reduce((env, name) => bindList(env, name, () => collect(name), at), base)
}
