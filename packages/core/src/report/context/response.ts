// A wrong status or field of an HTTP response is usually explained by its body.

import { type HttpResponse, headerOf } from '../../values/http/clients.js'
import { bodyOf } from '../../values/inspect/decode.js'
import { bytesOf } from '../../values/inspect/predicates.js'
import { describe } from '../../values/print/describe.js'
import { below, type Place } from '../../values/print/paths.js'
import { counted, oneLine } from '../../values/print/text.js'
import type { Sections } from './section.js'

const BODY_CHARACTERS = 1000
const MAX_HTML = 200_000
/** A test's server gets another port in each run. */
const LOCAL_ORIGIN = /^https?:\/\/(localhost|127\.0\.0\.1|\[::1\])(:\d+)?(?=\/)/
const ENTITIES: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: ' ' }

export function addResponse(sections: Sections, response: HttpResponse, place: Place): void {
  const heading = headingOf(response)
  if (!response.payload) {
    const advice = 'Its body is not read yet. To match it and see it here, write expect(await readResponse(response)).'
    sections.add(`${heading}:`, 0).line(advice)
    return
  }
  const type = headerOf(response, 'content-type')
  const body = bodyOf(response.payload, type)
  const bytes = bytesOf(body)
  const isShown = body === undefined || (!bytes && sections.isInDiff(body))
  const block = sections.add(heading + (body === undefined ? ', with no body.' : isShown ? '.' : ':'), BODY_CHARACTERS)
  const isHtml = typeof body === 'string' && /html/i.test(type ?? '')
  if (bytes) block.line(`(${counted(bytes.length, 'byte')} of ${oneLine(type ?? 'no content type', 60)})`)
  else if (!isShown) block.value(describe(isHtml ? textOf(body) : body, false))
  if (!block.isCut && response.bodyKey) sections.notePrinted(below(place, response.bodyKey))
}

function headingOf(response: HttpResponse): string {
  const { method = '', url, status, isRedirected } = response
  const address = (text: string): string => oneLine(text.replace(LOCAL_ORIGIN, ''), 200)
  const verb = /^[a-z]+$/i.test(method) ? method.toUpperCase() : 'The request to'
  const location = status >= 300 && status < 400 ? headerOf(response, 'location') : undefined
  return [
    url ? `${verb} ${address(url)} answered ${status}` : `The server answered ${status}`,
    location ? `, a redirect to ${address(location)}` : '',
    isRedirected ? ', after a redirect' : '',
  ].join('')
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
