// Patterns for arrays and Sets.
import { hasNamedKeys } from '../../shape/infer/infer.js'
import { itemsIn, type Sample } from '../../shape/infer/samples.js'
import { array, call, literal, name, object, type Syntax } from '../../shape/syntax/syntax.js'
import { isSet } from '../../values/inspect/predicates.js'
import { codesIn } from '../link/code.js'
import { allSame, identitiesOf, isSortedByChance, unshuffled } from './changes.js'
import { noted } from './evidence.js'
import { refuseIfFromInput } from './inputs.js'
import { A_SECRET, ID_KEY, isSecretLeaf } from './leaves.js'
import { exactUnlessPartial, type Learning } from './policy.js'

type Rows = readonly (readonly Sample[])[]

const AT_LEAST_ONE = object([{ key: 'min', syntax: literal(1) }])

const MAY_SHUFFLE = 'in the same order in each run, but that may be chance. Check it with --runs 10, or use P.unordered'

const areSets = (lists: readonly Sample[]): boolean => isSet(lists[0]?.value)

/** The lists are all arrays, or all Sets. */
export function listPattern(lists: readonly Sample[], learning: Learning): Syntax {
  // JSON carries the bytes of a key as a list of numbers.
  if (lists.some((list) => isSecretLeaf(list, learning.policy)))
    return noted(call('P.each', name('Number'), AT_LEAST_ONE), lists, A_SECRET)
  const rows = lists.map((list) => itemsIn([list]))
  const hasOneLength = allSame(rows.map((row) => row.length))
  const syntax = hasOneLength ? itemByItem(lists, rows, learning) : eachItem(lists, rows, learning)
  return !areSets(lists) && lists.some(hasNamedKeys)
    ? call('P.partial', noted(syntax, lists, 'with named keys that are not checked'))
    : exactUnlessPartial(syntax, learning.policy)
}

function itemByItem(lists: readonly Sample[], rows: Rows, learning: Learning): Syntax {
  const { policy } = learning
  const constants = identitiesOf(rows)
  // Items that are new in each run are told apart by the variables that hold their values.
  const links = identitiesOf(rows, (_, value, item) => policy.holders?.codeFor(value, item))
  const identities = unshuffled(rows, constants) ? constants : links
  const sorted = unshuffled(rows, identities)
  if (sorted && !areSets(lists)) refuseIfFromInput(lists, policy, (_, at) => JSON.stringify(identities[at]))
  const columns = (rows[0] ?? []).map((_, index) => (sorted ?? rows).map((row) => row[index] as Sample))
  const items = array(columns.map((column) => learning.union(column)))
  if (!areSets(lists)) {
    if (sorted) return noted(call('P.unordered', items), lists, 'in changing order')
    const linked = new Set(items.members.map(({ syntax }) => String(codesIn(syntax))))
    return noted(items, lists, linked.size > 1 && !allSame(links[0] ?? []) && !constantsFixOrder(rows) && MAY_SHUFFLE)
  }
  // `new Set([String, String])` has one item, so only literals can be written as a Set.
  const isLiteral = items.members.every(({ syntax }) => syntax.kind === 'literal')
  return isLiteral ? call('new Set', items) : call('P.and', name('Set'), call('P.unordered', items))
}

/** Whether each item has constants of its own, other than a serial id, and no random text explains the order as well. */
function constantsFixOrder(rows: Rows): boolean {
  const [constants = []] = identitiesOf(rows, (key, value) => (ID_KEY.test(key) ? undefined : String(value)))
  return new Set(constants).size === constants.length && !isSortedByChance(rows)
}

function eachItem(lists: readonly Sample[], rows: Rows, learning: Learning): Syntax {
  const wasEmpty = rows.some((row) => row.length === 0)
  const each = call('P.each', learning.ofRepeated(rows.flat()), ...(wasEmpty ? [] : [AT_LEAST_ONE]))
  const why = wasEmpty ? 'of changing length, and once empty, so an empty list passes' : 'of changing length'
  return noted(areSets(lists) ? call('P.and', name('Set'), each) : each, lists, why)
}
