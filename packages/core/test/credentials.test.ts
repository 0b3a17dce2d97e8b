// Both sides of masking, on data that its rules did not make: random bytes, and what real libraries give.
import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { createRequire } from 'node:module'
import { zodResolver } from '@hookform/resolvers/zod'
import { tokenizer } from 'acorn'
import * as fc from 'fast-check'
import { Provider } from 'oidc-provider'
import request from 'supertest'
import { afterEach, describe, expect, test, vi } from 'vitest'
import * as yup from 'yup'
import { z } from 'zod'
import { P } from '../src/index.js'
import { list, report } from './helpers.js'
import { NAMES, PLACES } from './secret-places.js'

const require = createRequire(import.meta.url)
const { seed } = fc.readConfigureGlobal()

afterEach(() => vi.unstubAllEnvs())

/** A failure that prints all of the value. */
function printed(value: unknown): string {
  vi.stubEnv('PATMA_REPORT', 'full')
  return report({ value, other: 1 }, { other: P.absent }).split('The whole value:')[1]
}

const bytes = (name: string, length: number) =>
  createHash('sha512').update(`${seed} ${name}`).digest().subarray(0, length)

const SPELLINGS = {
  hex: (name: string, size: number) => bytes(name, 12 + size).toString('hex'),
  Base64: (name: string, size: number) => bytes(name, 18 + size).toString('base64'),
  Base64url: (name: string, size: number) => bytes(name, 18 + size).toString('base64url'),
  UUID: (name: string) =>
    bytes(name, 16)
      .toString('hex')
      .replace(/(.{8})(.{4}).(.{3}).(.{3})/, '$1-$2-4$3-a$4-'),
}

/** Whether half of the credential is in the text, as it is or as the numbers of its bytes. */
function isShown(credential: string, text: string): boolean {
  const half = Math.floor(credential.length / 2)
  const halves = [credential.slice(0, half), credential.slice(half)]
  return halves
    .flatMap((part) => [part, encodeURIComponent(part), Buffer.from(part).join()])
    .some((part) => text.includes(part))
}

// Each place gets 1,000.
test.each(Object.keys(PLACES))('at least 99.5%% of random credentials are masked in %s', (place) => {
  const shown = Object.entries(SPELLINGS).flatMap(([name, spell]) => {
    const credentials = list(250, (index) => spell(`${place} ${name} ${index}`, [0, 0, 6, 14][index % 4]))
    const text = printed(credentials.map((each, index) => PLACES[place](each, NAMES[index % NAMES.length])))
    const squeezed = text.replace(/\s/g, '')
    return credentials.filter((credential) => isShown(credential, squeezed))
  })
  expect(shown.length, shown.join('\n')).toBeLessThanOrEqual(5)
})

test.each(['password', 'pwd', 'newPassword', 'client_secret'])('any text right under %s is masked', async (name) => {
  await fc.assert(
    fc.property(fc.oneof(fc.string({ minLength: 1 }), fc.string({ minLength: 1, unit: 'grapheme' })), (text) => {
      expect(printed({ [name]: text })).toContain(`${name}: [secret],`)
    }),
  )
})

describe('what is no credential is shown', () => {
  test.each(['acorn', 'express/lib/response.js', 'oidc-provider/lib/helpers/defaults.js'])(
    'at most 1%% of the tokens of %s are masked',
    (file) => {
      const code = readFileSync(require.resolve(file), 'utf8')
      const options = { ecmaVersion: 'latest', sourceType: 'module' } as const
      const tokens = Array.from(tokenizer(code, options), ({ start, end }) => code.slice(start, end))
      const lines = printed({ tokens }).split('\n')
      expect(lines.length).toBeGreaterThan(Math.max(tokens.length, 3000))
      expect(lines.filter((line) => line.includes('[secret]')).length).toBeLessThanOrEqual(0.01 * tokens.length)
    },
  )

  test('an OpenID discovery document', async () => {
    const names = 'clientCredentials deviceFlow dPoP encryption introspection jwtIntrospection revocation'.split(' ')
    const features = Object.fromEntries(names.map((name) => [name, { enabled: true }]))
    vi.spyOn(console, 'warn').mockImplementation(() => {})
    const server = createServer(new Provider('http://localhost', { features }).callback())
    const { body } = await request(server).get('/.well-known/openid-configuration')
    expect(printed(body)).toMatch(/token_endpoint: "http.*id_token_encryption_enc_values_supported/s)
    expect(printed(body)).not.toContain('[secret]')
    expect(printed(JSON.stringify(body))).not.toContain('[secret]')
  })

  test('a set of design tokens', () => {
    const tokens = require('open-props/open-props.tokens.json')
    expect(Object.keys(tokens).length).toBeGreaterThan(300)
    expect(printed({ tokens }).match(/.*\[secret].*/g)).toBeNull()
  })

  test("a form library's errors", async () => {
    const form = { password: '', confirmPassword: 1, token: 'x', client_secret: undefined }
    const schema = z.object({
      password: z.string().min(8).regex(/\d/),
      confirmPassword: z.string(),
      token: z.uuid(),
      client_secret: z.string(),
    })
    const { errors } = await zodResolver(schema)(form, undefined, { fields: {}, criteriaMode: 'all' })
    const { error } = schema.safeParse(form)
    const { inner } = await yup
      .object({ password: yup.string().min(8), client_secret: yup.string().required() })
      .validate(form, { abortEarly: false })
      .catch((thrown) => thrown)
    const byField = Object.fromEntries(inner.map(({ path, message }) => [path, message]))
    for (const each of [errors, z.flattenError(error).fieldErrors, z.treeifyError(error), byField]) {
      expect(printed(each)).toMatch(/8 characters/)
      expect(printed(each)).not.toContain('[secret]')
    }
  })
})
