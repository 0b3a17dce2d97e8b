// Looks for secrets while a value is copied. Only the test's process has its environment, which dotenv may have added to.
import { looksLikeToken } from '../../shape/infer/secret-places.js'
import { isMap, isPlainObject } from '../../values/inspect/predicates.js'
import { isSecret, isSecretKey, knownSecretsIn, maskSecrets } from '../../values/secrets/secrets.js'

export interface FoundSecrets {
  /** Texts to look for wherever they turn up. All are in the value or its pattern, so no others reach the disk. */
  readonly known: readonly string[]
  /** Whether the value or its pattern may hold a secret of any kind. */
  readonly isAnyThere: boolean
}

export class SecretFinder {
  private readonly known = new Set<string>()
  private readonly seen = new Set<unknown>()
  private isAnyThere = false

  constructor(private readonly inEnvironment: readonly string[]) {}

  /** Only texts and bytes count. */
  see(value: unknown): void {
    if (this.seen.has(value)) return
    this.seen.add(value)
    if (!isSecret(value, undefined, this.inEnvironment)) return
    this.isAnyThere = true
    for (const secret of knownSecretsIn(value, this.inEnvironment)) this.known.add(secret)
  }

  /** A token under one key may come again in a message, or as the key of a table. */
  seeField(key: unknown, value: unknown): void {
    if (!isSecretKey(key) && !(ArrayBuffer.isView(value) && isSecret(value, key, []))) return
    this.isAnyThere = true
    const keys = isPlainObject(value) ? Object.keys(value) : isMap(value) ? [...value.keys()] : []
    for (const text of [value, ...keys]) if (looksLikeToken(text)) this.known.add(text)
  }

  /** A name may stand before its value in a list, as in Node's `rawHeaders` or the arguments of `setHeader`. */
  seeItems(items: readonly unknown[]): void {
    for (const [index, item] of items.entries()) if (looksLikeToken(item)) this.seeField(items[index - 1], item)
  }

  mask(text: string): string {
    return maskSecrets(text, this.inEnvironment)
  }

  found(): FoundSecrets {
    return { known: [...this.known], isAnyThere: this.isAnyThere }
  }
}

export function mergeSecrets(all: readonly FoundSecrets[]): FoundSecrets {
  return {
    known: [...new Set(all.flatMap(({ known }) => known))],
    isAnyThere: all.some(({ isAnyThere }) => isAnyThere),
  }
}
