import { Compound } from '../../engine/compound.js'
import type { Env } from '../../engine/env.js'
import { within } from '../../engine/errors.js'
import { explainMembers, failingNote } from '../../engine/explain/members.js'
import { type Entry, type Frame, isOutline, NO_FRAME, outline, slot, TRANSPARENT } from '../../engine/failure.js'
import { type Explaining, joinUses, Node, type Part, type Ways } from '../../engine/node.js'
import type { Run } from '../../engine/run.js'
import { everyMember, type Members } from '../../engine/search.js'
import type { BoundBy, Gathered } from '../../types/captures.js'
import type { Entries, Matcher } from '../../types/matcher.js'
import { ownKeys } from '../../values/inspect/keys.js'
import { isMap, isObject, isPlainObject } from '../../values/inspect/predicates.js'
import { classify } from '../../values/kinds/table.js'
import type { Place, Step } from '../../values/print/paths.js'
import type { Sought } from '../../values/slips/slip.js'
import { requireCount } from '../arguments.js'
import { form } from '../form.js'
import { ITEM_PATTERN } from '../parameters.js'
import { wrongKind } from '../plain/leaf.js'
import { callFrame } from '../wrapper.js'

const [KEY, VALUE] = [slot('record', 0), slot('record', 1)]

/**
 * A plain object, a Map, Headers or the like whose every key and value match.
 * @example
 * expect({ en: 'Hello', fr: 'Salut' }).toMatchPattern(P.record(/^[a-z]{2}$/, String))
 */
export function record<const Key, const Value>(
  ...args: [key: Key, value: Value]
): Matcher<Entries<Key, Value>, Gathered<BoundBy<Key> | BoundBy<Value>>> {
  return form({
    name: 'record',
    args,
    parameters: [ITEM_PATTERN, ITEM_PATTERN],
    node(site, pattern) {
      requireCount(site, args, 2, 2, 'P.record(key, value)')
      return new RecordNode(pattern, new EntryNode(site.inside(KEY).node(args[0]), site.inside(VALUE).node(args[1])))
    },
  })
}

/** One entry of a record. It is a function so that a getter runs, and throws, at the entry's own path. */
interface RecordEntry {
  readonly key: unknown
  readonly read: () => unknown
}

class EntryNode extends Compound {
  constructor(
    readonly key: Node,
    readonly value: Node,
  ) {
    super(value.pattern, joinUses(key.uses, value.uses))
  }

  override test({ key, read }: RecordEntry, run: Run): boolean {
    return this.key.test(key, run) && this.value.test(read(), run)
  }

  split({ key, read }: RecordEntry): readonly Part[] {
    return [
      { slot: KEY, node: this.key, value: key },
      { slot: VALUE, node: this.value, value: read() },
    ]
  }

  /** It takes any value, and leaves the rest to its parts. */
  looksFor(): undefined {
    return undefined
  }

  frame(): Frame {
    return NO_FRAME
  }
}

class RecordNode extends Node {
  constructor(
    pattern: unknown,
    private readonly entry: EntryNode,
  ) {
    super(pattern, entry.uses)
  }

  private members(value: unknown): Members | undefined {
    const part = (key: unknown, read: () => unknown, step: Step): Part => ({
      slot: TRANSPARENT,
      node: this.entry,
      value: { key, read },
      step,
    })
    if (isPlainObject(value)) {
      const keys = ownKeys(value)
      const at = (index: number): Part =>
        part(keys[index], () => value[keys[index] as PropertyKey], keys[index] as PropertyKey)
      return { length: keys.length, at }
    }
    const entries = isObject(value) ? classify(value).entries?.(value) : undefined
    if (entries) return this.members(Object.fromEntries(entries))
    if (!isMap(value)) return undefined
    const keys = [...value.keys()]
    return {
      length: keys.length,
      at: (index) => part(keys[index], () => value.get(keys[index]), { mapKey: keys[index] }),
    }
  }

  test(value: unknown, run: Run): boolean {
    const members = this.members(value)
    if (!members) return this.verdictOnWrongKind(value, run)
    run.budget.spend(4 * members.length)
    for (let index = 0; index < members.length; index++) {
      const { value: entry, step } = members.at(index)
      try {
        if (!this.entry.test(entry as RecordEntry, run)) return false
      } catch (error) {
        throw within(error, step)
      }
    }
    return true
  }

  override looksFor(): Sought {
    return { wanted: 'fields' }
  }

  override *ways(value: unknown, env: Env, run: Run, at: Place | undefined): Ways {
    const members = this.members(value)
    yield* members ? everyMember(members, this.uses.binds, env, run, at) : super.ways(value, env, run, at)
  }

  *explain(value: unknown, env: Env, run: Run, at: Place): Explaining {
    const members = this.members(value)
    if (!members) return wrongKind(this.pattern, value, 'a plain object or Map')
    const { entries, failing, unlisted } = yield* explainMembers(members, env, run, at)
    const flattened = entries.flatMap(({ failure, step, alike }): Entry[] => {
      if (!failure || !isOutline(failure)) return [{ slot: VALUE, pattern: this.entry.pattern, step, alike, failure }]
      return failure.entries.map((entry) => {
        const isKey = entry.slot === KEY
        return { ...entry, step, alike, isKey, remark: isKey && entry.failure ? 'this is the key' : undefined }
      })
    })
    return outline(
      {
        ...callFrame('record', 'items'),
        isPartial: true,
        note: failingNote(failing, members.length, 'entry', 'entries'),
      },
      flattened,
      unlisted,
    )
  }
}
