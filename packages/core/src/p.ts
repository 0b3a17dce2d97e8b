import * as forms from './patterns/forms/all.js'
import { UNCALLED } from './patterns/protocol.js'
import { like } from './shape/infer/like.js'

for (const [name, member] of Object.entries({ ...forms, like })) {
  if (typeof member === 'function') Object.defineProperty(member, UNCALLED, { value: name })
}

export * from './patterns/forms/all.js'
export { like }
