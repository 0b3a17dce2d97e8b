// Context is the part of the value that the pattern does not name, where it is likely to say why the match failed.

import { responseOrResultOf } from '../../values/http/clients.js'
import { isError } from '../../values/inspect/classes.js'
import { keysShownOf } from '../../values/inspect/contents.js'
import { isErrorName } from '../../values/inspect/error-names.js'
import { readWithoutCaching } from '../../values/inspect/getters.js'
import { type Key, storedField } from '../../values/inspect/keys.js'
import { bytesOf, isArray, isObject, isPrimitive } from '../../values/inspect/predicates.js'
import { describe, describeItem } from '../../values/print/describe.js'
import { MASK, masked } from '../../values/print/masking.js'
import { below, type Place, ROOT, stepsTo } from '../../values/print/paths.js'
import { safely } from '../../values/print/safely.js'
import { cutToFit, type Source } from '../../values/print/source.js'
import { clip, counted, escapeCharacter } from '../../values/print/text.js'
import { likeGroups } from '../alike.js'
import { type Finding, isMostlyMissing, trailOf } from '../findings.js'
import { LINE_WIDTH, wrapped } from '../lines.js'
import { keysNamedBeside } from '../named-keys.js'
import { Places, PrintedBelow, type PrintedInDiff } from '../places.js'
import type { Block } from './block.js'
import { type Enclosing, enclosingObjects } from './enclosing.js'
import { addErrors, causesIn } from './error.js'
import { asText, errorFieldsOf } from './error-fields.js'
import { addOtherKeys } from './other-keys.js'
import { addResponse } from './response.js'
import { receivedAt, type Section, Sections } from './section.js'
import { addShortFields, isTagName } from './tag.js'

const MAX_LINES = 25
const MAX_FINDINGS = 25
/** When many items of a list fail alike, this many stand for the rest. */
const MAX_SECTIONS_OF_A_RULE = 3
const VALUE_CHARACTERS = 1000
/** A text up to this length fits whole in the lines that there are. */
const TEXT_CHARACTERS = 2000
const [ITEM_CHARACTERS, FIELD_WIDTH] = [400, 90]
/** Where clients keep a response's headers. supertest also gives the content type as `type` and `charset`. */
const HEADER_KEYS: readonly unknown[] = ['headers', 'header', 'multiValueHeaders', 'cookies', 'type', 'charset']
const STATUS_KEYS = ['status', 'statusCode']
const CUT = 'Some of the value is left out. Run with PATMA_REPORT=full to see all of it.'

export interface ContextText {
  readonly lines: readonly string[]
  readonly printed: PrintedBelow
}

/** What follows the diff. With no findings, the value itself is what failed. It never throws. */
export function contextOf(
  findings: readonly Finding[],
  value: unknown,
  diff: PrintedInDiff,
  isFull: boolean,
): ContextText {
  const first = findings.slice(0, MAX_FINDINGS)
  const whole = isObject(value) ? [{ value, place: ROOT, named: undefined, missing: [], failing: [] }] : []
  const objects = first.length > 0 ? (safely(() => enclosingObjects(first, value)) ?? []) : whole
  // When each item of a list lacks the same key, the first item stands for them all.
  const leaders = new Set(likeGroups(first).map(([leader]) => leader))
  const lacking = objects.filter(({ missing }) => missing.some((finding) => leaders.has(finding)))
  const context = new Context(new Sections(diff, isFull), findings)
  context.applyRule(objects, (each) => context.response(each))
  context.applyRule(objects.slice(0, 1), (each) => context.failingRecord(each))
  context.applyRule(lacking, (each) => context.mostlyMissing(each))
  context.applyRule(objects, (each) => isError(each.value) && context.errors([each.value], each.place))
  context.applyRule(objects, (each) => context.errorFields(each))
  context.applyRule(first, (each) => context.cutValue(each, value))
  if (first.length === 0 && typeof value === 'string') safely(() => context.value(value, ROOT))
  context.applyRule(lacking, (each) => context.otherKeys(each))
  context.applyRule(objects, (each) => context.wrongTag(each))
  return fittedText(context.sections.all, isFull ? Number.POSITIVE_INFINITY : MAX_LINES)
}

/** Each method is a rule. It adds a section if the rule applies, and the reader has not been shown the same already. */
class Context {
  private readonly seen = new Set<object>()
  private hasResponse = false

  constructor(
    readonly sections: Sections,
    private readonly findings: readonly Finding[],
  ) {}

  applyRule<Subject>(subjects: readonly Subject[], rule: (subject: Subject) => unknown): void {
    const end = this.sections.all.length + MAX_SECTIONS_OF_A_RULE
    for (const subject of subjects) if (this.sections.all.length < end) safely(() => rule(subject))
  }

  response({ value, place, named }: Pick<Enclosing, 'place' | 'named'> & { readonly value: unknown }): void {
    const response = responseOrResultOf(value)
    if (!response || this.seen.has(value as object)) return
    this.seen.add(value as object)
    this.hasResponse = true
    const steps = stepsBelow(place, this.findings)
    const isHeaderAlone = steps.length > 0 && steps.every((step) => HEADER_KEYS.includes(step))
    const isStatusFine = response.status < 300 || STATUS_KEYS.some((key) => named?.has(key))
    const needsBody = !(isHeaderAlone && isStatusFine)
    addResponse(this.sections, response, place, needsBody)
    // The errors of a GraphQL reply can come after more data than is printed.
    const body = response.bodyKey && storedField(value, response.bodyKey)
    if (needsBody && isObject(body))
      this.errorFields({ value: body, place: below(place, response.bodyKey), named: new Set() })
  }

  /** The start of a long body may not reach the record that fails. */
  failingRecord({ value, place }: Enclosing): void {
    const isInList = stepsTo(place).some((step) => typeof step === 'number')
    if (isInList && this.hasResponse && !isArray(value)) this.value(value, place)
  }

  mostlyMissing({ value, place, missing: [first] }: Enclosing): void {
    if (first?.level && isMostlyMissing(first.level.outline) && !isError(value) && !first.problem.isUnknown)
      this.value(value, place)
  }

  errors(errors: readonly Error[], place: Place): void {
    const unseen = errors.filter((error) => !this.seen.has(error))
    if (unseen.length === 0) return
    for (const error of addErrors(this.sections, unseen, place)) {
      this.seen.add(error)
      // axios and ofetch reject with an error that holds the response.
      const value = Object.hasOwn(error, 'response') ? readWithoutCaching(error, 'response') : undefined
      this.response({ value, place: below(place, 'response'), named: undefined })
    }
  }

  errorFields({ value, place, named }: Pick<Enclosing, 'value' | 'place' | 'named'>): void {
    if (!named || this.seen.has(value) || isArray(value) || bytesOf(value)) return
    for (const [key, field] of errorFieldsOf(value, named).slice(0, MAX_SECTIONS_OF_A_RULE)) {
      const errors = causesIn(field)
      if (errors.length > 0) this.errors(errors, below(place, key))
      else this.value(field, below(place, key))
    }
  }

  /** Prints a failing value that was too long for its line in the diff, or the whole of an error field that fails in part. */
  cutValue(finding: Finding, root: unknown): void {
    const { kind, value, pattern, wants } = finding.problem
    const holder = trailOf(finding, root).findLast(({ level }) => typeof level?.entry.step === 'string')
    const { entry, outline } = holder?.level ?? {}
    const isLeaf = isPrimitive(value) && (isPrimitive(pattern) || wants !== undefined)
    const isFullyNamed = (): boolean => keysShownOf(Object(holder?.value)).length <= (outline?.entries.length ?? 0)
    const isInErrorField = isErrorName(entry?.step) && (finding.level === holder?.level || isArray(entry?.value))
    if (holder && isInErrorField && !(isLeaf && isFullyNamed()) && finding.problem.key === undefined) {
      if (!isError(entry?.value)) this.value(asText(entry?.value), below(holder.place, entry?.step))
    } else if (this.sections.diff.cut.has(finding.place) && !bytesOf(value)) {
      const named = kind === 'unexpected-item' && isObject(value) ? keysNamedBeside(finding) : undefined
      this.value(value, finding.place, named)
    }
  }

  /** When a status or a tag is wrong, the fields beside it say what the object is instead. */
  wrongTag({ value, place, named, missing, failing }: Enclosing): void {
    if (named && missing.length === 0 && !this.seen.has(value) && failing.some(isTagName))
      addShortFields(this.sections, value, place, named)
  }

  otherKeys({ value, place, missing }: Enclosing): void {
    const outline = missing[0]?.level?.outline
    if (!outline || isMostlyMissing(outline) || this.seen.has(value)) return
    if (bytesOf(value)) this.value(value, place)
    else addOtherKeys(this.sections, value, place, missing)
  }

  /** For an item of a list, `named` has the keys to print first. */
  value(value: unknown, place: Place, named?: ReadonlySet<Key>): void {
    const { sections } = this
    if (value === undefined || this.seen.has(value as object) || sections.printed.covers(place)) return
    if (sections.subjects.has(place)) return
    if (sections.isInDiff(value, place) || sections.isRepeat(value)) return
    const isWholeText = typeof value === 'string' && value.length <= TEXT_CHARACTERS
    const { block } = sections.add(
      receivedAt(place),
      named ? ITEM_CHARACTERS : isWholeText ? TEXT_CHARACTERS : VALUE_CHARACTERS,
      place,
    )
    const [bytes, source] = [bytesOf(value), named ? describeItem(value, named) : describe(value, false)]
    if (bytes && source !== MASK) printBytes(block, bytes)
    else block.value(named ? withBriefFields(source, block) : source)
    sections.noteBegun(value)
    if (!block.isCut) sections.notePrinted(place)
    else if (isObject(value)) this.errorFields({ value, place, named: new Set() })
    else if (typeof value === 'string') {
      // A log says what went wrong at its end.
      const end = masked(value).slice(VALUE_CHARACTERS).slice(-300)
      block.value({ quoted: end }, '  ', 'ending with ')
    }
  }
}

/** A line at most for each field, so that one which leads to a parent or to a library's internals leaves room for the rest. */
function withBriefFields(source: Source, block: Block): Source {
  if (typeof source === 'string' || !('items' in source)) return source
  return {
    ...source,
    *items() {
      for (const field of source.items()) {
        const { text, isCut } = cutToFit(field, FIELD_WIDTH)
        block.isCut ||= isCut
        yield text
      }
    },
  }
}

/** For each finding at or below the place, the step that it takes from there. */
function stepsBelow(place: Place, findings: readonly Finding[]): unknown[] {
  const [outer, depth] = [new Places(), stepsTo(place).length]
  outer.add(place)
  return findings.filter((finding) => outer.covers(finding.place)).map((finding) => stepsTo(finding.place)[depth])
}

/** Bytes are printed as the text that they hold, if they hold one. */
function printBytes(block: Block, bytes: Uint8Array): void {
  const text = String(asText(bytes))
  if (/(?!\s)[\p{Cc}\ufffd]/u.test(text)) block.line(`(${counted(bytes.length, 'byte')})`)
  else block.value(describe(text, false), '  ', 'the bytes of ')
}

/** Shortens the longest sections until all fit. */
function fittedText(sections: readonly Section[], most: number): ContextText {
  const parts = sections.map(({ heading, block }) => ['', ...wrapped(heading, LINE_WIDTH - 1), ...block.lines])
  const kept = parts.map(({ length }) => length)
  const total = (): number => kept.reduce((sum, count) => sum + count, 0)
  const isCut = total() > most || sections.some(({ block }) => block.isCut)
  while (total() > most - Number(isCut)) {
    const longest = Math.max(...kept)
    // A section is of no use without its heading and a line or two, so the last ones go whole.
    if (longest > 5) kept[kept.lastIndexOf(longest)] = longest - 1
    else kept.pop()
  }
  const printed = new PrintedBelow()
  const lines = kept.flatMap((count, index) => {
    const [part, { subjects, whole }] = [parts[index] as string[], sections[index] as Section]
    for (const place of subjects) printed.subjects.add(place)
    for (const place of count === part.length ? whole : []) printed.whole.add(place)
    return count < part.length
      ? [...part.slice(0, count - 1), `  … ${counted(part.length - count + 1, 'more line')}`]
      : part
  })
  const notice = isCut && Number.isFinite(most) ? [CUT] : []
  return { lines: [...lines.map((line) => clip(defused(line), LINE_WIDTH)), ...notice], printed }
}

/** A class named `at run` or `::error` could start a line, and pass for a stack frame or a command of the CI system. */
export function defused(line: string): string {
  return line.replace(/(?<=^\s*)(a(?=t\s)|:(?=:))/, escapeCharacter)
}
