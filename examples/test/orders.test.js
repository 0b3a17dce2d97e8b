import { P } from '@patma/core'
import { ADA, BOB, useShop } from './shop.js'

const shop = useShop()

async function placeOrder(client, sku) {
  const reply = await client.post('/orders').send({ items: [{ sku, quantity: 2 }], note: 'Ring twice' })
  return reply.body
}

test('places an order', async () => {
  const { client, user } = await shop.logIn(ADA)
  const items = [
    { sku: 'tea', quantity: 3 },
    { sku: 'mug', quantity: 1 },
  ]
  const reply = await client.post('/orders').send({ items })

  expect(reply).toMatchPattern({
    status: 201,
    body: {
      id: P.uuid,
      userId: user.id,
      status: 'open',
      items: [
        { sku: 'tea', quantity: 3, price: 450 },
        { sku: 'mug', quantity: 1, price: 1200 },
      ],
      total: 2550,
      createdAt: P.isoDateTime,
    },
  })
})

test('sends a visitor to the login', async () => {
  const reply = await shop.visitor().get('/orders')

  expect(reply).toMatchPattern({ status: 302, headers: { location: '/login' } })
})

test('shows an order to its owner', async () => {
  const { client } = await shop.logIn(ADA)
  const order = await placeOrder(client, 'pot')
  const reply = await client.get(`/orders/${order.id}`)

  expect(reply).toMatchPattern({ status: 200, body: { id: order.id, note: 'Ring twice', items: [{ sku: 'pot' }] } })
})

test('hides an order from other users', async () => {
  const ada = await shop.logIn(ADA)
  const bob = await shop.logIn(BOB)
  const order = await placeOrder(ada.client, 'pot')
  const reply = await bob.client.get(`/orders/${order.id}`)

  expect(reply).toMatchPattern({ status: 404, body: { error: `No order ${order.id}` } })
})

test('lists orders, newest first', async () => {
  const { client } = await shop.logIn(ADA)
  const older = await placeOrder(client, 'tea')
  const newer = await placeOrder(client, 'mug')
  const reply = await client.get('/orders')

  expect(reply).toMatchPattern({ status: 200, body: { orders: [{ id: newer.id }, { id: older.id }], count: 2 } })
})

test('lists nothing about other users', async () => {
  const ada = await shop.logIn(ADA)
  const bob = await shop.logIn(BOB)
  await placeOrder(ada.client, 'tea')
  await placeOrder(bob.client, 'mug')
  const reply = await ada.client.get('/orders')

  expect(reply).toMatchPattern({ status: 200, body: P.not(P.anywhere(bob.user.id)) })
})

test('lists orders a page at a time', async () => {
  const { client } = await shop.logIn(ADA)
  for (const sku of ['tea', 'mug', 'pot']) await placeOrder(client, sku)
  const reply = await client.get('/orders').query({ page: 2, perPage: 2 })

  expect(reply).toMatchPattern({ status: 200, body: { orders: [{ items: [{ sku: 'tea' }] }], page: 2, count: 3 } })
})

test('takes payment for an order, once', async () => {
  const { client } = await shop.logIn(ADA)
  const order = await placeOrder(client, 'tea')

  const first = await client.post(`/orders/${order.id}/payment`)
  expect(first).toMatchPattern({ status: 200, body: { id: order.id, status: 'paid', paidAt: P.isoDateTime } })

  const second = await client.post(`/orders/${order.id}/payment`)
  expect(second).toMatchPattern({ status: 409, body: { error: 'The order is already paid' } })
})

test('deletes an order', async () => {
  const { client } = await shop.logIn(ADA)
  const order = await placeOrder(client, 'tea')

  const deleted = await client.delete(`/orders/${order.id}`)
  expect(deleted).toMatchPattern({ status: 204 })

  const readBack = await client.get(`/orders/${order.id}`)
  expect(readBack).toMatchPattern({ status: 404, body: { error: `No order ${order.id}` } })
})
