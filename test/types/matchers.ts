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
  // @ts-expect-error: the pattern is required
  expect(value).toMatchPattern()
  // @ts-expect-error: so the matchers are not just `any`
  expect(value).toMatchPatern(1)
}
