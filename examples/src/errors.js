import { ZodError } from 'zod'

export class HttpError extends Error {
  constructor(status, message) {
    super(message)
    this.status = status
  }
}

/** Answers the errors that a client can cause. Express answers the rest with 500. */
export function sendError(error, _req, res, next) {
  if (error instanceof HttpError) {
    res.status(error.status).json({ error: error.message })
  } else if (error instanceof ZodError) {
    const issues = error.issues.map(({ path, message }) => ({ field: path.join('.'), message }))
    res.status(422).json({ error: 'Invalid request', issues })
  } else {
    next(error)
  }
}
