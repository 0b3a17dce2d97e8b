/** By default a stack trace is too short to reach from here to the user's call. */
export function deepError(): Error {
  const limit = Error.stackTraceLimit
  Error.stackTraceLimit = 100
  const error = new Error()
  Error.stackTraceLimit = limit
  return error
}
