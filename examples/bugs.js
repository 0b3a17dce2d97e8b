// Bugs of the kinds that happen in real work. Each is one replacement in a copy of src/, so the example stays sound.
import { cpSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

export const bugs = {
  'leaked-field': {
    cause: 'The profile is sent as it is stored, with the password hash.',
    file: 'users.js',
    from: 'res.json(publicFields(db.users.get(req.session.userId)))',
    to: 'res.json(db.users.get(req.session.userId))',
  },
  'renamed-key': {
    cause: "An order's `total` was renamed to `totalCents`.",
    file: 'orders.js',
    from: 'total: items.reduce',
    to: 'totalCents: items.reduce',
  },
  'refused-request': {
    cause: 'Validation refuses a quantity of 1.',
    file: 'orders.js',
    from: 'quantity: z.int().min(1)',
    to: 'quantity: z.int().gt(1)',
  },
  crash: {
    cause: 'Placing an order without a note throws a TypeError, from `trim` on undefined.',
    file: 'orders.js',
    from: 'input.note?.trim() ?? null',
    to: 'input.note.trim()',
  },
  'redirect-to-login': {
    cause: 'The public list of products asks for a login.',
    file: 'app.js',
    from: "app.get('/products', ",
    to: "app.get('/products', requireLogin(db), ",
  },
  'lost-write': {
    cause: 'A change of name is answered, and never stored.',
    file: 'users.js',
    from: 'db.users.set(changed.id, changed)',
    to: '',
  },
  'wrong-order': {
    cause: 'Orders are listed oldest first.',
    file: 'orders.js',
    from: 'ordersOf(req.session.userId).reverse()',
    to: 'ordersOf(req.session.userId)',
  },
  'wrong-id': {
    cause: "The login answers with the session's id in place of the user's.",
    file: 'sessions.js',
    from: '.json({ userId: user.id })',
    to: '.json({ userId: session.id })',
  },
  'wrong-total': {
    cause: "An order's total ignores the quantities.",
    file: 'orders.js',
    from: 'sum + item.price * item.quantity',
    to: 'sum + item.price',
  },
  'delete-does-nothing': {
    cause: 'Deleting an order answers 204, and leaves the order there.',
    file: 'orders.js',
    from: 'db.orders.delete(findOrder(req).id)',
    to: 'db.orders.delete(findOrder(req))',
  },
  'wrong-error': {
    cause: 'An email that is taken throws a plain Error, so the answer is 500 and not 409.',
    file: 'users.js',
    from: "new HttpError(409, 'That email is already taken')",
    to: "new Error('That email is already taken')",
  },
  'missing-await': {
    cause: 'The check of the password is not awaited, so any password logs in.',
    file: 'sessions.js',
    from: '(await verifyPassword(password, user.passwordHash))',
    to: 'verifyPassword(password, user.passwordHash)',
  },
  'missing-owner-check': {
    cause: "Any user can read another user's order.",
    file: 'orders.js',
    from: 'ordersOf(req.session.userId).find(({ id }) => id === req.params.id)',
    to: 'db.orders.get(req.params.id)',
  },
  'missing-filter': {
    cause: "The list has every user's orders.",
    file: 'orders.js',
    from: 'newestFirst = ordersOf(req.session.userId)',
    to: 'newestFirst = [...db.orders.values()]',
  },
  'off-by-one': {
    cause: 'Pages are counted from 0, so each request gets the page after the one it asked for.',
    file: 'orders.js',
    from: '(page - 1) * perPage',
    to: 'page * perPage',
  },
  'wrong-type': {
    cause: 'The time of payment is a number of milliseconds, and not an ISO date.',
    file: 'orders.js',
    from: 'paidAt: new Date()',
    to: 'paidAt: Date.now()',
  },
  'wrapped-body': {
    cause: 'An order is sent inside `{ order }`, and not as the body itself.',
    file: 'orders.js',
    from: 'res.json(findOrder(req))',
    to: 'res.json({ order: findOrder(req) })',
  },
}

/** Copies the example's `src/` and `test/` into a directory, with the named bug if there is one. */
export function copyExample(directory, bugName) {
  for (const folder of ['src', 'test']) {
    cpSync(join(import.meta.dirname, folder), join(directory, folder), { recursive: true })
  }
  if (bugName === undefined) return

  const { file, from, to } = bugs[bugName]
  const path = join(directory, 'src', file)
  const parts = readFileSync(path, 'utf8').split(from)
  if (parts.length !== 2) throw new Error(`The bug ${bugName} needs src/${file} to hold this exactly once: ${from}`)
  writeFileSync(path, parts.join(to))
}
