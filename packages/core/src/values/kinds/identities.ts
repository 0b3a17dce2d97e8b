// Objects that equal only themselves.
import { isAutomaticMock, isPromise, tagOf } from '../predicates.js'
import { instance } from './instances.js'
import type { Doubt, Kind, Likeness } from './kind.js'

function anotherOne(noun: string): Likeness {
  return { differs: true, detail: `it is another ${noun}, and those are compared by identity` }
}

/** Its keys are only those that something has happened to read. */
export const automaticMock: Kind = {
  is: isAutomaticMock,
  compare: () => anotherOne('automatic mock'),
  print: () => '[automatic mock]',
  type: () => 'any object',
}

export const NOT_AWAITED: Doubt = {
  reason: 'this is a promise, so what it will hold cannot be seen',
  cure: 'Await it, or write expect(promise).resolves.toMatchPattern(…).',
}

export const promise: Kind = {
  is: (value) => tagOf(value) === 'Promise',
  compare: () => anotherOne('promise'),
  // Node keeps the state of its async hooks in symbols on a promise.
  print: (value, printer) => printer.fields('Promise {', value, Object.keys(value), '}'),
  type: () => 'Promise',
  keys: Object.keys,
  hides: () => NOT_AWAITED,
}

/** A query or a request that runs when it is awaited. */
export const thenable: Kind = { ...instance, is: isPromise, hides: () => NOT_AWAITED }

export const weakCollection: Kind = {
  is: (value) => /^Weak(Map|Set|Ref)$/.test(tagOf(value)),
  compare: (expected) => anotherOne(tagOf(expected)),
  print: (value) => `${tagOf(value)} {}`,
  type: tagOf,
}
