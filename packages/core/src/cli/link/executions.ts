// What trace.ts notes each time that a statement of the test runs.
import type { Contents, Member } from './contents.js'
import type { Call, Read, Variable } from './recipes.js'

/** A variable, or a member of one, for as long as it keeps its value. */
export interface Holding extends Member {
  /** The `order` of the first execution that found the value here. */
  readonly since: number
  /** Whether the code put this value in place of another, as a store does in a row that it has handed out. */
  readonly isOverwritten: boolean
  /** The first execution that passed the value to the code. */
  sentBy?: Execution
}

/** A variable at one moment. `writer` is the statement that last wrote to it. A parameter has none. */
export interface State {
  readonly writer: Execution | undefined
  readonly holdings: ReadonlyMap<string, Holding>
}

export interface Source extends Read {
  readonly writer: Execution | undefined
}

export interface Input extends Source {
  readonly contents: Contents
  /** What the test has written into an object literal, such as `email` in `{ email }`. These count as arguments. */
  readonly typedFields: readonly unknown[]
}

export interface MadeCall extends Call {
  readonly inputs: readonly Input[]
}

/** One run of a statement, with what was there just before it. */
export interface Execution {
  /** It counts up from 1. */
  readonly order: number
  /** Each variable that the statement can name. One that could not be read has no holdings. */
  readonly before: ReadonlyMap<Variable, State>
  /** If the statement is the first to send some value: what was in the variables that a matched value may come from. */
  readonly contents: Map<Variable, Contents>
  readonly copied: readonly Source[]
  readonly calls: readonly MadeCall[]
  /** Whether it is only a call of the code, as `await store.add(item)` is, which may change what it is given. */
  readonly isHandOver: boolean
}

/** The execution, and all those whose results it has taken apart. */
export function originsOf(last: Execution | undefined): Execution[] {
  const executions = new Set(last && [last])
  for (const { copied, calls, isHandOver } of executions) {
    const inputs = calls.flatMap((call) => call.inputs)
    const data = inputs.filter(({ contents: { role } }) => isHandOver || role === 'data' || role === 'payload')
    for (const { writer } of [...copied, ...data]) if (writer) executions.add(writer)
  }
  return [...executions]
}

/** Whether the call is handed the value by itself, as in `place({ userId: ada.id })`. */
export function sends({ inputs }: MadeCall, leaf: unknown): boolean {
  return inputs.some(
    ({ contents, isReceiver, typedFields }) =>
      typedFields.includes(leaf) || (contents.role === 'key' && !isReceiver && contents.holds(leaf)),
  )
}

/** The values that a call is given by themselves, or in a fixture: data that the test made, or got from `buildUser()`. */
export function sentIn({ inputs }: MadeCall): unknown[] {
  const isOwn = ({ calls, isHandOver }: Execution): boolean =>
    isHandOver || calls.every((call) => !call.isAwaited && call.inputs.length === 0)
  return inputs.flatMap(({ contents: { role, primitives }, isReceiver, writer, typedFields }) => {
    const isSent = role === 'key' || (role === 'data' && !!writer && originsOf(writer).every(isOwn))
    return isReceiver ? [] : [...typedFields, ...(isSent ? primitives : [])]
  })
}
