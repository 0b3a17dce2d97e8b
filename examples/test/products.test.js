import { P, readResponse } from '@patma/core'
import { useShop } from './shop.js'

const shop = useShop()

test('shows the products to a visitor', async () => {
  const reply = await shop.visitor().get('/products')

  expect(reply).toMatchPattern({
    status: 200,
    body: P.each({ sku: String, name: String, price: P.integer }, { min: 1 }),
  })
})

test("serves the products as JSON to a page's script", async () => {
  // The body of a `fetch` response is a stream, which readResponse reads and parses.
  const reply = await readResponse(fetch(shop.url('/products')))

  expect(reply).toMatchPattern({
    status: 200,
    headers: { 'content-type': /^application\/json/ },
    body: P.includes({ sku: 'tea', price: 450 }),
  })
})
