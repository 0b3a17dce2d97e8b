import { adapterKit } from './api/adapter-kit.js'
import { toMatchPattern } from './api/to-match-pattern.js'

Object.defineProperty(toMatchPattern, Symbol.for('patma.adapterKit'), { value: adapterKit })

export { toMatchPattern }
