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
import { isSameMember } from './contents.js'
import type { Execution, Holding, Input, MadeCall, Source } from './executions.js'
import { originsOf, sends } from './executions.js'
import type { Variable } from './recipes.js'

/** A variable or a member of one, as it is where the pattern will stand. */
export interface Candidate extends Holding {
  readonly variable: Variable
  readonly writer: Execution | undefined
  readonly path: string
  /** Whether the test's author has typed this value, in a table or as the argument of a helper. */
  readonly isTyped: boolean
}

const TOO_LATE = 'it may not have been set before the matched value was made, so one may be a copy of the other'
const EARLIER_RESULT = 'the call that gave the matched value may only hand out an earlier result'
const READ_ALIKE = 'it was read in the same way as the matched value, so a bug would change both'
const OVERWRITTEN = 'the code changed it in place, so it would also agree if the change were lost'
const UNTRACED = 'the matched value comes from a parameter or an import, which cannot be traced'

/** The statement that set the candidate. `await save(payload)` only uses `payload`, but `sync(copy, order)` may set `copy`. */
export function writerOf(candidate: Candidate): Execution | undefined {
  const { variable, path, leaf } = candidate
  const mayGive = (input: Input): boolean =>
    input.variable !== variable && input.contents.role === 'data' && input.contents.holds(leaf)
  let { writer } = candidate
  while (writer?.isHandOver) {
    const state = writer.before.get(variable)
    if (!isSameMember(state?.holdings.get(path), candidate)) break
    if (path && writer.calls.some(({ inputs }) => inputs.some(mayGive))) break
    writer = state?.writer
  }
  return writer
}

/**
 * Why the candidate may come from the matched value, or nothing if it cannot.
 * `last` is the statement of the assertion, and `ids` are those under `id` in the matched value.
 */
export function whyDependent(candidate: Candidate, last: Execution, ids: readonly unknown[]): string | undefined {
  const { isTyped, sentBy } = candidate
  if (candidate.isOverwritten && !sentBy) return OVERWRITTEN
  const origins = originsOf(candidate.writer)
  const executions = new Set([last])
  const follow = (source: Source, isSent: boolean): boolean => {
    const variable = source.variable as Variable
    // `store.add(item)` leaves in the store what was there before, so the statement before that one counts too.
    for (let { writer } = source; !(isSent && gotItFromTest({ ...source, writer }, candidate, origins));) {
      if (!writer) return isTyped && variable !== candidate.variable
      executions.add(writer)
      if (!writer.isHandOver) break
      writer = writer.before.get(variable)?.writer
    }
    return true
  }
  for (const execution of executions) {
    if (!wasThereBefore(execution, candidate)) return TOO_LATE
    const sources = [...execution.copied]
    const isSent = !!sentBy && sentBy.order < execution.order
    const mayBeEarlier = !execution.isHandOver && !isSent
    for (const call of isTyped ? [] : execution.calls) {
      const others = call.inputs.filter((input) => !makesRecord(input, candidate, ids))
      const inputs = others.filter((input) => isSource(input, call, candidate))
      // `lastReply()` may hand out what was made long ago, unless the test has sent the code the value by then.
      if (mayBeEarlier && inputs.length === 0 && others.length === call.inputs.length && !isRequest(call, candidate))
        return EARLIER_RESULT
      if (isRepeated(call, origins) || (readsAlike(call, origins) && !sends(call, candidate.leaf))) return READ_ALIKE
      sources.push(...inputs)
    }
    if (!sources.every((source) => follow(source, isSent || sentBy === execution))) return UNTRACED
  }
  return undefined
}

function wasThereBefore({ before, order }: Execution, candidate: Candidate): boolean {
  const { variable, writer, path, isTyped } = candidate
  const state = before.get(variable)
  // A row's own parameter cannot change unseen, and with `test.concurrent` the state may be another row's.
  if (!state || (isTyped && !writer && path === '')) return isTyped
  return (writer?.order ?? 0) < order && isSameMember(state.holdings.get(path), candidate)
}

/**
 * Whether the source is a mock or a store that did not have the value until the test sent it to the code.
 * The trace ends there, however long ago the source was made.
 */
function gotItFromTest(source: Source, candidate: Candidate, origins: readonly Execution[]): boolean {
  const { variable, writer } = source
  const { sentBy, leaf } = candidate
  if (!sentBy || !variable) return false
  if (source.isImport) return !writer
  const contents = sentBy.contents.get(variable)
  const earlier = sentBy.before.get(variable)?.writer
  if (!contents || !earlier || (writer !== earlier && !(writer === sentBy && sentBy.isHandOver))) return false
  if (contents.holds(leaf) || !(contents.role === 'service' || (contents.role === 'data' && contents.isWhole)))
    return false
  // An instance can hide what it holds. So it must not be made from a reply, nor from what the candidate was.
  const makers = new Set([earlier])
  for (const maker of makers) for (const read of readsOf(maker)) if (read.writer) makers.add(read.writer)
  const isReply = ({ calls, isHandOver }: Execution): boolean =>
    !isHandOver && calls.some(({ isAwaited, hasArguments }) => isAwaited && hasArguments)
  if (isReply(earlier)) return false
  const used = new Set([source, ...[...makers].flatMap(readsOf)].map((read) => read.variable))
  return ![candidate, ...origins.flatMap(readsOf)].some((read) => read.variable && used.has(read.variable))
}

const readsOf = ({ copied, calls }: Execution): Source[] => [...copied, ...calls.flatMap(({ inputs }) => inputs)]

/** The same call, made twice, has the same bug twice. So may two readings of one file, however each spells its path. */
function isRepeated({ text }: MadeCall, origins: readonly Execution[]): boolean {
  const isAlike = (other: string): boolean =>
    other.includes(text) || text.includes(other) || [text, other].every((each) => /\bread(File|Json)/i.test(each))
  return origins.some(({ calls }) => calls.some((call) => isAlike(call.text)))
}

/**
 * Whether the call is given the very token or path that the candidate was read from, as `decode(token)` is after
 * `const { jti } = claimsOf(token)`. An awaited `createTeam(token)` is taken to make something, and not to read it.
 */
function readsAlike({ inputs }: MadeCall, origins: readonly Execution[]): boolean {
  const read = origins.flatMap(({ copied, calls }) => [
    ...copied,
    ...calls.flatMap((call) => (call.isAwaited ? [] : call.inputs)),
  ])
  const isRead = ({ variable, keys }: Input): boolean =>
    read.some((each) => each.variable === variable && String(each.keys) === String(keys))
  return inputs.some((input) => input.contents.role === 'key' && isRead(input))
}

/** What an input may hold: all that is seen in it, and for `readerOf(reply)` whatever its closure has kept of `reply`. */
function reachOf({ contents, writer }: Input): Input['contents'][] {
  const makers = contents.role === 'service' ? originsOf(writer).flatMap(({ calls }) => calls) : []
  const given = makers.flatMap(({ inputs }) => inputs.map((input) => input.contents))
  return [contents, ...given.filter(({ role }) => role === 'data' || role === 'payload')]
}

/** Whether the result has an id that is nowhere in the input, as with `placeOrder(ada)`. No copy of `ada` would. */
function makesRecord(input: Input, { leaf }: Candidate, ids: readonly unknown[]): boolean {
  const reach = reachOf(input)
  const isInSight = reach.every(({ role, isWhole }) => isWhole && (role === 'data' || role === 'service'))
  const holds = (sought: unknown): boolean => reach.some((contents) => contents.holds(sought))
  return isInSight && holds(leaf) && !ids.every(holds)
}

/** Whether the call asks for something to be done, as `await client.get('/orders')` and `find(order.id)` do. */
function isRequest(call: MadeCall, { leaf }: Candidate): boolean {
  const isResult = ({ writer }: Input): boolean => originsOf(writer).some(({ calls }) => calls.length > 0)
  const passesId = call.inputs.some((input) => input.contents.role === 'key' && isResult(input))
  return call.hasArguments && (call.isAwaited || passesId || sends(call, leaf))
}

/** Whether the call may only have taken its result out of this input, as `bodyOf(reply)` does. */
function isSource(input: Input, call: MadeCall, candidate: Candidate): boolean {
  const { contents, isReceiver = false, typedFields } = input
  const { leaf } = candidate
  if (contents.role === 'key') return isReceiver
  if (contents.role === 'payload') return true
  if (typedFields.includes(leaf) && !isReceiver) return false
  const mayHold = reachOf(input).some((each) => each.role === 'payload' || each.holds(leaf))
  const origins = originsOf(candidate.writer)
  // With `slug = slugOf(page)`, `page` need not hold the slug as it is.
  if (contents.role === 'data') return mayHold || !contents.isWhole || origins.indexOf(input.writer as Execution) > 0
  // `shop.find(ada.id)` asks the shop, unless `ada` was read out of it, as by `shop.users[0]`.
  const takenApart = [candidate, ...origins.flatMap(({ copied }) => copied)].map(({ variable }) => variable)
  if (sends(call, leaf) && !takenApart.includes(input.variable as Variable)) return false
  return mayHold || contents.role === 'proxy' || !isRequest(call, candidate)
}
