// Instances whose class has a `value` getter: refs, signals, subjects and the like.
import { classNameOf } from '../inspect/classes.js'
import { heldBy, isBox, isReactiveBox } from '../inspect/containers.js'
import { readWithoutCaching } from '../inspect/getters.js'
import { type Key, ownKeys } from '../inspect/keys.js'
import { oneLine } from '../print/text.js'
import { emitterMachinery, instanceKind, printState } from './instances.js'
import type { KeyTest, Kind } from './kind.js'

const viewOf = (value: object): object => ({ value: readWithoutCaching(value, 'value') })

function machinery(value: object): KeyTest {
  if (isReactiveBox(value)) return (key) => key !== 'value'
  const isOfEmitter = emitterMachinery(value)
  return (key) => /^[_$]+value$/.test(String(key)) || isOfEmitter(key)
}

const instance = instanceKind(machinery)

function withoutMachinery(value: object, keys: readonly Key[]): Key[] {
  const isMachinery = machinery(value)
  return keys.filter((key) => !isMachinery(key))
}

export const box: Kind = {
  ...instance,
  is: isBox,
  compare(expected, actual, reader) {
    const comparison = instance.compare(expected, actual, reader)
    if (!isReactiveBox(expected) || ownKeys(expected).length === 0) return comparison
    const reason = `their values are equal, but the other state of each ${oneLine(classNameOf(expected))} is not`
    return {
      ...comparison,
      views: [viewOf(expected), viewOf(actual)],
      doubt: { reason, cure: 'Write { value: … }.' },
      internals: comparison.views,
    }
  },
  // Any other box may be there to keep its value out of logs, so it prints as an instance does.
  print: (value, printer) =>
    printState(value, isReactiveBox(value) && !printer.pasteable ? ['value'] : (instance.keys?.(value) ?? []), printer),
  shown: (value) => (isReactiveBox(value) ? new Map(Object.entries(viewOf(value))) : undefined),
  shapeKeys(value) {
    const keys = instance.shapeKeys?.(value) ?? []
    return heldBy(value) ? [...new Set(['value', ...withoutMachinery(value, keys)])] : keys
  },
  keys(value, named) {
    const keys = instance.keys?.(value) ?? []
    return named?.has('value') ? withoutMachinery(value, keys) : keys
  },
}
