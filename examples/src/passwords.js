import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto'
import { promisify } from 'node:util'

// Hashing is slow on purpose, which tests have no need of.
const cost = process.env.NODE_ENV === 'test' ? 2 : 16384

const derive = (password, salt) => promisify(scrypt)(password, salt, 16, { cost })

export async function hashPassword(password) {
  const salt = randomBytes(8).toString('hex')
  return `${salt}:${(await derive(password, salt)).toString('hex')}`
}

export async function verifyPassword(password, passwordHash) {
  const [salt, hash] = passwordHash.split(':')
  return timingSafeEqual(await derive(password, salt), Buffer.from(hash, 'hex'))
}
