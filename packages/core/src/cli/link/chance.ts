// Times and serial ids are often equal by chance, so being equal in every run is not enough to link them.
import type { Sample } from '../../shape/infer/samples.js'
import { isObject } from '../../values/inspect/predicates.js'
import { type Step, stepsTo } from '../../values/print/paths.js'
import { ID_KEY, keyOf, mayBeSerialId } from '../learn/leaves.js'
import { instantOf } from '../learn/times.js'
import type { VolatileValues } from '../learn/volatile-values.js'
import type { Holder } from './variables.js'

/** Whether the samples are times, which the code may have read from the clock just when the holder's was read. */
export function mayBeEqualByChance(holder: Holder, samples: readonly Sample[], values: VolatileValues): boolean {
  const { steps, visits } = holder
  const key = keyOf(samples[0] as Sample)
  // An id that is made from the clock is still an id.
  if (ID_KEY.test(key) || ID_KEY.test(String(steps.at(-1)))) return false
  if (!samples.some(({ value, step }) => values.isTime(value, step))) return false
  if (visits.every(({ clock }) => clock === 'fixed')) return false
  const instants = samples.map(({ value }) => instantOf(value))
  const isSent = visits.every((named) => named.isSent)
  const isFar = instants.every((instant) => values.isFarFromRuns(instant))
  // The recorder lets a millisecond pass between statements. Two readings in whole seconds can still be equal.
  const isPrecise = instants.some((instant) => instant % 1000 > 0) && visits.every(({ clock }) => !clock)
  return !(isPrecise ? isSent || isFar : isSent && (isFar || steps.at(-1) === key))
}

const OWN_ID = /^_?id$/

/** Whose id a path names: `user` for `user.id`, `users[0].id` and `order.userId`. It is empty for a bare `id`. */
function ownerOf(steps: readonly Step[]): string {
  const [key = '', parent = ''] = steps.filter((step) => typeof step === 'string').reverse()
  return (OWN_ID.test(key) ? parent : key.replace(ID_KEY, '')).toLowerCase().replace(/s$/, '')
}

/** `createdUser` agrees with `user`. */
const agree = (left: string, right: string): boolean =>
  !!left && !!right && (left.endsWith(right) || right.endsWith(left))

/** The first holder of a serial id whose name agrees with the id's key, or with the word before it in a path. */
export function serialIdFor(samples: readonly Sample[], holders: readonly Holder[]): Holder | undefined {
  const sample = samples[0] as Sample
  const ids = holders.filter(({ steps }) => ID_KEY.test(String(steps.findLast((step) => typeof step === 'string'))))
  if (!samples.every(mayBeSerialId)) return undefined
  const words = String(sample.value).split(/[/?]/)
  const ownersFor = ({ visits }: Holder): string[] =>
    words.length > 1
      ? words.flatMap((word, at) => (word === visits[0]?.text ? ownerOf([words[at - 1] ?? '', 'id']) : []))
      : [ownerOf(stepsTo(sample))]
  const named = ids.find((id) => {
    const owners = ownersFor(id)
    return owners.length > 0 && owners.every((owner) => agree(owner, ownerOf(id.steps)))
  })
  if (named || !OWN_ID.test(String(sample.step))) return named

  // The value's own `id` names no owner. It is that of the only record which no other key names, as `userId` does `user`.
  const keysOf = (place: Sample | undefined): string[] => (isObject(place?.value) ? Object.keys(place.value) : [])
  const record = sample.parent as Sample
  for (let outer = record.parent; outer; outer = outer.parent)
    if (keysOf(outer as Sample).some((key) => OWN_ID.test(key))) return undefined
  const unnamed = ids.filter(({ steps }) => !keysOf(record).some((key) => agree(ownerOf([key]), ownerOf(steps))))
  const records = unnamed.filter(({ steps }) => steps.length === 1 || OWN_ID.test(String(steps.at(-1))))
  return records.length === 1 ? records[0] : undefined
}
