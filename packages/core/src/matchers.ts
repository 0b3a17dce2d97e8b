export {
  toHaveBeenCalledWithPattern,
  toHaveBeenLastCalledWithPattern,
  toHaveBeenNthCalledWithPattern,
} from './matchers/mock-matchers.js'
export { toMatchPattern } from './matchers/to-match-pattern.js'
export { toThrowPattern } from './matchers/to-throw-pattern.js'
