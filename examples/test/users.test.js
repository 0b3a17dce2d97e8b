import { P } from '@patma/core'
import { ADA, useShop } from './shop.js'

const shop = useShop()

test('signs a user up', async () => {
  const reply = await shop.visitor().post('/users').send(ADA)

  // P.exact allows no other keys, so a leaked field fails the test.
  expect(reply).toMatchPattern({
    status: 201,
    body: P.exact({ id: P.uuid, name: 'Ada', email: 'ada@example.com', createdAt: P.isoDateTime }),
  })
})

test('names each field that is not valid', async () => {
  const reply = await shop.visitor().post('/users').send({ name: 'Ada', email: 'ada', password: 'short' })

  expect(reply).toMatchPattern({
    status: 422,
    body: { issues: P.unordered([{ field: 'email' }, { field: 'password' }]) },
  })
})

test('refuses an email that is taken', async () => {
  await shop.visitor().post('/users').send(ADA)
  const reply = await shop.visitor().post('/users').send(ADA)

  expect(reply).toMatchPattern({ status: 409, body: { error: 'That email is already taken' } })
})

test('logs a user in with a cookie that scripts cannot read', async () => {
  const { body: user } = await shop.visitor().post('/users').send(ADA)
  const reply = await shop.visitor().post('/login').send(ADA)

  expect(reply).toMatchPattern({
    status: 200,
    headers: { 'set-cookie': [/^session=.*; HttpOnly/] },
    body: { userId: user.id },
  })
})

test('refuses a wrong password', async () => {
  await shop.visitor().post('/users').send(ADA)
  const reply = await shop.visitor().post('/login').send({ email: ADA.email, password: 'a guess' })

  expect(reply).toMatchPattern({ status: 401, body: { error: 'Wrong email or password' } })
})

test('shows users their own profile', async () => {
  const { client, user } = await shop.logIn(ADA)
  const reply = await client.get('/users/me')

  expect(reply).toMatchPattern({
    status: 200,
    body: P.exact({ id: user.id, name: 'Ada', email: 'ada@example.com', createdAt: user.createdAt }),
  })
})

test('keeps a change of name', async () => {
  const { client } = await shop.logIn(ADA)

  const changed = await client.patch('/users/me').send({ name: 'Ada King' })
  expect(changed).toMatchPattern({ status: 200, body: { name: 'Ada King' } })

  const readBack = await client.get('/users/me')
  expect(readBack).toMatchPattern({ status: 200, body: { name: 'Ada King', email: 'ada@example.com' } })
})
