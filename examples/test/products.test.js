import { P } from '@patma/core'
import { useShop } from './shop.js'

const shop = useShop()

test('shows the products to a visitor', async () => {
  const reply = await shop.visitor().get('/products')

  expect(reply).toMatchPattern({
    status: 200,
    body: P.each({ sku: String, name: String, price: P.integer }, { min: 1 }),
  })
})
