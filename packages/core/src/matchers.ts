export {
  toHaveBeenCalledWithPattern,
  toHaveBeenLastCalledWithPattern,
  toHaveBeenNthCalledWithPattern,
} from './api/mock-matchers.js'
export { toMatchPattern } from './api/to-match-pattern.js'
export { toThrowPattern } from './api/to-throw-pattern.js'
