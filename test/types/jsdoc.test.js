import { createRequire } from 'node:module'
import { expect, test } from 'vitest'
import { RunnerProject } from '../support/runners.js'
import { Editor } from '../support/typescript.js'

const ts = createRequire(import.meta.url)('typescript-5')

/** Each variable holds public names: all its members, or those of the runner's that patma declares. */
const HOLDERS = `import * as core from '@patma/core'
  import * as matchers from '@patma/core/matchers'
  import * as jestAdapter from '@patma/jest'
  import * as vitestAdapter from '@patma/vitest'
  import { expect as jestExpect } from '@jest/globals'
  import { expect as vitestExpect } from 'vitest'
  export { core, matchers, jestAdapter, vitestAdapter, jestExpect, vitestExpect }
  export const P = core.P
  export const cases = core.match(1)
  export const jestAssertion = jestExpect(1)
  export const vitestAssertion = vitestExpect(1)`

test('an editor shows a description and an example for every public name', () => {
  const project = new RunnerProject('jest30', { 'a.mts': HOLDERS }).link('test/runners/vitest4', ['vitest'])
  const program = new Editor(project, ['a.mts']).service.getProgram()
  const checker = program.getTypeChecker()
  const resolve = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol)
  const membersOf = (symbol) =>
    symbol.flags & ts.SymbolFlags.Module
      ? checker.getExportsOfModule(symbol)
      : checker.getTypeOfSymbol(symbol).getProperties()
  const isOurs = (symbol) => symbol.declarations?.some((node) => node.getSourceFile().fileName.includes('/@patma/'))
  const isDocumented = (symbol) =>
    symbol.getDocumentationComment(checker).length > 0 &&
    symbol.getJsDocTags(checker).some(({ name }) => name === 'example')

  const holders = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(project.path('a.mts'))))
  const names = holders.flatMap((holder) =>
    membersOf(resolve(holder))
      .filter((member) => isOurs(resolve(member)))
      .map((member) => ({ name: `${holder.name}.${member.name}`, symbol: resolve(member) })),
  )

  expect(new Set(names.map(({ name }) => name.split('.')[0])).size).toBe(holders.length)
  expect(names.filter(({ symbol }) => !isDocumented(symbol)).map(({ name }) => name)).toEqual([])
})
