/** The value as JSON would carry it. Of `undefined` or a function it carries nothing. */
export function serialize(value: unknown): unknown {
  const text: string | undefined = JSON.stringify(value)
  return text === undefined ? undefined : JSON.parse(text)
}
