import * as forms from './patterns/forms.js'
import { UNCALLED } from './patterns/protocol.js'
import { like } from './shape/like.js'

for (const [name, member] of Object.entries({ ...forms, like })) {
  if (typeof member === 'function') Object.defineProperty(member, UNCALLED, { value: name })
}

export * from './patterns/forms.js'
export { like }
