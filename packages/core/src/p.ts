import * as forms from './patterns/forms/all.js'
import { refuseOthers } from './patterns/no-such-form.js'
import { UNCALLED } from './patterns/protocol.js'
import { like } from './shape/infer/like.js'

const members = { ...forms, like }

for (const [name, member] of Object.entries(members)) {
  if (typeof member === 'function') Object.defineProperty(member, UNCALLED, { value: name })
}

/**
 * The forms that plain data cannot express.
 * @example
 * expect({ id: 7, tags: ['a'] }).toMatchPattern({ id: P.integer, tags: P.each(String) })
 */
export const P: typeof forms & Readonly<Pick<typeof import('./shape/infer/like.js'), 'like'>> = Object.freeze(
  Object.setPrototypeOf(members, refuseOthers(Object.keys(members))),
)
