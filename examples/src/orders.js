import { randomUUID } from 'node:crypto'
import { Router } from 'express'
import { z } from 'zod'
import { HttpError } from './errors.js'
import { products } from './products.js'

const Item = z.object({ sku: z.enum(products.map(({ sku }) => sku)), quantity: z.int().min(1) })
const NewOrder = z.object({ items: z.array(Item).min(1), note: z.string().max(200).optional() })
const Page = z.object({
  page: z.coerce.number().int().min(1).default(1),
  perPage: z.coerce.number().int().min(1).max(100).default(20),
})

const withPrice = (item) => ({ ...item, price: products.find(({ sku }) => sku === item.sku).price })

export function orderRoutes(db) {
  const router = Router()

  const ordersOf = (userId) => [...db.orders.values()].filter((order) => order.userId === userId)

  function findOrder(req) {
    const order = ordersOf(req.session.userId).find(({ id }) => id === req.params.id)
    if (!order) throw new HttpError(404, `No order ${req.params.id}`)
    return order
  }

  router.post('/', (req, res) => {
    const input = NewOrder.parse(req.body)
    const items = input.items.map(withPrice)
    const order = {
      id: randomUUID(),
      userId: req.session.userId,
      status: 'open',
      items,
      total: items.reduce((sum, item) => sum + item.price * item.quantity, 0),
      note: input.note?.trim() ?? null,
      createdAt: new Date(),
    }
    db.orders.set(order.id, order)
    res.status(201).location(`/orders/${order.id}`).json(order)
  })

  router.get('/', (req, res) => {
    const { page, perPage } = Page.parse(req.query)
    const newestFirst = ordersOf(req.session.userId).reverse()
    const start = (page - 1) * perPage
    res.json({ orders: newestFirst.slice(start, start + perPage), page, count: newestFirst.length })
  })

  router.get('/:id', (req, res) => {
    res.json(findOrder(req))
  })

  router.post('/:id/payment', (req, res) => {
    const order = findOrder(req)
    if (order.status === 'paid') throw new HttpError(409, 'The order is already paid')
    const paid = { ...order, status: 'paid', paidAt: new Date() }
    db.orders.set(paid.id, paid)
    res.json(paid)
  })

  router.delete('/:id', (req, res) => {
    db.orders.delete(findOrder(req).id)
    res.status(204).end()
  })

  return router
}
