import { randomUUID } from 'node:crypto'
import { Router } from 'express'
import { z } from 'zod'
import { HttpError } from './errors.js'
import { verifyPassword } from './passwords.js'

const Credentials = z.object({ email: z.string(), password: z.string() })

export function sessionRoutes(db) {
  const router = Router()

  router.get('/', (_req, res) => {
    res.send('<!doctype html><title>Shop</title><h1>Log in</h1><p>Enter your email and password.</p>')
  })

  router.post('/', async (req, res) => {
    const { email, password } = Credentials.parse(req.body)
    const user = [...db.users.values()].find((user) => user.email === email)
    const isValid = user && (await verifyPassword(password, user.passwordHash))
    if (!isValid) throw new HttpError(401, 'Wrong email or password')

    const session = { id: randomUUID(), userId: user.id }
    db.sessions.set(session.id, session)
    res.cookie('session', session.id, { httpOnly: true }).json({ userId: user.id })
  })

  return router
}

/** Sets `req.session`, or sends the visitor to the login. */
export function requireLogin(db) {
  return (req, res, next) => {
    req.session = db.sessions.get(req.cookies.session)
    if (req.session) next()
    else res.redirect('/login')
  }
}
