import { type ParserPlugin, parse } from '@babel/parser'
import type { Node, Program } from '@babel/types'

/** Both are counted from 1, as in a stack trace. A column counts UTF-16 units, and not the BOM. */
export interface Position {
  readonly line: number
  readonly column: number
}

const BOM = '\uFEFF'

/** A file that parses. `text` is all of it, BOM and line endings included, and every offset is into that. */
export class SourceFile {
  private readonly lineStarts: readonly number[]

  constructor(
    readonly path: string,
    readonly text: string,
    readonly program: Program,
  ) {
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

  textOf(node: Node): string {
    return this.text.slice(startOf(node), endOf(node))
  }
}

export const startOf = (node: Node): number => node.start as number
export const endOf = (node: Node): number => node.end as number

export function childrenOf(node: Node): Node[] {
  return Object.values(node)
    .flat()
    .filter((child) => typeof child?.type === 'string')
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
    languages.map((language): ParserPlugin[] => [...language, decorators, 'decoratorAutoAccessors']),
  )
}

/** Parses JavaScript, TypeScript, JSX or Flow, going by the path. Nothing, if the text is none of them. */
export function parseSource(path: string, text: string): SourceFile | undefined {
  for (const plugins of dialectsOf(path)) {
    try {
      const { program } = parse(text.replace(/^\uFEFF#!/, ' //'), {
        plugins: [...plugins, 'deprecatedImportAssert'],
        sourceType: 'unambiguous',
        allowAwaitOutsideFunction: true,
        allowReturnOutsideFunction: true,
        allowUndeclaredExports: true,
        attachComment: false,
      })
      return new SourceFile(path, text, program)
    } catch {
      // It may be in the next dialect.
    }
  }
  return undefined
}
