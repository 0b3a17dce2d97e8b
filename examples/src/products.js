/** Prices are in cents. */
export const products = [
  { sku: 'tea', name: 'Green tea', price: 450 },
  { sku: 'mug', name: 'Stoneware mug', price: 1200 },
  { sku: 'pot', name: 'Cast iron teapot', price: 3900 },
]
