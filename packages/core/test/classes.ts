// Generated classes, and a plain walk over what a test could read from their instances. Nothing here calls patma.
import * as fc from 'fast-check'

/** Each makes a class with one way to keep a value, on top of another class. `held` is what the constructor was given. */
const WAYS = {
  field: (Base, held, name) =>
    class extends Base {
      constructor() {
        super()
        Object.defineProperty(this, name, { value: held(), enumerable: true, configurable: true })
      }
    },
  'a field with an underscore': (Base, held, name) =>
    class extends Base {
      [`_${name}`] = held()
    },
  'a private field': (Base, held, name) =>
    class extends Base {
      #held = held()
      get [name]() {
        return this.#held
      }
    },
  'a getter that may throw': (Base, held, name) =>
    class extends Base {
      #held = held()
      get [name]() {
        if (this.#held === null) throw new Error('none')
        return this.#held
      }
    },
  'a getter that always throws': (Base, _, name) =>
    class extends Base {
      get [name]() {
        throw new RangeError('never')
      }
    },
  'a getter that caches': (Base, held, name) =>
    class extends Base {
      #held = held()
      get [name]() {
        this[`_${name}Cache`] ??= [this.#held]
        return this[`_${name}Cache`]
      }
    },
  'a getter that joins two fields': (Base, held, name) =>
    class extends Base {
      [`_${name}Letters`] = typeof held() === 'string' ? [...held()] : []
      get [name]() {
        return this[`_${name}Letters`].join('')
      }
    },
  'a WeakMap behind a method': (Base, held, name) => {
    const states = new WeakMap()
    const stateOf = (holder) => states.get(holder) ?? 'none'
    return class extends Base {
      constructor() {
        super()
        states.set(this, held())
      }
      [`${name}Of`]() {
        return stateOf(this)
      }
      get [name]() {
        return this[`${name}Of`]()
      }
    }
  },
  'an own getter that is not enumerable': (Base, held, name) =>
    class extends Base {
      constructor() {
        super()
        const kept = held()
        Object.defineProperty(this, name, { get: () => kept, configurable: true })
      }
    },
  'a getter that makes a wrapper': (Base, held, name) => {
    class Wrapper {
      #held
      constructor(kept) {
        this.#held = kept
      }
      get inner() {
        return this.#held
      }
    }
    return class extends Base {
      #held = held()
      get [name]() {
        return new Wrapper(this.#held)
      }
    }
  },
  'a getter that makes instances without end': (Base, held, name) => {
    class Endless {
      constructor(kept) {
        this.kept = kept
      }
      get next() {
        return new Endless(this.kept)
      }
    }
    return class extends Base {
      #held = held()
      get [name]() {
        return new Endless(this.#held)
      }
    }
  },
  'a box': (Base, held) =>
    class extends Base {
      #held = held()
      get value() {
        return this.#held
      }
    },
  toJSON: (Base, held, name) =>
    class extends Base {
      #held = held()
      toJSON() {
        return { [name]: this.#held }
      }
    },
  'a toJSON that gives one value': (Base, held) =>
    class extends Base {
      #held = held()
      toJSON() {
        return this.#held
      }
    },
  'a private field behind a method': (Base, held, name) =>
    class extends Base {
      #held = held();
      [`${name}Of`]() {
        return this.#held
      }
    },
  'a chain whose last getter throws': (Base, _, name) => {
    class Link {
      kind = 'link'
      #next
      constructor(next) {
        this.#next = next
      }
      get next() {
        if (!this.#next) throw new RangeError('the end')
        return this.#next
      }
    }
    return class extends Base {
      [`${name}Chain`] = new Link(new Link())
    }
  },
  equals: (Base) =>
    class extends Base {
      equals() {
        return true
      }
    },
}

/** These show nothing of what they are given. */
const QUIET_WAYS = ['a private field behind a method', 'a chain whose last getter throws']

const BASES = { Object, Error, Date, Map, Set, Array }

/**
 * A plan is a tree of data, from which `builder` makes a value. Its leaves are numbers that stand for texts.
 * With `isForEquality` it leaves out what the table of kinds has its own rules for.
 */
export function plans(isForEquality, hasQuietWays = false) {
  const leftOut = [...(isForEquality ? ['equals'] : []), ...(hasQuietWays ? [] : QUIET_WAYS)]
  const ways = Object.keys(WAYS).filter((way) => !leftOut.includes(way))
  const name = fc.constantFrom('a', 'b', 'password')
  return fc.letrec((tie) => ({
    plan: fc.oneof(
      { maxDepth: 3, depthSize: 'medium' },
      fc.record({ leaf: fc.nat(3) }),
      { weight: 4, arbitrary: tie('instance') },
      fc.record({ items: fc.array(tie('plan'), { maxLength: 2 }) }),
      fc.record({ key: name, inner: tie('plan') }),
    ),
    instance: fc.record({
      base: fc.constantFrom('Object', 'Object', 'Object', ...(isForEquality ? [] : Object.keys(BASES))),
      members: fc.array(fc.record({ way: fc.constantFrom(...ways), name, inner: tie('plan') }), {
        minLength: 1,
        maxLength: 3,
      }),
    }),
  })).plan
}

/** Gives a function that makes the plan's value from some leaves. All that it makes are of the same classes. */
export function builder(plan) {
  if ('leaf' in plan) return (leaves) => leaves[plan.leaf]
  if (plan.items) {
    const items = plan.items.map(builder)
    return (leaves) => items.map((make) => make(leaves))
  }
  if (plan.key) {
    const make = builder(plan.inner)
    return (leaves) => ({ [plan.key]: make(leaves) })
  }
  const inners = plan.members.map(({ inner }) => builder(inner))
  let given = []
  const Class = plan.members.reduce(
    (Base, { way, name }, at) => WAYS[way](Base, () => given[at], name),
    BASES[plan.base],
  )
  return (leaves) => {
    given = inners.map((make) => make(leaves))
    return new Class()
  }
}

const THREW = 'it threw'

function tried(action) {
  try {
    return action()
  } catch {
    return THREW
  }
}

/** Each public field and getter with what it gives, leaving out the members of the built-in classes. */
function publicMembers(object) {
  const names = new Set(Object.getOwnPropertyNames(object))
  const builtIns = Object.values(BASES).map(({ prototype }) => prototype)
  for (let owner = Object.getPrototypeOf(object); !builtIns.includes(owner); owner = Object.getPrototypeOf(owner))
    for (const [name, { get }] of Object.entries(Object.getOwnPropertyDescriptors(owner))) if (get) names.add(name)
  return [...names].filter((name) => !/^[_$]|^stack$/.test(name)).map((name) => [name, tried(() => object[name])])
}

/** All that is public in the value, as nested pairs. It follows the endless `next` for one level. */
function publicView(value, mayGoOn = true) {
  if (typeof value !== 'object' || value === null) return value
  const members = publicMembers(value).filter(([name, inner]) => inner !== THREW && (mayGoOn || name !== 'next'))
  return Object.fromEntries(members.map(([name, inner]) => [name, publicView(inner, name !== 'next')]))
}

/** The value's JSON, and then what its public members give, as one text. */
export function allThatShows(value) {
  return `${tried(() => JSON.stringify(value))}\n${JSON.stringify(publicView(value))}`
}

/** The instances with no fields that stored fields lead to, by names that `isFollowed`. With `byJson`, so does `toJSON`. */
export function fieldlessIn(value, isFollowed, byJson = false) {
  if (typeof value !== 'object' || value === null) return []
  const keys = Object.keys(value)
  const parts = [...keys.filter(isFollowed).map((key) => value[key]), byJson && value.toJSON?.()]
  const inside = parts.flatMap((part) => fieldlessIn(part, isFollowed, byJson))
  return keys.length === 0 && !Array.isArray(value) ? [value, ...inside] : inside
}

/** Whether its class gives no way to read it, but for methods. */
export function showsNothing(instance) {
  const own = Object.getOwnPropertyNames(instance)
  return !instance.toJSON && publicMembers(instance).every(([name]) => own.includes(name))
}
