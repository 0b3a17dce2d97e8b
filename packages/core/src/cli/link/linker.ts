// The learner, with the test's variables: `userId: ada.id` where it would write `userId: P.uuid`.
import type { Sample } from '../../shape/infer/samples.js'
import { call, type Syntax } from '../../shape/syntax/syntax.js'
import { isDate, isObject, isRegExp } from '../../values/inspect/predicates.js'
import type { Subject } from '../draft.js'
import { allSame, areAlike, groupBy } from '../learn/changes.js'
import { noted, rootOf } from '../learn/evidence.js'
import { Learner, parsed } from '../learn/learner.js'
import { ID_KEY, isSecretLeaf, keyOf, leafPattern, mayBeSerialId } from '../learn/leaves.js'
import type { Policy } from '../learn/policy.js'
import { link, verbatim } from './code.js'
import { membersOf } from './contents.js'
import { type Insert, MARKS, marked, regexFor, templateFor } from './templates.js'
import { hashOf, type Named } from './variables.js'

/** One variable, as it was in the visit of each sample. */
type Column = readonly [Named, ...Named[]]

/** A constant that is shorter than this may equal a variable by chance. */
const MIN_CONSTANT_LENGTH = 8

const BY_CHANCE = 'a serial id. Check that it does not equal the variable by chance'

const stepsIn = (code: string): number => code.split(/[.[]/).length
const isId = ({ code }: Named): boolean => (stepsIn(code) > 1 ? /\._?id$/ : ID_KEY).test(code)

export class Linker extends Learner {
  /** For each visit, its variables by their code, with the shortest first. */
  private readonly variables = new Map<unknown, Map<string, Named>>()
  private lastVariable: string | undefined

  /** `refused` is the code that must not be written. */
  constructor(policy: Policy, roots: Subject['roots'], refused: ReadonlySet<string>) {
    super(policy)
    for (const { visit } of roots) {
      const usable = (visit.variables ?? []).filter(({ code }) => !refused.has(code))
      usable.sort((left, right) => stepsIn(left.code) - stepsIn(right.code) || left.code.length - right.code.length)
      this.variables.set(visit, new Map(usable.map((named) => [named.code, named])))
    }
  }

  override union(samples: readonly Sample[]): Syntax {
    return this.variableFor(samples) ?? this.textFor(samples) ?? super.union(samples)
  }

  /** A row's variable may be `undefined` in one row and a text in the next. */
  override ofField(samples: readonly Sample[], isSometimesMissing: boolean): Syntax {
    const mayBeRow = !isSometimesMissing && samples.some(({ value }) => value === undefined)
    return (mayBeRow && this.variableFor(samples)) || super.ofField(samples, isSometimesMissing)
  }

  /** JSON that differs from row to row may differ only in fields that can be linked. */
  override beforeMerging(samples: readonly Sample[]): void {
    if (!areTexts(samples) || !parsed(samples)) super.beforeMerging(samples)
  }

  /** The variables that every visit has. */
  private columnsFor(samples: readonly Sample[], isWanted: (named: Named, at: number) => boolean): Column[] {
    const visits = samples.map((sample) => this.variables.get(Reflect.get(rootOf(sample), 'visit')))
    const hasIt = (code: string): boolean =>
      visits.every((visit, at) => visit?.has(code) && isWanted(visit.get(code) as Named, at))
    const codes = [...(visits[0]?.keys() ?? [])].filter(hasIt)
    return codes.map((code) => visits.map((visit) => visit?.get(code)) as unknown as Column)
  }

  private variableFor(samples: readonly Sample[]): Syntax | undefined {
    const hashes: (string | undefined)[] = []
    const hashAt = (at: number): string | undefined => {
      hashes[at] ??= hashOf(samples[at]?.value)
      return hashes[at]
    }
    const columns = this.columnsFor(samples, ({ hash }, at) => hash === hashAt(at))
    if (columns.length === 0) return undefined
    const best = this.bestOf(columns, keyOf(samples[0] as Sample))
    const isSure = this.isWorthLinking(samples, best)
    const column = isSure ? best : this.serialIdFor(samples, columns)
    if (!column) return undefined
    const [{ code }] = column
    this.lastVariable = code.split('.')[0]
    // As a pattern, an object would allow other keys.
    const hasObjects = samples.some(({ value }) => isObject(value) && !isDate(value))
    const written = hasObjects ? call('P.equal', verbatim(code)) : verbatim(code)
    return link(noted(written, samples, !isSure && BY_CHANCE), [code])
  }

  /** The shortest, but a row's `allowed` or `expected` goes before an input beside it that happens to be equal. */
  private bestOf(columns: readonly Column[], key: string): Column {
    const [[{ code: shortest }]] = columns as [Column]
    const row = shortest.replace(/[^.]+$/, '')
    const named = columns.find(([{ code }]) => code === row + key || code.startsWith(`${row}expected`))
    // After `id: newer.id`, `userId: newer.userId` reads better than `userId: older.userId`.
    const ties = columns.filter(([{ code }]) => code.length === shortest.length)
    return named ?? ties.find(([{ code }]) => code.startsWith(`${this.lastVariable}.`)) ?? (columns[0] as Column)
  }

  /** `samples` have the values of the variable. */
  private isWorthLinking(samples: readonly Sample[], column: Column): boolean {
    // `order.createdAt` often equals `user.createdAt` by chance. An id that is made from the clock is still an id.
    const isTime = ({ value, step }: Sample): boolean => this.policy.volatileValues.isTimeNearNow(value, step)
    if (!isId(column[0]) && samples.some((sample) => isTime(sample) && !ID_KEY.test(keyOf(sample)))) return false
    if (allSame(column.map(({ hash }) => hash))) {
      const isLong = ({ value }: Sample): boolean => typeof value === 'string' && value.length >= MIN_CONSTANT_LENGTH
      return samples.every(isLong) && !this.isSpeltOut(samples)
    }
    // Two random booleans are often equal too, so a boolean or an object is linked only if each run has the same rows.
    if (column.every(({ text }) => text !== undefined) || samples.every(({ value }) => isDate(value))) return true
    const runs = groupBy([...column.entries()], ([at]) => rootOf(samples[at] as Sample).run)
    return areAlike(runs.map((visits) => visits.map(([, { hash }]) => hash).sort()))
  }

  /** The only `id` in scope that has the number. */
  private serialIdFor(samples: readonly Sample[], columns: readonly Column[]): Column | undefined {
    const ids = columns.filter(([named]) => isId(named))
    const isContested = ({ parent, step, value }: Sample): boolean =>
      hasRival((parent as Sample | undefined)?.value, step, value)
    return ids.length === 1 && samples.every(mayBeSerialId) && !samples.some(isContested) ? ids[0] : undefined
  }

  private textFor(samples: readonly Sample[]): Syntax | undefined {
    if (!areTexts(samples)) return undefined
    const originals = samples.map(({ value }) => value as string)
    const columns = this.columnsFor(samples, ({ text }, at) => !!text && !!originals[at]?.includes(text))
    if (columns.length === 0 || parsed(samples)) return undefined
    const textsOf = (column: Column): string[] => column.map(({ text }) => text as string)
    const inserts = columns.flatMap((column): Insert | [] => {
      const values = textsOf(column)
      const step = column[0].code.split('.').at(-1) as string
      const own = samples.map((sample, at) => ({ parent: rootOf(sample), step, value: values[at] }))
      const namesakes = columns.filter((other) => areAlike([textsOf(other), values]))
      const isSure = this.isWorthLinking(own, column)
      const isSerial = /^\d+$/.test(values[0] as string) && this.serialIdFor(samples, namesakes) === column
      if (!isSure && !(isSerial && samples.every((sample) => !isOwnPath(sample, column[0])))) return []
      return { code: column[0].code, values, isString: column.every(({ hash, text }) => hash === hashOf(text)) }
    })
    const marks = marked(originals, inserts)
    if (!marks) return undefined

    const rest = samples.map((sample, at) => ({ ...sample, value: marks.texts[at] }))
    super.beforeMerging(rest)
    if (samples.some((sample) => isSecretLeaf(sample, this.policy)))
      return allSame(marks.texts) && this.showsNoSecret(marks.texts[0] as string, originals)
        ? templateFor(marks)
        : undefined
    const { value: pattern } = this.withoutLinks(rest)
    if (isRegExp(pattern)) return regexFor(pattern, marks, originals)
    return typeof pattern === 'string' ? templateFor(marks) : undefined
  }

  /** `Bearer ` and `/reset?token=` may be written, but not the rest of a password in which an id is found. */
  private showsNoSecret(text: string, originals: readonly string[]): boolean {
    const { secrets, volatileValues } = this.policy
    const isOpen = (piece: string): boolean =>
      /^(Bearer |Basic )?$/.test(piece) || originals.every((original) => secrets.mask(original).includes(piece))
    return !volatileValues.whyVolatile(text) && text.split(MARKS).every(isOpen)
  }

  /** Whether a constant text would be written as itself. A secret would not, nor a path on this machine. */
  private isSpeltOut(texts: readonly Sample[]): boolean {
    const { kind, value } = this.withoutLinks(texts)
    return kind === 'call' || typeof value === 'string'
  }

  private withoutLinks(texts: readonly Sample[]): Syntax {
    const { relations, ...policy } = this.policy
    return leafPattern('String', texts, policy)
  }
}

const areTexts = (samples: readonly Sample[]): boolean => samples.every(({ value }) => typeof value === 'string')

/** In `{ id: 1, userId: 1, link: '/orders/1' }` the path is the order's own. With `/users/1` it names `user`. */
function isOwnPath(sample: Sample, { code, text }: Named): boolean {
  if (String(sample.value).includes(`/${code.split('.').at(-2)}`)) return false
  return [...membersOf(rootOf(sample).value)].some(
    ([path, { value, holder }]) =>
      path.endsWith('.id') && !isObject(value) && String(value) === text && hasRival(holder, 'id', value),
  )
}

/** In `{ id: 1, userId: 1 }`, a variable's 1 is taken for the user's. In `{ shopId: 1, userId: 1 }` it could be either. */
function hasRival(holder: unknown, step: unknown, value: unknown): boolean {
  const siblings = isObject(holder) ? Object.entries(holder) : []
  return siblings.some(([key, other]) => key !== step && other === value && ID_KEY.test(key) && !/^_?id$/.test(key))
}
