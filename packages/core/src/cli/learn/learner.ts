// Inference for a pattern that a person will commit. It keeps what stays the same, and says what it gives up.
// This file picks the pattern's kind by the values' category. leaves.ts, lists.ts and objects.ts write it.
import { PatternError } from '../../engine/errors.js'
import { Inference } from '../../shape/infer/infer.js'
import { notAwaited, type Sample } from '../../shape/infer/samples.js'
import { call, literal, name, type Syntax } from '../../shape/syntax/syntax.js'
import { classNameOf } from '../../values/inspect/classes.js'
import { isUuid } from '../../values/inspect/formats.js'
import { isObject } from '../../values/inspect/predicates.js'
import { classify } from '../../values/kinds/table.js'
import { formatNumber } from '../../values/text/text.js'
import { allSame } from './changes.js'
import { noted, runsIn } from './evidence.js'
import { isResponseBody } from './http.js'
import { refuseSurfaceFromInput } from './inputs.js'
import { isLeaf, leafPattern } from './leaves.js'
import { listPattern } from './lists.js'
import {
  entriesPattern,
  errorPattern,
  isEmitter,
  isUniqueSymbol,
  mapPattern,
  objectPattern,
  recordPattern,
} from './objects.js'
import type { Learning, Policy } from './policy.js'

/** Nobody would read a longer pattern. */
const MAX_PARTS = 5000
const OPAQUE = /^(Function|Symbol|Promise|Weak\w+|Blob|any object)$/

const isWebStream = ({ value }: Sample): boolean =>
  /^(Readable|Writable|Transform)Stream$/.test(classNameOf(value as object))

/** The object or list in each text, if all are JSON. */
export function parsed(texts: readonly Sample[]): Sample[] | undefined {
  try {
    const samples = texts.map((text) => ({ ...text, value: JSON.parse(text.value as string) }))
    return samples.every(({ value }) => isObject(value)) ? samples : undefined
  } catch {
    return undefined
  }
}

export class Learner extends Inference implements Learning {
  override readonly followsRenames = true
  private partsWritten = 0

  constructor(readonly policy: Policy) {
    super(false, policy.secrets)
  }

  /** Keys stay in the value's own order. */
  override compareKeys(): number {
    return 0
  }

  override beforeMerging(samples: readonly Sample[]): void {
    refuseSurfaceFromInput(samples, this.policy)
  }

  /** Whether a key must not be written: it is a secret, or an id or a time that the next run will not have. */
  override isDataKey(key: unknown, samples: readonly Sample[]): boolean {
    const { volatileValues, runs } = this.policy
    if (typeof key !== 'string') return false
    if (super.isDataKey(key, samples) && !volatileValues.isWrittenOut(key)) return true
    const isUnconfirmed = runsIn(samples) === 1 && (isUuid(key) || (runs > 1 && /\d/.test(key)))
    return isUnconfirmed || volatileValues.whyVolatile(key) !== undefined
  }

  override union(samples: readonly Sample[]): Syntax {
    if (++this.partsWritten <= MAX_PARTS) return super.union(samples)
    throw new PatternError(
      `its pattern would have more than ${formatNumber(MAX_PARTS)} parts. Match a smaller part of the value, or use toMatchShapeSnapshot.`,
    )
  }

  ofRepeated(samples: readonly Sample[]): Syntax {
    return this.policy.relations?.inScopes(samples, () => this.union(samples)) ?? this.union(samples)
  }

  protected override ofCategory(category: string, samples: readonly Sample[]): Syntax {
    const first = samples[0] as Sample
    const { value } = first
    if (category === 'Promise' && (!first.parent || this.policy.refusesPromises)) throw notAwaited(first)
    if (category.startsWith('cyclic ')) return noted(super.ofCategory(category, samples), samples, 'the end of a cycle')
    if (category === 'String') return this.ofTexts(samples)
    if (isLeaf(value)) return leafPattern(category, samples, this.policy)
    if (category === 'Symbol' && !isUniqueSymbol(value) && allSame(samples.map((each) => each.value)))
      return literal(value)
    if (OPAQUE.test(category))
      return noted(super.ofCategory(category, samples), samples, 'with content that cannot be written')
    if (category === 'Object' && first.parent && samples.every((each) => isEmitter(each) || isWebStream(each)))
      return noted(name(category), samples, 'a stream or an emitter, whose workings are left out')
    if (isObject(value) && classify(value).entries) return entriesPattern(category, samples, this)
    const syntax = super.ofCategory(category, samples)
    return syntax.name === 'P.instance' ? errorPattern(syntax, category, samples, this.policy) : syntax
  }

  /** `'{"id":7}'` is written as a literal if it is always the same, and otherwise as `P.json({ id: Number })`. */
  private ofTexts(texts: readonly Sample[]): Syntax {
    const { relations, ...policy } = this.policy
    // A secret that is itself JSON would not be recognised in its parts.
    const data = policy.secrets.known.some((secret) => secret.includes('"')) ? undefined : parsed(texts)
    const isLiteral = (): boolean => typeof leafPattern('String', texts, policy).value === 'string'
    if (data && (texts.some(isResponseBody) || !isLiteral())) return call('P.json', this.union(data))
    return leafPattern('String', texts, this.policy)
  }

  protected override ofLists(_: string, lists: readonly Sample[]): Syntax {
    return listPattern(lists, this)
  }

  protected override ofMaps(maps: readonly Sample[]): Syntax {
    return mapPattern(maps, this)
  }

  protected override ofObjects(objects: readonly Sample[]): Syntax {
    return objectPattern(objects, this)
  }

  protected override ofRecords(holders: readonly Sample[]): Syntax {
    return recordPattern(holders, this)
  }
}
