// Objects that equal only themselves.
import { isAutomaticMock, isPromise, tagOf } from '../inspect/predicates.js'
import { instance } from './instances.js'
import type { Kind, KindComparison } from './kind.js'

function anotherOne(noun: string): KindComparison {
  return { differs: true, detail: `it is another ${noun}, and those are compared by identity` }
}

/** A proxy that makes a mock for any key that is read, so its keys mean nothing. */
export const automaticMock: Kind = {
  is: isAutomaticMock,
  compare: () => anotherOne('automatic mock'),
  print: () => '[automatic mock]',
  type: () => 'any object',
  hasOnlyParts: true,
}

export const promise: Kind = {
  is: (value) => tagOf(value) === 'Promise',
  compare: () => anotherOne('promise'),
  // Node keeps the state of its async hooks in symbols on a promise.
  print: (value, printer) => printer.fields('Promise {', value, Object.keys(value), '}'),
  type: () => 'Promise',
  keys: Object.keys,
}

/**
 * A query that runs when it is awaited. It may have an `equals` method, which adds a condition and compares nothing.
 */
export const thenable: Kind = { ...instance, is: isPromise }

export const weakCollection: Kind = {
  is: (value) => /^Weak(Map|Set|Ref)$/.test(tagOf(value)),
  compare: (expected) => anotherOne(tagOf(expected)),
  print: (value) => `${tagOf(value)} {}`,
  type: tagOf,
}
