// A report prints parts of the value that the test never asked about, so it keeps their secrets out of the log.

import { type Key, storedField } from '../inspect/keys.js'
import { describe, VALUE_WIDTH } from '../print/describe.js'
import { type Bracketed, inline, type Source } from '../print/source.js'
import { isSecretKey, MASK, maskSecrets, secretsInEnvironment } from './secrets.js'

/** No report prints more of a text than this, and masking a longer one would take long. */
const MAX_TEXT = 200_000

export class Masker {
  private known: readonly string[] | undefined = undefined

  /** The items of a list repeat their keys, and often their values. */
  private readonly masked = new Map<string, string>()

  text(text: string): string {
    this.known ??= secretsInEnvironment()
    const masked = this.masked.get(text) ?? maskSecrets(text.slice(0, MAX_TEXT), this.known) + text.slice(MAX_TEXT)
    this.masked.set(text, masked)
    return masked
  }

  /** The value as source text. `key` is the one that it stands under. */
  describe(value: unknown, key?: unknown): Source {
    return this.mask(describe(value, false), isSecretKey(key))
  }

  /** One of the entries, if the holder has those, and otherwise one of its fields. It runs no getter. */
  describeField(holder: object, key: unknown, entries?: ReadonlyMap<unknown, unknown>): Source {
    if (entries) return this.describe(entries.get(key), key)
    const isStored = 'value' in (Object.getOwnPropertyDescriptor(holder, key as Key) ?? {})
    return isStored ? this.describe(storedField(holder, key as Key), key) : '[Getter]'
  }

  private mask(source: Source, isUnderSecretKey: boolean): Source {
    if (typeof source === 'string') return this.text(source)
    if ('quoted' in source) return isUnderSecretKey && source.quoted ? MASK : { quoted: this.text(source.quoted) }
    if ('label' in source)
      return { label: this.text(source.label), source: this.mask(source.source, isSecretKey(source.label)) }
    if (isUnderSecretKey && /^(Buffer|new \w+Array)/.test(source.open)) return MASK
    return { ...source, items: () => this.maskItems(source, isUnderSecretKey) }
  }

  private *maskItems({ open, items }: Bracketed, isUnderSecretKey: boolean): Iterable<Source> {
    let isAfterSecretKey = false
    for (const item of items()) {
      yield this.mask(item, isUnderSecretKey || isAfterSecretKey)
      // Maps and Headers print an entry as [key, value], and Node's rawHeaders has them in one list.
      isAfterSecretKey = open === '[' && typeof item === 'object' && 'quoted' in item && isName(item.quoted)
    }
  }
}

/** As `preview`, without secrets. `key` is the one that the value stands under. */
export function maskedPreview(value: unknown, width = VALUE_WIDTH, key?: unknown): string {
  return inline(new Masker().describe(value, key), width)
}

function isName(text: string): boolean {
  return /^[\w-]{1,40}$/.test(text) && isSecretKey(text)
}
