// Undoes a body's Content-Encoding. The header does not say whether that is needed: most clients unpack a body and keep
// the header, while `inject` and a `Response` that a handler made do not unpack it.
import { decode } from '../inspect/decode.js'

type Inflate = (bytes: Uint8Array) => Uint8Array

/** The functions of `node:zlib` for each encoding. Some servers send deflate without its header. */
const INFLATERS = new Map([
  ['gzip', ['gunzipSync']],
  ['x-gzip', ['gunzipSync']],
  ['deflate', ['inflateSync', 'inflateRawSync']],
  ['br', ['brotliDecompressSync']],
  ['zstd', ['zstdDecompressSync']],
])

/** What servers put in the header by mistake, or to say that there is no encoding. */
const NO_ENCODING = /^(identity|none|binary|utf-?8|)$/

/** A search cannot wait for `DecompressionStream`. Outside Node there are none, and `fetch` has done the work. */
function inflatersFor(encoding: string): Inflate[] {
  const zlib: Readonly<Record<string, unknown>> = globalThis.process?.getBuiltinModule?.('node:zlib') ?? {}
  return (INFLATERS.get(encoding) ?? []).flatMap((name) => (zlib[name] as Inflate | undefined) ?? [])
}

function inflated(bytes: Uint8Array, inflaters: readonly Inflate[]): Uint8Array | undefined {
  for (const inflate of inflaters) {
    try {
      return inflate(bytes)
    } catch {
      // It is not packed in this way.
    }
  }
  return undefined
}

/** Bytes that were read as text have replacement characters. Those of every compressed format come at its start. */
const isGarbled = (text: string): boolean => text.slice(0, 8).includes('\ufffd')

/** The real body, or nothing if it cannot be had. `isAsSent` says that the client surely has not unpacked it. */
export function unpack(raw: string | Uint8Array, header: string, isAsSent: boolean): string | Uint8Array | undefined {
  const encodings = header
    .toLowerCase()
    .split(/\s*,\s*/)
    .filter((encoding) => !NO_ENCODING.test(encoding))
  if (raw.length === 0 || encodings.length === 0) return raw
  if (typeof raw === 'string') return isGarbled(raw) ? undefined : raw
  const unpacked = encodings.reduceRight<Uint8Array | undefined>(
    (bytes, encoding) => bytes && inflated(bytes, inflatersFor(encoding)),
    raw,
  )
  // A short text such as `3` can pass for a stream with nothing in it.
  if (isAsSent || unpacked?.length) return unpacked
  const isClientsWork = encodings.every(
    (encoding) => /gzip|deflate|^br$/.test(encoding) || inflatersFor(encoding).length > 0,
  )
  return isClientsWork || !isGarbled(decode(raw.subarray(0, 64))) ? raw : undefined
}
