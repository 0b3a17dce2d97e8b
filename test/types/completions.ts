// biome-ignore-all format: one case a line
// Each comment stands where the cursor is, and lists the keys that an editor must offer there, and no others.
interface User {
  id: number
  born: Date
  home?: { city: string; geo: { lat: number; lon: number } } | null
  posts: { title: string; by: User }[]
}
type Tag = { label: string }
declare const user: User
declare const tags: Tag[]

expect(user).toMatchPattern({ /* born home id posts */ })
expect(user).not.toMatchPattern({ id: P.gt(0), /* born home posts */ })
expect(user).toMatchPattern({ home: { geo: { /* lat lon */ } } })
expect(user).toMatchPattern({ posts: [P.rest, { by: { posts: [{ by: { home: { /* city geo */ } } }] } }] })
expect(user).toMatchPattern(P.exact({ posts: P.each({ by: { home: P.optional(P.partial({ /* city geo */ })) } }) }))
expect(user).toMatchPattern({ home: P.nullable(P.capture('home', P.named('Home', { /* city geo */ }))) })
expect(user).toMatchPattern({ home: P.or(null, P.and(Object, { geo: { /* lat lon */ } })) })
expect(user).toMatchPattern({ home: P.where({ /* city geo */ }, () => true) })
expect(user).toMatchPattern({ home: P.withRest({ /* city geo */ }, P.any) })
expect(user).toMatchPattern({ home: P.lazy(() => ({ /* city geo */ })) })
expect(user).toMatchPattern({ home: P.not({ /* city geo */ }) })
expect(tags).toMatchPattern(P.each({ /* label */ }, { min: 1 }))
expect(tags).toMatchPattern([P.repeat(P.group({ /* label */ }, P.any))])
expect(tags).toMatchPattern(P.includes({ /* label */ }))
expect(tags).toMatchPattern(P.unordered([{ /* label */ }]))
expect(new Set(tags)).toMatchPattern(P.each({ /* label */ }))
expect(new Map([['a', { label: '' }]])).toMatchPattern(P.record(String, { /* label */ }))
expect({} as Record<string, Tag>).toMatchPattern({ any: { /* label */ } })
expect({} as Tag | { size: number }).toMatchPattern({ /* label size */ })
expect(Promise.resolve(user)).resolves.toMatchPattern({ posts: P.each({ /* by title */ }) })
expect(Promise.resolve(user)).resolves.not.toMatchPattern({ /* born home id posts */ })
expect(tags).toMatchShapeSnapshot([{ /* label */ }])
expect(tags).toMatchInlineShapeSnapshot([{ /* label */ }])
expect((_id: number, _tag: Tag) => {}).toHaveBeenCalledWithPattern(1, { /* label */ })
expect((_tag: Tag) => {}).toHaveBeenLastCalledWithPattern({ /* label */ })
expect((_tag: Tag) => {}).toHaveBeenNthCalledWithPattern(1, { /* label */ })
expect(() => {}).toThrowPattern({ /* cause message name stack */ })
expect(new Error()).toMatchPattern(P.instance(Error, { /* cause message name stack */ }))
