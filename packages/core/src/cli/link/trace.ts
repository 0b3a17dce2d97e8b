// Follows the variables of one test file while it runs.
import type { Node } from '@babel/types'
import { uncast } from '../../source/locate/syntax.js'
import { endOf, startOf } from '../../source/source.entry.js'
import { isPrimitive } from '../../values/inspect/predicates.js'
import { Allowance } from './allowance.js'
import { Contents, isSameMember, leafOf, membersOf, read, UNREADABLE } from './contents.js'
import {
  type Execution,
  type Holding,
  type Input,
  type MadeCall,
  type Source,
  type State,
  sentIn,
} from './executions.js'
import type { Outline, Watchpoint } from './outline.js'
import { isFunction, isInside, type Read, type Variable } from './recipes.js'
import type { Scope, Scripts, Stop } from './scripts.js'

/** The latest execution of a call with no pattern. `states` are from the moment at which a pattern would be evaluated. */
export interface Arrival {
  execution?: Execution | undefined
  states?: ReadonlyMap<Variable, State> | undefined
  readonly visible: ReadonlyMap<string, Variable>
}

/** What to do at a stop. `observe` looks at the scopes, and gives the changes, which wait until all have looked. */
interface Task {
  observe(scopes: readonly Scope[]): () => void
  giveUp(): void
}

export class Trace {
  /** The latest arrival at each call, by the offset at which the call ends. */
  readonly arrivals = new Map<number, Arrival>()
  readonly allowance = new Allowance()
  private order = 0
  private readonly writers = new Map<Variable | undefined, Execution>()
  /** What each variable held when it was last read. */
  private readonly lastStates = new Map<Variable, State>()
  /** The variables that have been written to where the debugger did not stop. */
  private readonly lost = new Set<Variable | undefined>()

  constructor(
    readonly outline: Outline,
    stops: readonly Stop[],
    scripts: Scripts,
  ) {
    const tasks = new Map<Stop | undefined, Task[]>()
    const add = (stop: Stop | undefined, task: Task): unknown => tasks.set(stop, [...(tasks.get(stop) ?? []), task])
    for (const point of outline.watchpoints) {
      const { statement, call } = point
      add(stops.find(isIn(firstPartOf(statement))) ?? stops.find(isIn(statement)), this.executionTask(point))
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

  private executionTask({ statement, recipe, targets, call, isHandOver = false }: Watchpoint): Task {
    const visible = this.outline.visibleAt(statement)
    const setArrival = (execution?: Execution): unknown =>
      call && Object.assign(this.arrivals.get(endOf(call)) ?? {}, { execution })
    return {
      observe: (scopes) => {
        const values = this.valuesIn(scopes, visible, statement)
        const calls = recipe.calls.map((made) => ({
          ...made,
          inputs: made.inputs.map((each) => this.inputOf(each, values)),
        }))
        // `seen.push(id)` copies the id, and sends it nowhere.
        const isCopy = isHandOver && calls.every(isOnCollection)
        const execution: Execution = {
          order: ++this.order,
          before: this.statesOf(values),
          contents: new Map(),
          copied: isCopy ? calls.flatMap(({ inputs }) => inputs) : recipe.copied.map((each) => this.sourceOf(each)),
          calls: isCopy ? [] : calls,
          isHandOver: isHandOver && !isCopy,
        }
        this.noteSent(execution, values)
        return () => {
          for (const variable of targets) this.writers.set(variable, execution)
          setArrival(execution)
        }
      },
      giveUp: () => {
        for (const variable of targets) this.lost.add(variable)
        setArrival(undefined)
      },
    }
  }

  /** Marks each holding whose value the execution is the first to pass to the code. */
  private noteSent(execution: Execution, values: ReadonlyMap<Variable, unknown>): void {
    const calls = execution.calls.filter((call) => call.inputs.length > 0 && !isOnCollection(call))
    if (calls.length === 0) return
    const sent = new Set(calls.flatMap(sentIn))
    const holdings = [...execution.before.values()].flatMap((state) => [...state.holdings.values()])
    const fresh = holdings.filter(({ leaf, sentBy }) => !sentBy && sent.has(leaf))
    for (const holding of fresh) holding.sentBy = execution
    for (const [variable, value] of fresh.length > 0 ? values : [])
      if (this.outline.sources.has(variable)) execution.contents.set(variable, new Contents(value))
  }

  private sourceOf(read: Read): Source {
    return { ...read, writer: this.lost.has(read.variable) ? undefined : this.writers.get(read.variable) }
  }

  private inputOf(input: Read, values: ReadonlyMap<Variable | undefined, unknown>): Input {
    const valueAt = ({ variable, keys }: Read): unknown =>
      keys.reduce(
        (value, key) => (isPrimitive(value) ? value : read(value as object, key)),
        values.has(variable) ? values.get(variable) : UNREADABLE,
      )
    const { variable, keys } = input
    const value = valueAt(input)
    const literal = keys.length + (variable?.origin?.keys.length ?? 1) === 0 && uncast(variable?.origin?.node as Node)
    const isTyped = literal && literal.type === 'ObjectExpression' && literal.properties.every(isField)
    // The variables in the literal count too, since `{ now: () => now }` hands out `now`.
    const named = isTyped ? this.outline.recipes.inputsOf(literal).map((each) => leafOf(valueAt(each))) : []
    const fields = isTyped ? [...membersOf(value, 1).values()].map(({ leaf }) => leaf) : []
    const typedFields = [...fields, ...named].filter(isPrimitive)
    return { ...this.sourceOf(input), contents: new Contents(value), typedFields }
  }

  private statesOf(values: ReadonlyMap<Variable, unknown>): Map<Variable, State> {
    const states = new Map<Variable, State>()
    for (const [variable, value] of values) {
      const state = { writer: this.writers.get(variable), holdings: new Map<string, Holding>() }
      states.set(variable, state)
      if (value === UNREADABLE || this.lost.has(variable)) continue
      const earlier = this.lastStates.get(variable)
      const isAssigned = state.writer !== earlier?.writer && !state.writer?.isHandOver
      for (const [path, member] of membersOf(value)) {
        const old = earlier?.holdings.get(path)
        const isOverwritten = !isAssigned && !!old?.leaf && !!path && old.owner === member.owner
        const isKept = old && isSameMember(old, member) && old.value === member.value
        state.holdings.set(path, isKept ? old : { ...member, since: this.order, isOverwritten })
      }
      this.lastStates.set(variable, state)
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

const isField = ({ type }: Node): boolean => type !== 'SpreadElement'

const isOnCollection = ({ inputs: [first] }: MadeCall): boolean => !!first?.isReceiver && first.contents.isCollection

const isIn =
  (node: Node) =>
  ({ offset }: Stop): boolean =>
    startOf(node) <= offset && offset < endOf(node)
