// Undoes a body's Content-Encoding. The header does not say whether that is needed: most clients unpack a body and keep
// the header, while `inject` and a `Response` that a handler made do not unpack it.
import { decode, isText } from '../inspect/decode.js'

export const MEGABYTE = 2 ** 20
/** A small body can unpack to gigabytes. This is far above what tests send, and takes a tenth of a second to reach. */
export const MAX_UNPACKED = 64 * MEGABYTE

export const TOO_LARGE = Symbol('too large')

/** A function of `node:zlib`. `bytesWritten` is how much of the input it has used. */
type Inflate = (
  bytes: Uint8Array,
  options: { readonly maxOutputLength: number; readonly info: true },
) => { readonly buffer: Uint8Array; readonly engine: { readonly bytesWritten: number } }

/** The functions of `node:zlib` for each encoding. Some servers send deflate without its header. */
const INFLATERS = new Map([
  ['gzip', ['gunzipSync']],
  ['x-gzip', ['gunzipSync']],
  ['deflate', ['inflateSync', 'inflateRawSync']],
  ['br', ['brotliDecompressSync']],
  ['zstd', ['zstdDecompressSync']],
])

/** These formats have no signature and no checksum, so other data can pass for them. Indented JSON often does. */
const UNCHECKED = /Raw|brotli/

/** What servers put in the header by mistake, or to say that there is no encoding. */
const NO_ENCODING = /^(identity|none|binary|utf-?8|)$/

/** In the order in which the server applied them. */
export function encodingsIn(header: string): string[] {
  return header
    .toLowerCase()
    .split(/\s*,\s*/)
    .filter((encoding) => !NO_ENCODING.test(encoding))
}

/** A search cannot wait for `DecompressionStream`. Outside Node there are none, and `fetch` has done the work. */
function inflatersFor(encoding: string): (readonly [name: string, inflate: Inflate])[] {
  const zlib: Readonly<Record<string, unknown>> = globalThis.process?.getBuiltinModule?.('node:zlib') ?? {}
  return (INFLATERS.get(encoding) ?? []).flatMap((name) => (zlib[name] ? [[name, zlib[name] as Inflate]] : []))
}

type Unpacked = Uint8Array | typeof TOO_LARGE | undefined

/** One refusal asks for the body about ten times. The string says which part of the buffer was over the limit. */
const tooLarge = new WeakMap<ArrayBufferLike, string>()

function withoutEncoding(bytes: Uint8Array, encoding: string, isAsSent: boolean, limit: number): Unpacked {
  const inflaters = inflatersFor(encoding)
  for (const [name, inflate] of inflaters) {
    try {
      const { buffer, engine } = inflate(bytes, { maxOutputLength: limit, info: true })
      const isChance = () => engine.bytesWritten < bytes.length || isText(decode(bytes))
      if (isAsSent || !UNCHECKED.test(name) || !isChance()) return buffer
    } catch (error) {
      // Any other error says that it is not packed in this way.
      if ((error as { code?: string }).code === 'ERR_BUFFER_TOO_LARGE') return TOO_LARGE
    }
  }
  const isClientsWork = /gzip|deflate|^br$/.test(encoding) || inflaters.length > 0
  return !isAsSent && (isClientsWork || !isGarbled(decode(bytes.subarray(0, 64)))) ? bytes : undefined
}

/** Bytes that were read as text have replacement characters. Those of every compressed format come at its start. */
const isGarbled = (text: string): boolean => text.slice(0, 8).includes('\ufffd')

/** The real body, or nothing if it cannot be had. `isAsSent` says that the client surely has not unpacked it. */
export function unpack(
  raw: string | Uint8Array,
  encodings: readonly string[],
  isAsSent: boolean,
  limit: number,
): string | Unpacked {
  // The clients that give a text unpack a body with one encoding, but not one with several.
  if (typeof raw === 'string') return (encodings.length > 1 ? raw.includes('\ufffd') : isGarbled(raw)) ? undefined : raw
  const attempt = `${raw.byteOffset} ${raw.length} ${encodings}`
  if (tooLarge.get(raw.buffer) === attempt) return TOO_LARGE
  const unpacked = encodings.reduceRight<Unpacked>(
    (bytes, encoding) => (typeof bytes === 'object' ? withoutEncoding(bytes, encoding, isAsSent, limit) : bytes),
    raw,
  )
  if (unpacked === TOO_LARGE && limit === MAX_UNPACKED) tooLarge.set(raw.buffer, attempt)
  return unpacked
}
