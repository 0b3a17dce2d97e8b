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
