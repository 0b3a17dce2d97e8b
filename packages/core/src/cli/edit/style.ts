// How a file is written, so that what is added to it looks the same.
import { nodesIn, type SourceFile } from '../../source/source.entry.js'
import { type Binding, bindingIn, shadowedIn } from './binding.js'
import type { TestScope } from './read-imports.js'

export interface Style {
  readonly quote: string
  /** One level of indentation. */
  readonly step: string
  readonly newline: string
  readonly semicolon: string
  readonly isTypeScript: boolean
  readonly binding: Binding
  readonly shadowed: ReadonlySet<string>
}

function mostCommon(choices: readonly string[], fallback: string): string {
  const counts = new Map([[fallback, 0]])
  for (const choice of choices) counts.set(choice, (counts.get(choice) ?? 0) + 1)
  return [...counts].reduce((best, each) => (each[1] > best[1] ? each : best))[0]
}

export function styleOf(file: SourceFile, scope: TestScope = file.program): Style {
  const { text, path } = file
  const nodes = nodesIn(file.program)
  const attributes = new Set(nodes.map((node) => node.type === 'JSXAttribute' && node.value))
  const strings = nodes.filter((node) => node.type === 'StringLiteral' && !attributes.has(node))
  const statements = nodes.filter(({ type }) => type === 'ExpressionStatement' || type === 'ImportDeclaration')
  const indents = text.match(/^[ \t]*(?=[^\s*])/gm) ?? []
  const steps = indents.map((indent, line) => indent.slice(indents[line - 1]?.length)).filter(Boolean)
  return {
    quote: mostCommon(
      strings.map((node) => file.textOf(node).charAt(0)),
      "'",
    ),
    step: mostCommon(steps, '  '),
    newline: mostCommon(text.match(/\r?\n/g) ?? [], '\n'),
    semicolon: mostCommon(
      statements.map((node) => (file.textOf(node).endsWith(';') ? ';' : '')),
      '',
    ),
    isTypeScript: /\.[cm]?tsx?$/.test(path),
    binding: bindingIn(file, scope, nodes),
    shadowed: shadowedIn(file, nodes),
  }
}
