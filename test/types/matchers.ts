// Compiled once for each runner, below a line that provides `expect` and `P`.
export async function usage<Value, Generic>(value: Value, pattern: Generic): Promise<void> {
  expect(value).toMatchPattern(pattern)
  expect({ id: 1 }).not.toMatchPattern({ id: P.uuid })
  await expect(Promise.resolve(1)).resolves.toMatchPattern(Number)
  await expect(Promise.reject(1)).rejects.not.toMatchPattern(String)
  expect({ a: 1, b: 2, c: 3 }).toEqual({
    a: expect.toMatchPattern(Number),
    b: expect.not.toMatchPattern(String),
    c: P.integer,
  })
  expect((_id: number) => {}).toHaveBeenCalledWith(P.integer)
  expect(value).toMatchShapeSnapshot({ status: 'paid' })
  expect(value).toMatchInlineShapeSnapshot('Number')
  expect(value).toMatchInlineShapeSnapshot({ a: 1 }, '{ a: Number }')
  expect(value).toHaveBeenCalledWithPattern({ id: P.uuid }, P.rest)
  expect(value).not.toHaveBeenLastCalledWithPattern()
  expect(value).toHaveBeenNthCalledWithPattern(2, { id: P.uuid })
  // @ts-expect-error: the call's number comes first
  expect(value).toHaveBeenNthCalledWithPattern({ id: P.uuid })
  expect(() => {}).toThrowPattern(P.instance(SyntaxError, { line: 3 }))
  await expect(Promise.reject(1)).rejects.toThrowPattern({ code: 'ENOENT' })
  // `patma write` fills these in, and ts-jest runs only what compiles.
  expect(value).toMatchPattern()
  expect(() => {}).toThrowPattern()
  // @ts-expect-error: so the matchers are not just `any`
  expect(value).toMatchPatern(1)
}

// The keys that an editor offers are no rule: any pattern compiles for any value.
interface Tree {
  id: number
  children: Tree[]
}
type Json = string | number | null | Json[] | { [key: string]: Json }
export function anything<Value extends Tree, Given extends unknown[]>(
  tree: Tree,
  value: Value,
  given: Given,
  json: Json,
  body: unknown,
): void {
  expect(tree).toMatchPattern({ id: 'seven', password: P.absent, children: P.each({ id: P.uuid, other: [1] }) })
  expect(tree).toMatchPattern(P.or(null, P.exact({ other: P.when((other) => other.length > 0) })))
  expect(tree).toMatchPattern({ id: (id: string) => id, children: { length: 1 } })
  expect(tree).toMatchPattern(body)
  expect(tree).toMatchPattern(console.log())
  expect(value).toMatchPattern({ id: String, children: P.unordered(given), other: P.or(...given) })
  expect(value).toHaveBeenCalledWithPattern(...given)
  expect(json).toMatchPattern({ a: P.each({ b: [{ c: Date }] }) })
  expect(body).toMatchPattern({ id: Number })
  expect(JSON.parse('1')).toMatchPattern({ id: P.each({ id: Number }) })
  expect(null).toMatchPattern(undefined)
  expect(tree).toMatchPattern({
    children: [
      {
        limit: 1,
        asymmetricMatch(id: number): boolean {
          return id > this.limit
        },
      },
    ],
  })
  expect.extend({ toMatchPattern: (_received: unknown, _pattern: unknown) => ({ pass: true, message: () => '' }) })
  const assertions = [expect(tree)]
  assertions.push(expect({ ...tree, more: 1 }))
  for (const assertion of [expect(tree), expect(json).not]) assertion.toMatchPattern({ id: Number })
}
