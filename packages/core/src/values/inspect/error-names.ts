// A report shows a field with such a name unasked, even a getter. So the search for secrets must read it too.
import { wordsOf } from '../print/text.js'

const ERROR_NAME = /^(errors?|issues$|details?$)|\b(err|errors?|exception|stderr|messages?|msg|reason|failures?|cause)$/

/** `lastError`, `error_description` and `failureReason`, but not `messageId`. */
export function isErrorName(key: unknown): boolean {
  return typeof key === 'string' && ERROR_NAME.test(wordsOf(key))
}

/** The unlisted fields in which an error holds others. A `SuppressedError` has the last two. */
export function innerErrorKeys(error: object): string[] {
  return ['cause', 'errors', ...(Object.hasOwn(error, 'suppressed') ? ['error', 'suppressed'] : [])]
}
