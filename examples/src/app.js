import cookieParser from 'cookie-parser'
import express from 'express'
import { sendError } from './errors.js'
import { orderRoutes } from './orders.js'
import { products } from './products.js'
import { requireLogin, sessionRoutes } from './sessions.js'
import { userRoutes } from './users.js'

/** A shop with no users or orders yet. Its data is kept in memory. */
export function createApp() {
  const db = { users: new Map(), sessions: new Map(), orders: new Map() }
  const app = express()

  app.use(express.json(), cookieParser())
  app.get('/products', (_req, res) => res.json(products))
  app.use('/login', sessionRoutes(db))
  app.use('/users', userRoutes(db))
  app.use('/orders', requireLogin(db), orderRoutes(db))
  app.use(sendError)

  return app
}
