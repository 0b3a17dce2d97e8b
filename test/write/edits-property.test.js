// Files in many styles are edited by inline shapes and by `patma write`. TypeScript's parser, which shares nothing
// with patma's own check, then shows that nothing else changed. SEED and FILES search further.
import { createRequire } from 'node:module'
import { expect, test } from 'vitest'
import { RunnerProject } from '../support/runners.js'
import { PRETTIER_CONFIGS, styledFiles } from '../support/styled-files.js'
import { leftIn, write } from '../support/write.js'

const ts = createRequire(import.meta.url)('typescript-5')

function childrenOf(node) {
  const children = []
  node.forEachChild((child) => void children.push(child))
  return children
}

const nodesIn = (node) => [node, ...childrenOf(node).flatMap(nodesIn)]
const matcherOf = (node) =>
  ts.isCallExpression(node) && /^to\w+(Pattern|Snapshot)$/.exec(node.expression.name?.text)?.[0]
const isP = (node) => (ts.isImportSpecifier(node) || ts.isBindingElement(node)) && node.name.text === 'P'

/** The syntax tree as nested lists, without patterns, the texts of shapes, parentheses or the name `P`. */
function treeOf(node) {
  if (ts.isParenthesizedExpression(node)) return treeOf(node.expression)
  if (matcherOf(node)) {
    const pins = matcherOf(node).endsWith('Snapshot')
      ? node.arguments.filter((each) => !ts.isStringLiteralLike(each))
      : []
    return [node.expression, ...pins].map(treeOf)
  }
  const children = childrenOf(node).filter((child) => !isP(child) && !ts.isEmptyStatement(child))
  return [ts.SyntaxKind[node.kind], node.text ?? node.operator ?? '', ...children.map(treeOf)]
}

/** An import of patma is its module and its other names, whichever way it is written. */
function statementOf(statement) {
  const nodes = nodesIn(statement)
  const source = nodes.find((node) => ts.isStringLiteral(node) && node.text.startsWith('@patma/'))?.text
  const words = nodes.filter((node) => ts.isIdentifier(node) && node.text !== 'P' && node.text !== 'require')
  const literals = nodes.filter(ts.isLiteralExpression)
  return source ? [...literals, ...words].map(({ text }) => text) : treeOf(statement)
}

function commentsOf(node, file) {
  const children = node.getChildren(file).filter((child) => !ts.isJSDoc(child))
  if (children.length > 0) return children.flatMap((child) => commentsOf(child, file))
  const trivia = file.text.slice(node.pos, node.getStart(file))
  return node.kind === ts.SyntaxKind.SyntaxList ? [] : (trivia.match(/\/\/[^\r\n]*[^\s]|\/\*.*?\*\//gs) ?? [])
}

/** The text without what may change: the arguments, or with Prettier the statement, unless that is ignored. */
function restOf(file, hasPrettier) {
  const spans = nodesIn(file)
    .filter(matcherOf)
    .map((call) => {
      const statement = ts.findAncestor(call, ts.isExpressionStatement)
      const mayBeFormatted = hasPrettier && !/\bignored\b/.test(statement.getText())
      return mayBeFormatted ? [statement.getStart(), statement.expression.end] : [call.arguments.pos, call.end]
    })
  const rest = spans.reduceRight((text, [start, end]) => `${text.slice(0, start)}…${text.slice(end)}`, file.text)
  // Prettier adds or drops the statement's semicolon, and spaces the comments before it.
  return hasPrettier ? rest.replace(/…(\s|;|\/\/[^\r\n]*|\/\*.*?\*\/)*/gs, '…') : rest
}

/** What `after` has in addition, if it is `before` with one insertion. */
function insertionIn(before, after) {
  let at = 0
  while (at < before.length && before[at] === after[at]) at++
  const length = after.length - before.length
  return after.slice(0, at) + after.slice(at + length) === before ? after.slice(at, at + length) : undefined
}

function expectOnlyEdits(path, ...texts) {
  const [before, after] = texts.map((text) => ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true))
  const context = `${path}\n${texts.join('\n--- became ---\n')}\n`
  expect(after.parseDiagnostics, context).toEqual([])

  const statementsOf = ({ statements }) => statements.filter((each) => !ts.isEmptyStatement(each))
  const isAdded = (statement) =>
    statementsOf(after).length > statementsOf(before).length &&
    nodesIn(statement).some(isP) &&
    statementOf(statement).length === 1
  const others = statementsOf(after).filter((statement) => !isAdded(statement))
  expect(others.map(statementOf), context).toEqual(statementsOf(before).map(statementOf))
  expect(commentsOf(after, after).sort(), context).toEqual(commentsOf(before, before).sort())

  const hasPrettier = !path.startsWith('plain')
  expect(insertionIn(restOf(before, hasPrettier), restOf(after, hasPrettier)), context).toMatch(/\bP\b/)
  expect(after.text, context).not.toMatch(/@ts-expect-error\s+(import|const) \{ P \}/)
  expect(after.text, context).not.toMatch(before.text.includes('\r') ? /(?<!\r)\n/ : /\r/)
}

test('every call is written, and nothing else changes', async () => {
  const files = await styledFiles(Number(process.env.FILES ?? 60), Number(process.env.SEED ?? 634))
  const project = new RunnerProject('vitest4', {
    ...files,
    ...PRETTIER_CONFIGS,
    'vitest.config.mjs': `export default {
      test: { globals: true, setupFiles: ['@patma/vitest'], isolate: false, maxWorkers: 1 },
    }`,
  }).link('test', ['prettier'])

  // The runner writes the inline shapes of half the files, and the command writes the rest.
  await project.run(Object.keys(files).filter((_, at) => at % 2 === 0))
  const { code, output } = await write(project, ['--yes', '--fix', '--runs=1'])
  expect(leftIn(output)).toEqual([])
  for (const [path, text] of Object.entries(files)) expectOnlyEdits(path, text, project.read(path))
  expect(code, output.slice(output.indexOf('Last run'))).toBe(0)
})
