// A report shows a field with such a name unasked, even a getter. So the search for secrets must read it too.
import { wordsOf } from '../print/text.js'

const ERROR_NAME = /^(errors?|issues$|details?$)|\b(err|errors?|exception|stderr|messages?|msg|reason|failures?|cause)$/

/** `lastError`, `error_description` and `failureReason`, but not `messageId`. */
export function isErrorName(key: unknown): boolean {
  return typeof key === 'string' && ERROR_NAME.test(wordsOf(key))
}
