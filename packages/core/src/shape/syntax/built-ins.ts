// The only globals that stored text can name.
import { ERROR_CLASSES } from '../../values/inspect/classes.js'

const BINARY_CLASSES: readonly string[] = [
  'ArrayBuffer',
  'SharedArrayBuffer',
  'DataView',
  ...'Int8 Uint8 Uint8Clamped Int16 Uint16 Int32 Uint32 Float16 Float32 Float64 BigInt64 BigUint64'
    .split(' ')
    .map((type) => `${type}Array`),
]

/** Classes whose instances have no shape beyond their class. */
const OPAQUE_CLASSES: readonly string[] = [
  ...BINARY_CLASSES,
  ...'RegExp URL URLSearchParams Headers Promise WeakMap WeakSet WeakRef Blob File FormData'.split(' '),
]

const TYPES = 'String Number Boolean BigInt Symbol Function Object Array Date Map Set Buffer'.split(' ')
const NAMEABLE = new Set([...TYPES, ...ERROR_CLASSES, ...OPAQUE_CLASSES])

/** Their constructors run no code of the user's and reach nothing outside. */
const CONSTRUCTIBLE = new Set([
  ...'Date Map Set RegExp URL URLSearchParams Headers'.split(' '),
  ...ERROR_CLASSES,
  ...BINARY_CLASSES.slice(3),
])

export function classNamed(name: string): unknown {
  return NAMEABLE.has(name) ? Reflect.get(globalThis, name) : undefined
}

export function isConstructible(name: string): boolean {
  return CONSTRUCTIBLE.has(name) && classNamed(name) !== undefined
}
