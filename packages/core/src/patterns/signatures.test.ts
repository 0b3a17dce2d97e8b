import { expect, test } from 'vitest'
import * as forms from './forms/all.js'
import { signatureOf } from './signatures.js'

const members = Object.entries(forms).filter(([, member]) => typeof member !== 'symbol')

test.each(members)('P.%s gives its signature under its own name, before it has any arguments', (name, member) => {
  const signature = signatureOf(`P.${name}`)
  expect(signature.name).toBe(name)
  expect(signature.parameters.length > 0).toBe(typeof member === 'function')
  if (signature.isWrapper) expect(signature.parameters.filter(({ kind }) => kind === 'pattern')).toHaveLength(1)
})

test.each(['P.constructor', 'P.matchArgs', 'each', 'new Map', undefined])('%s has no signature', (name) => {
  expect(signatureOf(name)).toBeUndefined()
})
