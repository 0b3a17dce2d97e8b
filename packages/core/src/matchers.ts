export { toMatchPattern } from './api/to-match-pattern.js'
