// A wrong status or field of an HTTP response is usually explained by its body.

import { bodyOf } from '../../values/http/body.js'
import { asShown, type HttpResponse, headerOf, NOT_READ, OVER_LIMIT } from '../../values/http/response.js'
import { isErrorName } from '../../values/inspect/error-names.js'
import { bytesOf } from '../../values/inspect/predicates.js'
import { describe } from '../../values/print/describe.js'
import { below, type Place } from '../../values/print/paths.js'
import { type Source, wholeInline } from '../../values/print/source.js'
import { counted, oneLine } from '../../values/print/text.js'
import type { Block } from './block.js'
import type { Sections } from './section.js'

const [BODY_CHARACTERS, LIST_CHARACTERS] = [1000, 400]
const UNREAD = 'Its body is not read yet. To match it and see it here, write expect(await readResponse(response)).'
const MAX_HTML = 200_000
/** A test's server gets another port in each run. */
const LOCAL_ORIGIN = /^https?:\/\/(localhost|127\.0\.0\.1|\[::1\])(:\d+)?(?=\/)/
const ENTITIES: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: ' ' }

/** `needsBody` is false if the body has nothing to do with the failure. */
export function addResponse(sections: Sections, whole: HttpResponse, place: Place, needsBody: boolean): void {
  const response = sections.isFull ? whole : asShown(whole)
  const { status, url, payload, bodyKey } = response
  const location = status >= 300 && status < 400 ? headerOf(response, 'location') : undefined
  const heading = headingOf(response, place, location, sections)
  const inHeading = [
    url ? below(place, 'url') : [],
    location ? ['headers', 'location'].reduce(below, place) : [],
  ].flat()
  const add = (ending: string, ...subjects: Place[]): Block =>
    sections.add(heading + ending, BODY_CHARACTERS, ...inHeading, ...subjects).block

  const type = headerOf(response, 'content-type')
  const body = needsBody ? bodyOf(response) : undefined
  const bodyPlace = bodyKey && !response.isPacked ? below(place, bodyKey) : undefined
  const bytes = bytesOf(body)
  // Express answers a redirect with "Found. Redirecting to /login".
  const isFiller = typeof body === 'string' && !!location && body.includes(location)
  if (!needsBody || isFiller) add('.')
  else if (response.unread === OVER_LIMIT) add(', with a compressed body that is too long to unpack here.').isCut = true
  else if (!payload) add(':').line(whyUnread(response))
  else if (body === undefined) add(', with no body.')
  else if (bytes) add(':').line(`(${counted(bytes.length, 'byte')} of ${oneLine(type ?? 'no content type', 60)})`)
  else if (isShown(body, response.textKey ? undefined : bodyPlace, sections)) add('.')
  else {
    const block = add(':', place, ...(bodyPlace ? [bodyPlace] : []))
    const source = describe(typeof body === 'string' && /html/i.test(type ?? '') ? textOf(body) : body, false)
    // The lists of an error's body are its reasons. Those of any other body are rows, and a few show what they are like.
    const isFolded = status < 400 && !sections.isFull && wholeInline(source, BODY_CHARACTERS) === undefined
    block.value(isFolded ? withShortLists(source, block) : source)
    sections.noteBegun(body)
    if (bodyPlace && !block.isCut) sections.notePrinted(bodyPlace)
  }
}

/** A client can have one text under two keys, as supertest has, so the diff may have shown it from another place. */
function isShown(body: unknown, place: Place | undefined, sections: Sections): boolean {
  const isSameText = typeof body === 'string' && sections.diff.values.has(body)
  return isSameText || sections.isInDiff(body, place) || sections.isRepeat(body)
}

function whyUnread({ unread, isUsedUp }: HttpResponse): string {
  if (!unread || unread === NOT_READ) return UNREAD
  return `Its body ${isUsedUp ? 'is used up' : 'cannot be unpacked'}. ${unread.cure}`
}

function headingOf(response: HttpResponse, place: Place, location: string | undefined, sections: Sections): string {
  const { method = '', url, status, isRedirected } = response
  const address = (text: string): string => oneLine(text.replace(LOCAL_ORIGIN, ''), 200)
  const verb = /^[a-z]+$/i.test(method) ? method.toUpperCase() : 'The request to'
  return [
    url && !sections.diff.places.has(below(place, 'url'))
      ? `${verb} ${address(url)} answered ${status}`
      : `The server answered ${status}`,
    location && !sections.diff.values.has(location) ? `, a redirect to ${address(location)}` : '',
    isRedirected ? ', after a redirect' : '',
  ].join('')
}

/** The same with each long list cut to its first items, so that `{ rows: […], total: 80 }` has room for its total. */
function withShortLists(source: Source, block: Block): Source {
  if (typeof source === 'string' || 'quoted' in source) return source
  if ('label' in source)
    return isErrorName(source.label) ? source : { ...source, source: withShortLists(source.source, block) }
  return {
    ...source,
    *items() {
      let room = source.open === '[' ? LIST_CHARACTERS : Number.POSITIVE_INFINITY
      for (const item of source.items()) {
        block.isCut ||= room <= 0
        if (room <= 0) return yield '…'
        if (source.open === '[') room -= (wholeInline(item, room)?.length ?? room) + ', '.length
        yield withShortLists(item, block)
      }
    },
  }
}

/** What a browser would show of an error page. */
function textOf(html: string): string {
  return html
    .slice(0, MAX_HTML)
    .replace(/<(script|style)\b[\s\S]*?(<\/\1>|$)|<!--[\s\S]*?(-->|$)/gi, '')
    .replace(/<\/?(br|p|div|li|tr|h\d|pre|title)\b[^<>]*>/gi, '\n')
    .replace(/<[a-z!/][^<>]*>/gi, '')
    .replace(/&(?:#(x[\da-f]{1,4}|\d{1,5})|(\w{2,4}));/gi, (entity, code?: string, name = '') =>
      code ? String.fromCodePoint(Number(`0${code}`)) : (ENTITIES[name] ?? entity),
    )
    .replace(/\s+/g, (space) => (space.includes('\n') ? '\n' : ' '))
    .trim()
}
