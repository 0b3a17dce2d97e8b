import { URL_PASSWORD } from './formats.js'
import { NONE, namesKey, secrecyOf } from './names.js'
import { isDistinctive } from './words.js'

/** A shorter value, such as `test`, turns up in ordinary text too often to be told from it. */
const MIN_LENGTH = 8

/** The values of the variables that are named as secrets, and the passwords in the URLs of all others. */
export function secretsInEnvironment(variables: object = globalThis.process?.env ?? {}): string[] {
  const secrets = Object.entries(variables).flatMap(([name, value]) => {
    if (typeof value !== 'string' || name === 'PWD') return []
    if (secrecyOf(name) !== NONE || namesKey(name)) return value
    return Array.from(value.matchAll(URL_PASSWORD), ([, , password = '']) => password)
  })
  return secrets.filter((secret) => secret.length >= MIN_LENGTH && isDistinctive(secret))
}
