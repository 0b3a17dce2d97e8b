// Values whose content is not there yet: it has to be awaited, read or called for.

import { httpResponseOf, mayBeResponse } from '../http/clients.js'
import { type HttpResponse, READ_RESPONSE } from '../http/response.js'
import { isClass, isOfWebClass } from '../inspect/classes.js'
import type { Doubt } from '../inspect/doubt.js'
import { type AnyFunction, hasMethods, hasOwn, isObject, isPromise } from '../inspect/predicates.js'
import { classify } from '../kinds/table.js'
import { isIdentifier } from '../text/text.js'
import type { Origin, Slip, Wanted } from './slip.js'

const INSIDE: readonly Wanted[] = ['key', 'fields', 'items', 'members']

export const NOT_AWAITED: Doubt = {
  reason: 'this is a promise, so what it will hold cannot be seen',
  cure: 'Await it, or write expect(promise).resolves.toMatchPattern(…).',
}

export const promise: Slip = {
  name: 'a promise or query that was not awaited',
  affects: [...INSIDE, 'keys', 'text', 'literal', 'bound', 'content'],
  suspectsObject: (plain) => 'then' in plain,
  find: (value) => (isPromise(value) ? NOT_AWAITED : undefined),
}

export const unreadResponse: Slip = {
  name: 'a response whose body was not read',
  affects: [...INSIDE, 'text'],
  suspectsObject: mayBeResponse,
  find: (value) => httpResponseOf(value)?.unread,
}

/** `readResponse`, unless that would throw. */
const cureFor = ({ unread }: HttpResponse): string => unread?.cure ?? READ_RESPONSE

export const isNodeStream = (value: unknown): boolean => hasMethods(value, 'pipe', 'read')

function isBody(origin: Origin | undefined): boolean {
  return !!origin && (origin.key === 'body' || origin.key === httpResponseOf(origin.holder)?.bodyKey)
}

const UNREAD_STREAM: Doubt = {
  reason: 'this is a stream, so what it holds cannot be seen',
  cure: 'Read it first: expect(await new Response(stream).json()).toMatchPattern(…).',
}

const mayBeStream = (value: unknown): boolean => isObject(value) && ('pipe' in value || 'getReader' in value)

export const stream: Slip = {
  name: 'a stream that was not read',
  affects: [...INSIDE, 'text'],
  under: { body: mayBeStream, data: mayBeStream },
  find(value, { wanted, origin }) {
    // A response of got is a stream too, which got has read.
    if (!mayBeStream(value) || httpResponseOf(value)) return undefined
    // An object pattern is often meant for a Node stream's own fields, as for those of a request to Express.
    const isForContent = wanted !== 'key' || isBody(origin)
    if (!hasMethods(value, 'getReader') && !(isNodeStream(value) && isForContent)) return undefined
    const response = httpResponseOf(origin?.holder)
    return response ? { ...UNREAD_STREAM, cure: cureFor(response) } : UNREAD_STREAM
  },
}

export const multipartStream: Slip = {
  name: 'a form of the form-data package',
  affects: [...INSIDE, 'text'],
  find(value) {
    if (!hasMethods(value, 'append', 'pipe', 'getBuffer')) return undefined
    return {
      reason: 'this form is a stream, so its fields cannot be seen',
      cure: 'Read it first: expect(Object.fromEntries(await new Response(form.getBuffer(), { headers: form.getHeaders() }).formData())).toMatchPattern(…).',
    }
  },
}

export const blob: Slip = {
  name: 'a Blob that was not read',
  affects: [...INSIDE, 'text'],
  find(value, { wanted }) {
    if (!hasMethods(value, 'slice') || !isOfWebClass(value as object, 'Blob')) return undefined
    return {
      reason: 'this is a Blob, so what it holds cannot be seen',
      cure: `Read it first: expect(await blob.text()).toMatchPattern(${wanted === 'text' ? '…' : 'P.json(…)'}).`,
    }
  },
}

export const iterator: Slip = {
  name: 'an iterator that was not read',
  affects: INSIDE,
  suspectsObject: (plain) => 'next' in plain,
  find(value) {
    const reason = 'this is an iterator, so its items cannot be seen'
    if (hasMethods(value, 'next', Symbol.iterator)) return { reason, cure: 'Write P.iterable(…).' }
    // A request to Express is a stream, and its `next` calls the next middleware.
    if (!hasMethods(value, 'next', Symbol.asyncIterator) || isNodeStream(value)) return undefined
    return { reason, cure: 'Collect them into an array first, with for await.' }
  },
}

export const method: Slip = {
  name: 'a method that was not called',
  affects: [...INSIDE, 'text', 'literal', 'bound'],
  find(value, { origin }) {
    if (typeof value !== 'function' || !origin || isClass(value as AnyFunction)) return undefined
    const { holder, key } = origin
    const reason = 'this is a method, and it was not called'
    const response = httpResponseOf(holder)
    if (response) return { reason, cure: cureFor(response) }
    // An own function is data. In URLSearchParams, `sort` means a parameter, and not the method.
    if (typeof key !== 'string' || !isIdentifier(key) || hasOwn(holder, key) || classify(holder).entries)
      return undefined
    return { reason, cure: `For the object that has it, write P.via((it) => it.${key}(), …).` }
  },
}
