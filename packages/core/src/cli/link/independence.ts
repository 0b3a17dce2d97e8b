// The law that keeps a link from checking nothing: a variable may stand in a pattern only if it had its value before
// the code under test made the value that is matched, and nothing has been assigned to it since.
//
//   const ada = await signUp()
//   const reply = await place(ada.id)   // the value is made here
//   const { id } = reply.body
//   const order = copyOf(reply.body)    // and not here
//   expect(order).toMatchPattern()      // so `ada.id` may be linked, and neither `id` nor `reply.body.id`
//
// That needs no knowledge of how `id` got its value. It does need the statement that made the matched value, so the
// value is traced back through each variable that may have held it.
import type { Contents, Member } from './contents.js'
import type { Call, Read, Variable } from './recipes.js'

/** A variable at one moment. `step` is the statement that last wrote to it. A parameter has none. */
export interface State {
  readonly step: Step | undefined
  readonly members: ReadonlyMap<string, Member>
}

export interface Part extends Read {
  readonly step: Step | undefined
}

export interface Input extends Part {
  readonly contents: Contents
  /** The fields of an object that the test has written out, such as `{ email }`. They count as arguments. */
  readonly typedFields: readonly unknown[]
}

export interface MadeCall extends Call {
  readonly inputs: readonly Input[]
}

/** One execution of a statement, with what was there just before it. */
export interface Step {
  /** Each variable that the statement can name. One that could not be read has no members. */
  readonly before: ReadonlyMap<Variable, State>
  readonly parts: readonly Part[]
  readonly calls: readonly MadeCall[]
}

/** A variable or a member of one, as it is where the pattern will stand. */
export interface Candidate extends Member {
  readonly variable: Variable
  readonly step: Step | undefined
  readonly path: string
  /** Whether the test's author has typed this value, in a table or as the argument of a helper. */
  readonly isTyped: boolean
}

/** `last` is the statement of the assertion, and `ids` are those under `id` in the matched value. */
export function isIndependent(candidate: Candidate, last: Step, ids: readonly unknown[]): boolean {
  const origins = originsOf(candidate.step)
  const steps = new Set([last])
  for (const step of steps) {
    if (!wasThereBefore(step, candidate)) return false
    const sources = [...step.parts]
    for (const call of candidate.isTyped ? [] : step.calls) {
      const others = call.inputs.filter((input) => !makesRecord(input, candidate, ids))
      const inputs = others.filter((input) => isSource(input, call, candidate))
      // `lastReply()` may hand out what was made long ago.
      if (inputs.length === 0 && others.length === call.inputs.length && !isRequest(call, candidate)) return false
      // The same call, made twice, has the same bug twice.
      if (origins.some(({ calls }) => calls.some(({ text }) => text.includes(call.text) || call.text.includes(text))))
        return false
      if (readsFile(call) && origins.some(({ calls }) => calls.some(readsFile))) return false
      if (readsAlike(call, origins) && !sends(call, candidate)) return false
      sources.push(...inputs)
    }
    for (const source of sources) {
      if (source.step) steps.add(source.step)
      else if (!candidate.isTyped || source.variable === candidate.variable) return false
    }
  }
  return true
}

function wasThereBefore({ before }: Step, { variable, step, path, value, holder, isTyped }: Candidate): boolean {
  const state = before.get(variable)
  // A row's own parameter cannot change unseen, and with `test.concurrent` the state may be another row's.
  if (!state || (isTyped && !step && path === '')) return isTyped
  const member = state.members.get(path)
  return state.step === step && !!member && member.holder === holder && Object.is(member.value, value)
}

/** The step, and all those whose results it has taken apart. */
function originsOf(last: Step | undefined): Step[] {
  const steps = new Set(last && [last])
  for (const { parts, calls } of steps) {
    const data = calls.flatMap(({ inputs }) => inputs).filter(({ contents }) => /data|payload/.test(contents.kind))
    for (const { step } of [...parts, ...data]) if (step) steps.add(step)
  }
  return [...steps]
}

/**
 * Whether the call is given the very token or path that the candidate was read from, as `decode(token)` is after
 * `const { jti } = claimsOf(token)`. An awaited `createTeam(token)` is taken to make something, and not to read it.
 */
function readsAlike({ inputs }: MadeCall, origins: readonly Step[]): boolean {
  const read = origins.flatMap(({ parts, calls }) => [
    ...parts,
    ...calls.flatMap((call) => (call.isAwaited ? [] : call.inputs)),
  ])
  const isRead = ({ variable, keys }: Input): boolean =>
    read.some((each) => each.variable === variable && String(each.keys) === String(keys))
  return inputs.some((input) => input.contents.kind === 'key' && isRead(input))
}

/** Two such calls may read one file, however each spells its path. */
const readsFile = ({ text }: MadeCall): boolean => /\bread(File|Json)/i.test(text)

/** Whether the call is handed the candidate's value by itself, as in `place({ userId: ada.id })`. */
function sends({ inputs }: MadeCall, { value }: Candidate): boolean {
  return inputs.some(
    ({ contents, isReceiver, typedFields }) =>
      typedFields.includes(value) || (contents.kind === 'key' && !isReceiver && contents.holds(value)),
  )
}

/** What an input may hold: all that is seen in it, and for `readerOf(reply)` whatever its closure has kept of `reply`. */
function reachOf({ contents, step }: Input): Contents[] {
  const makers = contents.kind === 'service' ? originsOf(step).flatMap(({ calls }) => calls) : []
  const given = makers.flatMap(({ inputs }) => inputs.map((input) => input.contents))
  return [contents, ...given.filter(({ kind }) => kind === 'data' || kind === 'payload')]
}

/** Whether the result has an id that is nowhere in the input, as with `placeOrder(ada)`. No copy of `ada` would. */
function makesRecord(input: Input, { value }: Candidate, ids: readonly unknown[]): boolean {
  const reach = reachOf(input)
  const isInSight = reach.every(({ kind, isWhole }) => isWhole && (kind === 'data' || kind === 'service'))
  const holds = (sought: unknown): boolean => reach.some((contents) => contents.holds(sought))
  return isInSight && holds(value) && !ids.every(holds)
}

/** Whether the call asks for something to be done, as `await client.get('/orders')` and `find(order.id)` do. */
function isRequest(call: MadeCall, candidate: Candidate): boolean {
  const isResult = ({ step }: Input): boolean => originsOf(step).some(({ calls }) => calls.length > 0)
  const passesId = call.inputs.some((input) => input.contents.kind === 'key' && isResult(input))
  return call.hasArguments && (call.isAwaited || passesId || sends(call, candidate))
}

/** Whether the call may only have taken its result out of this input, as `bodyOf(reply)` does. */
function isSource(input: Input, call: MadeCall, candidate: Candidate): boolean {
  const { contents, isReceiver = false, typedFields } = input
  if (contents.kind === 'key') return isReceiver
  if (contents.kind === 'payload') return true
  if (typedFields.includes(candidate.value) && !isReceiver) return false
  const mayHold = reachOf(input).some((each) => each.kind === 'payload' || each.holds(candidate.value))
  const origins = originsOf(candidate.step)
  // With `slug = slugOf(page)`, `page` need not hold the slug as it is.
  if (contents.kind === 'data') return mayHold || !contents.isWhole || origins.indexOf(input.step as Step) > 0
  // `shop.find(ada.id)` asks the shop, unless `ada` was read out of it, as by `shop.users[0]`.
  const takenApart = [candidate, ...origins.flatMap(({ parts }) => parts)].map(({ variable }) => variable)
  if (sends(call, candidate) && !takenApart.includes(input.variable as Variable)) return false
  return mayHold || contents.kind === 'proxy' || !isRequest(call, candidate)
}
