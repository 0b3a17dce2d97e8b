import type { Problem } from '../../engine/failure.js'
import type { Site } from '../../engine/site.js'
import type { Is, Matcher } from '../../types/matcher.js'
import {
  isEmail,
  isIsoDate,
  isIsoDateTime,
  isUrl,
  isUuid,
  whyNotEmail,
  whyNotIsoDate,
  whyNotIsoDateTime,
  whyNotUrl,
  whyNotUuid,
} from '../../values/inspect/formats.js'
import { requireCount, requireThat } from '../arguments.js'
import { form } from '../form.js'
import { DATA } from '../parameters.js'
import { Leaf, TextSearch } from '../plain/leaf.js'

type Text = Matcher<Is<string>>

class Format extends Leaf {
  constructor(
    pattern: unknown,
    holds: (text: string) => boolean,
    private readonly whyNot: (text: string) => string,
  ) {
    super(pattern, 'string', holds)
  }

  override explain(value: unknown): Problem {
    const problem = super.explain(value)
    return typeof value === 'string' && value !== '' ? { ...problem, detail: () => this.whyNot(value) } : problem
  }
}

function format(name: string, holds: (text: string) => boolean, whyNot: (text: string) => string): Text {
  return form({ name, parameters: [], node: (_site, pattern) => new Format(pattern, holds, whyNot) })
}

function containing(name: string, args: [string], holds: (text: string, part: string) => boolean): Text {
  return form({
    name,
    args,
    parameters: [DATA],
    node(site: Site, pattern) {
      const [part] = args
      requireCount(site, args, 1, 1, `P.${name}(text)`)
      requireThat(site, typeof part === 'string', part, 'a string', `P.${name}(text)`)
      const isAtEnd = name === 'endsWith'
      const indexIn = (text: string): number => (isAtEnd ? text.lastIndexOf(part) : text.indexOf(part))
      return new TextSearch(
        pattern,
        (text) => holds(text, part),
        () => ({ words: part, indexIn, isAtEnd }),
      )
    },
  })
}

/**
 * A string that starts with the text.
 * @example
 * expect('SKU-12').toMatchPattern(P.startsWith('SKU-'))
 */
export function startsWith(...args: [text: string]): Text {
  return containing('startsWith', args, (text, part) => text.startsWith(part))
}

/**
 * A string that ends with the text.
 * @example
 * expect('logo.png').toMatchPattern(P.endsWith('.png'))
 */
export function endsWith(...args: [text: string]): Text {
  return containing('endsWith', args, (text, part) => text.endsWith(part))
}

/**
 * A string that contains the text.
 * @example
 * expect('request timed out').toMatchPattern(P.substring('timed out'))
 */
export function substring(...args: [text: string]): Text {
  return containing('substring', args, (text, part) => text.includes(part))
}

/**
 * A UUID of any version, in either case.
 * @example
 * expect('3f2b8c1e-9d4a-4c6b-8e2f-1a7d5c9b0e34').toMatchPattern(P.uuid)
 */
export const uuid: Text = format('uuid', isUuid, whyNotUuid)

/**
 * An email address whose domain has a dot.
 * @example
 * expect('ada@example.com').toMatchPattern(P.email)
 */
export const email: Text = format('email', isEmail, whyNotEmail)

/**
 * A string that `new URL` accepts, with no white space. It starts with a scheme and `://`, or with `mailto:`, `tel:`,
 * `sms:`, `urn:`, `data:`, `blob:` or `about:`.
 * @example
 * expect('https://example.com/a?b=1').toMatchPattern(P.url)
 */
export const url: Text = format('url', isUrl, whyNotUrl)

/**
 * An RFC 3339 date, whose day exists.
 * @example
 * expect('2024-02-29').toMatchPattern(P.isoDate)
 */
export const isoDate: Text = format('isoDate', isIsoDate, whyNotIsoDate)

/**
 * An RFC 3339 date and time, with its offset, whose day exists.
 * @example
 * expect('2024-02-29T12:30:00.000Z').toMatchPattern(P.isoDateTime)
 */
export const isoDateTime: Text = format('isoDateTime', isIsoDateTime, whyNotIsoDateTime)
