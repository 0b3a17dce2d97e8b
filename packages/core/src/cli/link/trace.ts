// Follows the variables of one test file while it runs.
import type { Node } from '@babel/types'
import { uncast } from '../../source/locate/syntax.js'
import { endOf, startOf } from '../../source/source.entry.js'
import { isPrimitive } from '../../values/inspect/predicates.js'
import { Allowance } from './allowance.js'
import { Contents, membersOf, read, UNREADABLE } from './contents.js'
import type { Input, Part, State, Step } from './independence.js'
import type { Outline, Site } from './outline.js'
import { isFunction, isInside, type Read, type Variable } from './recipes.js'
import type { Scope, Scripts, Stop } from './scripts.js'

/** The latest execution of a call with no pattern. `states` are from the moment at which a pattern would be evaluated. */
export interface Arrival {
  step?: Step | undefined
  states?: ReadonlyMap<Variable, State> | undefined
  readonly visible: ReadonlyMap<string, Variable>
}

/** What to do at a stop. `observe` looks at the scopes, and gives the changes, which wait until all have looked. */
interface Task {
  observe(scopes: readonly Scope[]): () => void
  giveUp(): void
}

export class Trace {
  /** By the offset at which the call ends. */
  readonly arrivals = new Map<number, Arrival>()
  readonly allowance = new Allowance()
  private readonly steps = new Map<Variable | undefined, Step>()
  /** Those that have been written to where the debugger did not stop. */
  private readonly lost = new Set<Variable | undefined>()

  constructor(
    readonly outline: Outline,
    stops: readonly Stop[],
    scripts: Scripts,
  ) {
    const tasks = new Map<Stop | undefined, Task[]>()
    const add = (stop: Stop | undefined, task: Task): unknown => tasks.set(stop, [...(tasks.get(stop) ?? []), task])
    for (const site of outline.sites) {
      const { statement, call } = site
      add(stops.find(isIn(firstPartOf(statement))) ?? stops.find(isIn(statement)), this.stepTask(site))
      // The last call in `expect(a()).toMatchPattern()` is the matcher's.
      const matcher = call && stops.findLast((stop) => stop.location.type === 'call' && isIn(call)(stop))
      if (matcher) add(matcher, this.arrivalTask(call))
    }
    for (const [stop, own] of tasks) {
      const giveUp = (): false => {
        for (const task of own) task.giveUp()
        return false
      }
      const onStop = (scopes: readonly Scope[]): boolean => {
        const observe = (): void => {
          for (const change of own.map((task) => task.observe(scopes))) change()
        }
        try {
          return (scopes.length > 0 && this.allowance.spendOn(stop, observe)) || giveUp()
        } catch {
          // A write that went unnoted could let a variable pass for older than it is.
          return giveUp()
        }
      }
      if (!stop || !scripts.stopAt(stop, onStop)) giveUp()
    }
  }

  private arrivalTask(call: Node): Task {
    const arrival: Arrival = { visible: this.outline.visibleAt(call) }
    this.arrivals.set(endOf(call), arrival)
    return {
      observe: (scopes) => {
        const states = this.statesOf(this.valuesIn(scopes, arrival.visible, call))
        return () => Object.assign(arrival, { states })
      },
      giveUp: () => Object.assign(arrival, { states: undefined }),
    }
  }

  private stepTask({ statement, recipe, targets, call }: Site): Task {
    const visible = this.outline.visibleAt(statement)
    const setArrival = (step?: Step): unknown => call && Object.assign(this.arrivals.get(endOf(call)) ?? {}, { step })
    return {
      observe: (scopes) => {
        const values = this.valuesIn(scopes, visible, statement)
        const step: Step = {
          before: this.statesOf(values),
          parts: recipe.parts.map((part) => this.partOf(part)),
          calls: recipe.calls.map((made) => ({
            ...made,
            inputs: made.inputs.map((each) => this.inputOf(each, values)),
          })),
        }
        return () => {
          for (const variable of targets) this.steps.set(variable, step)
          setArrival(step)
        }
      },
      giveUp: () => {
        for (const variable of targets) this.lost.add(variable)
        setArrival(undefined)
      },
    }
  }

  private partOf(part: Read): Part {
    return { ...part, step: this.lost.has(part.variable) ? undefined : this.steps.get(part.variable) }
  }

  private inputOf(input: Read, values: ReadonlyMap<Variable | undefined, unknown>): Input {
    const { variable, keys } = input
    let value = values.has(variable) ? values.get(variable) : UNREADABLE
    for (const key of keys) value = isPrimitive(value) ? value : read(value as object, key)
    const literal = keys.length + (variable?.origin?.keys.length ?? 1) === 0 && uncast(variable?.origin?.node as Node)
    const isTyped = literal && literal.type === 'ObjectExpression' && literal.properties.every(isField)
    const fields = isTyped ? [...membersOf(value, 1).values()].map((member) => member.value) : []
    return { ...this.partOf(input), contents: new Contents(value), typedFields: fields.filter(isPrimitive) }
  }

  private statesOf(values: ReadonlyMap<Variable, unknown>): Map<Variable, State> {
    const states = new Map<Variable, State>()
    for (const [variable, value] of values) {
      const isKnown = value !== UNREADABLE && !this.lost.has(variable)
      states.set(variable, { step: this.steps.get(variable), members: isKnown ? membersOf(value) : new Map() })
    }
    return states
  }

  private valuesIn(scopes: readonly Scope[], visible: ReadonlyMap<string, Variable>, at: Node): Map<Variable, unknown> {
    return new Map([...visible].map(([name, variable]) => [variable, this.valueOf(name, variable, scopes, at)]))
  }

  private valueOf(name: string, variable: Variable, scopes: readonly Scope[], at: Node): unknown {
    const { outline } = this
    const isShadowing = outline.isShadowing(name, variable)
    // V8 drops an outer function's variable that no inner one uses, and the name would then find another.
    if (isShadowing && !isInside(variable.scope, outline.around(at).find(isFunction) ?? variable.scope))
      return UNREADABLE
    // A compiler renames an `id` that shadows another: esbuild to `id2`, Babel to `_id`, TypeScript to `id_1`.
    const isRenamed = (key: string): boolean =>
      isShadowing && !outline.names.has(key) && [key, key.slice(1)].some((each) => each.replace(/_?\d*$/, '') === name)
    for (const scope of scopes) {
      const [key, ...others] = Object.keys(scope).filter((each) => each === name || isRenamed(each))
      if (key) return others.length === 0 ? read(scope, key) : UNREADABLE
    }
    return UNREADABLE
  }
}

/** In `const { id } = create()` and `for (const id of list())`, the right side runs first. */
function firstPartOf(statement: Node): Node {
  if (statement.type === 'VariableDeclarator') return statement.init ?? statement
  return statement.type === 'ForOfStatement' || statement.type === 'ForInStatement' ? statement.right : statement
}

const isField = ({ type }: Node): boolean => type === 'ObjectProperty'

const isIn =
  (node: Node) =>
  ({ offset }: Stop): boolean =>
    startOf(node) <= offset && offset < endOf(node)
