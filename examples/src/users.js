import { randomUUID } from 'node:crypto'
import { Router } from 'express'
import { z } from 'zod'
import { HttpError } from './errors.js'
import { hashPassword } from './passwords.js'
import { requireLogin } from './sessions.js'

const NewUser = z.object({ name: z.string().min(1), email: z.email(), password: z.string().min(8) })
const Changes = NewUser.pick({ name: true })

const publicFields = ({ id, name, email, createdAt }) => ({ id, name, email, createdAt })

export function userRoutes(db) {
  const router = Router()

  router.post('/', async (req, res) => {
    const { name, email, password } = NewUser.parse(req.body)
    const passwordHash = await hashPassword(password)
    const isTaken = [...db.users.values()].some((user) => user.email === email)
    if (isTaken) throw new HttpError(409, 'That email is already taken')

    const user = { id: randomUUID(), name, email, passwordHash, createdAt: new Date() }
    db.users.set(user.id, user)
    res.status(201).json(publicFields(user))
  })

  router.get('/me', requireLogin(db), (req, res) => {
    res.json(publicFields(db.users.get(req.session.userId)))
  })

  router.patch('/me', requireLogin(db), (req, res) => {
    const changed = { ...db.users.get(req.session.userId), ...Changes.parse(req.body) }
    db.users.set(changed.id, changed)
    res.json(publicFields(changed))
  })

  return router
}
