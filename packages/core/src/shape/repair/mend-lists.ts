// Repairs of patterns for arrays and Sets.
import { isArray, isSet } from '../../values/inspect/predicates.js'
import { itemsIn, type Sample } from '../infer/samples.js'
import { argument, type Member, type Syntax, withArgument } from '../syntax/syntax.js'
import { closestPair, type Mender, matchesSample, mendArgument, type Repairer } from './mender.js'

const isList = (_: Syntax, value: unknown): boolean => isArray(value) || isSet(value)

/** Mends `P.each` or `P.repeat` for these stretches of items, and drops each bound that one of them breaks. */
function mendRepetition(syntax: Syntax, runs: readonly (readonly Sample[])[], repairer: Repairer): Syntax {
  const mended = mendArgument(syntax, 0, runs.flat(), repairer)
  const [item, bounds] = mended.members
  if (!item || !bounds || runs.every((run) => run.length === bounds.syntax.value)) return mended
  const isMet = ({ key, syntax: { value } }: Member): boolean =>
    runs.every(({ length }) => (key === 'min' ? length >= Number(value) : length <= Number(value)))
  const members = bounds.syntax.members.filter(isMet)
  return members.length > 0 ? withArgument(mended, 1, { ...bounds.syntax, members }) : { ...mended, members: [item] }
}

function mendArray(syntax: Syntax, arrays: readonly Sample[], repairer: Repairer): Syntax | undefined {
  const lists = arrays.map((array) => itemsIn([array]))
  const isRun = ({ syntax: { name } }: Member): boolean => name === 'P.repeat' || name === 'P.rest'
  const position = syntax.members.findIndex(isRun)
  if (position < 0) return mendTuple(syntax, lists, repairer)

  // Only with a single `P.repeat` or `P.rest` is it clear which item belongs to which pattern.
  const after = syntax.members.length - position - 1
  if (syntax.members.findLastIndex(isRun) > position || lists.some((items) => items.length < position + after))
    return undefined
  const members = syntax.members.map((member, index) => {
    const offset = index < position ? index : index - syntax.members.length
    if (index !== position)
      return {
        ...member,
        syntax: repairer.of(
          member.syntax,
          lists.map((items) => items.at(offset) as Sample),
        ),
      }
    const runs = lists.map((items) => items.slice(position, items.length - after))
    return member.syntax.name === 'P.rest'
      ? member
      : { ...member, syntax: mendRepetition(member.syntax, runs, repairer) }
  })
  return { ...syntax, members }
}

/** The patterns that match its last items stay last, and the rest pair up from the front. */
function mendTuple(syntax: Syntax, lists: readonly (readonly Sample[])[], repairer: Repairer): Syntax | undefined {
  const { members } = syntax
  const length = lists[0]?.length ?? 0
  if (lists.some((items) => items.length !== length)) return undefined
  const column = (index: number): Sample[] => lists.map((items) => items.at(index) as Sample)
  const holds = (member: Member | undefined, index: number): boolean =>
    !!member && repairer.failing(member.syntax, column(index)).length === 0
  const shared = Math.min(members.length, length)
  let [head, tail] = [0, 0]
  while (head < shared && holds(members[head], head)) head++
  while (head + tail < shared && holds(members.at(-1 - tail), -1 - tail)) tail++
  if (length !== members.length && head + tail === 0) return undefined

  const front = members.slice(0, members.length - tail)
  const mended = Array.from({ length: length - tail }, (_, index): Member => {
    const member = front[index]
    return {
      ...member,
      syntax: member ? repairer.of(member.syntax, column(index)) : repairer.inference.of(column(index)),
    }
  })
  return { ...syntax, members: [...mended, ...members.slice(front.length)] }
}

/** Pairs each pattern with an item that it matches, or else the closest item. A pattern with no item is removed. */
function mendPairing(
  syntax: Syntax,
  lists: readonly Sample[],
  repairer: Repairer,
  addsItems: boolean,
): Syntax | undefined {
  const partners = syntax.members.map((member) => ({ member, samples: [] as Sample[] }))
  const leftovers = lists.flatMap((list, round) => {
    const free = new Set(itemsIn([list]))
    const take = (samples: Sample[], sample: Sample | undefined): unknown =>
      sample && free.delete(sample) && samples.push(sample)
    for (const { member, samples } of partners)
      take(
        samples,
        [...free].find((item) => matchesSample(member.syntax, item, repairer)),
      )
    for (const { member, samples } of partners.filter((partner) => partner.samples.length === round)) {
      const pairs = [...free]
        .filter((item) => repairer.canMend(member.syntax, item.value))
        .map((sample) => ({ syntax: member.syntax, sample }))
      take(samples, closestPair(pairs, repairer)?.sample)
    }
    return addsItems ? [...free] : []
  })
  const kept = partners.filter(({ samples }) => samples.length === lists.length)
  const members = kept.map(({ member, samples }) => ({ ...member, syntax: repairer.of(member.syntax, samples) }))
  const added = leftovers.map((item) => ({ syntax: repairer.inference.of([item]) }))
  return kept.length > 0 ? { ...syntax, members: [...members, ...added] } : undefined
}

function mendUnordered(syntax: Syntax, lists: readonly Sample[], repairer: Repairer): Syntax | undefined {
  const patterns = argument(syntax, 0)
  const mended = patterns && mendPairing(patterns, lists, repairer, true)
  return mended && withArgument(syntax, 0, mended)
}

export const LIST_MENDERS: Readonly<Record<string, Mender>> = {
  array: { needsItems: true, canMend: (_, value) => isArray(value), mend: mendArray },
  'new Set': { needsItems: true, canMend: (_, value) => isSet(value), mend: mendUnordered },
  'P.unordered': { needsItems: true, canMend: isList, mend: mendUnordered },
  'P.includes': {
    needsItems: true,
    canMend: isList,
    mend: (syntax, lists, repairer) => mendPairing(syntax, lists, repairer, false),
  },
  'P.each': {
    canMend: isList,
    mend: (syntax, lists, repairer) =>
      mendRepetition(
        syntax,
        lists.map((list) => itemsIn([list])),
        repairer,
      ),
  },
}
