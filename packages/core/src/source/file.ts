import { type ParseError, type ParseResult, type ParserPlugin, parse } from '@babel/parser'
import type { Comment, Node, Program } from '@babel/types'

/** Both are counted from 1, as in a stack trace. A column counts UTF-16 units, and not the BOM. */
export interface Position {
  readonly line: number
  readonly column: number
}

const BOM = '\uFEFF'

/** A file that parses. `text` is all of it, BOM and line endings included, and every offset is into that. */
export class SourceFile {
  /** The text with spaces in place of its comments, so that a search for a bracket or comma finds only code. */
  readonly code: string
  private readonly lineStarts: readonly number[]

  constructor(
    readonly path: string,
    readonly text: string,
    readonly program: Program,
    readonly comments: readonly Comment[],
  ) {
    let code = ''
    for (const comment of comments) code += text.slice(code.length, startOf(comment)) + ' '.repeat(lengthOf(comment))
    this.code = code + text.slice(code.length)
    const ends = [...text.matchAll(/\r\n|[\n\r\u2028\u2029]/g)].map((end) => end.index + end[0].length)
    this.lineStarts = [text.startsWith(BOM) ? 1 : 0, ...ends]
  }

  /** Nothing, if the file has no such place. */
  offsetAt({ line, column }: Position): number | undefined {
    const offset = (this.lineStarts[line - 1] ?? Number.NaN) + column - 1
    return column > 0 && offset < (this.lineStarts[line] ?? this.text.length + 1) ? offset : undefined
  }

  positionAt(offset: number): Position {
    const line = this.lineStarts.findLastIndex((start) => start <= offset) + 1
    return { line, column: offset - (this.lineStarts[line - 1] as number) + 1 }
  }

  textOf(node: Node | Comment): string {
    return this.text.slice(startOf(node), endOf(node))
  }

  /** Where the statement ends, without its semicolon. That can be lines away, as the first character of `;[a] = b`. */
  endBeforeSemicolon(statement: Node): number {
    const end = endOf(statement)
    return this.code[end - 1] === ';' ? this.code.slice(0, end - 1).trimEnd().length : end
  }

  /** Where a member of a list ends, with any parentheses around it. `limit` is the next member or the closing bracket. */
  endWithParentheses(member: Node, limit: number): number {
    return endOf(member) + this.code.slice(endOf(member), limit).lastIndexOf(')') + 1
  }
}

export const startOf = (node: Node | Comment): number => node.start as number
export const endOf = (node: Node | Comment): number => node.end as number
const lengthOf = (comment: Comment): number => endOf(comment) - startOf(comment)

/** The line that holds the offset, up to it. */
export function lineBefore(file: SourceFile, offset: number): string {
  return file.text.slice(offset - file.positionAt(offset).column + 1, offset)
}

export function indentationAt(file: SourceFile, offset: number): string {
  return /^[ \t]*/.exec(lineBefore(file, offset))?.[0] ?? ''
}

export const isNode = (value: unknown): value is Node => typeof (value as Node | undefined)?.type === 'string'

/** Every failure walks its file's tree, and `flat` would take most of that time. */
export function childrenOf(node: Node): Node[] {
  const children: Node[] = []
  for (const value of Object.values(node)) {
    if (isNode(value)) children.push(value)
    else if (Array.isArray(value)) for (const item of value) if (isNode(item)) children.push(item)
  }
  return children
}

/** The node and all that is inside it, each before its children. */
export function nodesIn(node: Node): Node[] {
  const nodes: Node[] = []
  const pending = [node]
  for (let next = pending.pop(); next; next = pending.pop()) {
    nodes.push(next)
    for (const child of childrenOf(next).reverse()) pending.push(child)
  }
  return nodes
}

/** The syntaxes that a file of this name may be in, the likeliest first. */
function dialectsOf(path: string): ParserPlugin[][] {
  const tsx: ParserPlugin[] = ['typescript', 'jsx']
  const languages: ParserPlugin[][] = /\.[cm]?ts$/.test(path)
    ? [['typescript'], tsx]
    : path.endsWith('.tsx')
      ? [tsx]
      : [['jsx', 'flow'], tsx]
  return (['decorators-legacy', 'decorators'] as const).flatMap((decorators) =>
    languages.map((language) => [...language, decorators]),
  )
}

const IN_EVERY_DIALECT: ParserPlugin[] = ['decoratorAutoAccessors', 'deferredImportEvaluation', 'sourcePhaseImports']

/**
 * Babel objects to some JSX and TypeScript that a runner's compiler accepts, such as `<p>a > b</p>`, `module A {}`, or
 * `export @d class` together with decorators on parameters. It still gives the whole tree for them.
 */
const isHarmless = ({ syntaxPlugin, reasonCode }: ParseError & { syntaxPlugin?: string }): boolean =>
  syntaxPlugin === 'jsx' || syntaxPlugin === 'typescript' || reasonCode === 'UnsupportedParameterDecorator'

/** Babel cannot read `import a from 'a' assert {}`, which compilers still accept. The new keyword moves no offset. */
const withImportAttributes = (text: string): string => text.replace(/(?<=['"]\s*)assert(?=\s*\{)/g, 'with  ')

/** Parses JavaScript, TypeScript, JSX or Flow, going by the path. Nothing, if the text is none of them. */
export function parseSource(path: string, text: string): SourceFile | undefined {
  const code = text.replace(/^\uFEFF#!/, ' //')
  // A parser that recovers from errors never falls back to a script, which may use `with` or `010`.
  const tree =
    treeOf(path, code, 'unambiguous') ??
    treeOf(path, code, 'script') ??
    treeOf(path, withImportAttributes(code), 'unambiguous')
  return tree && new SourceFile(path, text, tree.program, tree.comments ?? [])
}

function treeOf(path: string, code: string, sourceType: 'unambiguous' | 'script'): ParseResult | undefined {
  for (const plugins of dialectsOf(path)) {
    try {
      const tree = parse(code, {
        plugins: [...plugins, ...IN_EVERY_DIALECT],
        errorRecovery: true,
        createImportExpressions: false,
        sourceType,
        allowAwaitOutsideFunction: true,
        allowReturnOutsideFunction: true,
        allowUndeclaredExports: true,
        attachComment: false,
      })
      if (tree.errors.every(isHarmless)) return tree
    } catch {
      // It may be in the next dialect.
    }
  }
  return undefined
}
