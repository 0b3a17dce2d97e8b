/** Stored text that cannot be read as a pattern. */
export class ShapeSyntaxError extends Error {
  constructor(
    reason: string,
    readonly offset: number,
  ) {
    super(reason)
  }
}

const SPACE = /\s+/y
const COMMENT = /\/\/.*|\/\*[\s\S]*?\*\//y
const WORD = /[\p{ID_Start}_$][\p{ID_Continue}$]*/uy
const NUMBER =
  /0[xX][\da-fA-F_]+n?|0[oO][0-7_]+n?|0[bB][01_]+n?|\d[\d_]*n|(?:\d[\d_]*(?:\.[\d_]*)?|\.\d[\d_]*)(?:[eE][+-]?\d+)?/y
const ESCAPE = /\\(?:u\{([\da-fA-F]{1,6})\}|u([\da-fA-F]{4})|x([\da-fA-F]{2})|(\r\n|[^ux1-9]))/y
const SHORT_ESCAPES = new Map(
  Object.entries({ n: '\n', r: '\r', t: '\t', b: '\b', f: '\f', v: '\v', 0: '\0', '\n': '', '\r\n': '' }),
)

/** Reads the words, literals and comments of a small part of JavaScript. */
export class Scanner {
  offset = 0
  private comments: { readonly text: string; readonly startsLine: boolean }[] = []

  constructor(private readonly text: string) {}

  fail(reason: string, offset = this.offset): never {
    throw new ShapeSyntaxError(reason, offset)
  }

  /** The next character that matters, or `''` at the end. */
  peek(): string {
    let startsLine = this.offset === 0
    for (;;) {
      if (this.read(SPACE)?.[0].includes('\n')) startsLine = true
      const comment = this.read(COMMENT)
      if (!comment) break
      this.comments.push({ text: comment[0].replaceAll('\r', '').trimEnd(), startsLine })
    }
    if (this.text.startsWith('/*', this.offset)) this.fail('this comment is never closed')
    return this.text.charAt(this.offset)
  }

  /** Takes the comments passed so far: all, or only those that end the line of what came before. */
  takeComments(which: 'all' | 'beside'): string[] {
    this.peek()
    const firstOwnLine = which === 'all' ? -1 : this.comments.findIndex((comment) => comment.startsLine)
    return this.comments
      .splice(0, firstOwnLine < 0 ? this.comments.length : firstOwnLine)
      .map((comment) => comment.text)
  }

  skip(character: string): boolean {
    if (this.peek() !== character) return false
    this.offset++
    return true
  }

  word(): string | undefined {
    this.peek()
    return this.read(WORD)?.[0]
  }

  number(): number | bigint | undefined {
    this.peek()
    const start = this.offset
    const digits = this.read(NUMBER)?.[0].replaceAll('_', '')
    if (digits === undefined) return undefined
    if (Number.isNaN(Number(digits.replace(/n$/, '')))) this.fail('this is not a number', start)
    return digits.endsWith('n') ? BigInt(digits.slice(0, -1)) : Number(digits)
  }

  string(): string | undefined {
    const mark = this.peek()
    if (mark !== '"' && mark !== "'" && mark !== '`') return undefined
    const start = this.offset++
    let value = ''
    for (let character = this.text[this.offset]; character !== mark; character = this.text[this.offset]) {
      if (character === undefined || character === '\n') this.fail('this string is never closed', start)
      if (mark === '`' && this.text.startsWith('${', this.offset)) this.fail('a string cannot hold code')
      value += character === '\\' ? this.escape() : this.text[this.offset++]
    }
    this.offset++
    return value
  }

  regex(): RegExp | undefined {
    if (this.peek() !== '/') return undefined
    const start = this.offset++
    let isInClass = false
    for (let character = this.text[this.offset]; character !== '/' || isInClass; character = this.text[this.offset]) {
      if (character === undefined || character === '\n') this.fail('this regular expression is never closed', start)
      isInClass = character === '[' || (isInClass && character !== ']')
      this.offset += character === '\\' ? 2 : 1
    }
    const source = this.text.slice(start + 1, this.offset++)
    const flags = this.read(WORD)?.[0]
    try {
      return new RegExp(source, flags)
    } catch {
      return this.fail('this regular expression is not valid', start)
    }
  }

  private escape(): string {
    const start = this.offset
    const [, long, short, byte, character] = this.read(ESCAPE) ?? this.fail('this escape is not valid')
    if (character !== undefined) return SHORT_ESCAPES.get(character) ?? character
    const codePoint = Number.parseInt(long ?? short ?? byte ?? '', 16)
    return codePoint <= 0x10ffff ? String.fromCodePoint(codePoint) : this.fail('this escape is not valid', start)
  }

  private read(token: RegExp): RegExpExecArray | undefined {
    token.lastIndex = this.offset
    const found = token.exec(this.text) ?? undefined
    if (found) this.offset += found[0].length
    return found
  }
}
