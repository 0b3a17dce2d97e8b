import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { Project, root } from './support/project.js'
import { RunnerProject } from './support/runners.js'
import { COMPILERS, compile } from './support/typescript.js'

const source = (file) => readFileSync(join(root, 'test/types', file), 'utf8')

/** Source for a pattern of the payload's own types, and for the payload's type. */
function sourcesOf(value) {
  if (value === null) return ['null', 'null']
  if (typeof value !== 'object') return [value.constructor.name, typeof value]
  if (Array.isArray(value))
    return value.length > 0
      ? sourcesOf(value[0]).map((item, side) => (side ? `(${item})[]` : `P.each(${item})`))
      : ['[]', 'unknown[]']
  const fields = Object.entries(value).map(([key, field]) =>
    sourcesOf(field).map((text) => `${JSON.stringify(key)}: ${text}`),
  )
  return [0, 1].map((side) => `{ ${fields.map((field) => field[side]).join(', ')} }`)
}

describe.each(Object.keys(COMPILERS))('TypeScript %s', (version) => {
  test('the core, from ESM and from CommonJS', async () => {
    const project = new Project({ 'core.mts': source('core.ts'), 'core.cts': source('core.ts') }).addPatma()
    expect(await compile(project, version, { lib: ['es2022'], declaration: true })).toBe('')
  })

  test('the largest webhook payload as a pattern', async () => {
    const payloads = createRequire(import.meta.url)('@octokit/webhooks-examples').flatMap((event) => event.examples)
    const [pattern, type] = sourcesOf(
      payloads.toSorted((a, b) => JSON.stringify(b).length - JSON.stringify(a).length)[0],
    )
    const project = new Project({
      'big.mts': `import { assertPattern, type Infer, matches, P, type Pattern } from '@patma/core'
        type Payload = ${type}
        const pattern = P.exact(${pattern})
        const checked = ${pattern} satisfies Pattern<Payload>
        declare const value: Infer<typeof pattern>
        declare const body: unknown
        const payload: Payload = value
        const id: number = assertPattern(body, P.and(pattern, { sender: { id: P.capture('id', Number) } })).id
        const login: string = matches(body, pattern) && matches(payload, checked) ? body.sender.login : ''`,
    }).addPatma()
    expect(await compile(project, version)).toBe('')
  })

  test('a misspelt key and a wrong literal have readable errors', async () => {
    const project = new Project({
      'a.mts': `import { P, type Pattern } from '@patma/core'
        type User = { name: string; role: 'admin' | 'member' }
        ;({ nam: String }) satisfies Pattern<User>
        ;({ role: 'admn' }) satisfies Pattern<User>
        P.each({ role: 'admin', nam: String }) satisfies Pattern<User[]>`,
    }).addPatma()
    const errors = await compile(project, version)
    expect(errors).toMatch(/\(3,\d+\).*may only specify known properties, and 'nam' does not exist/)
    expect(errors).toMatch(/\(4,\d+\).*Type '"admn"' is not assignable.*Did you mean '"admin"'\?/)
    expect(errors).toMatch(/\(5,\d+\)[\s\S]*Type '"nam"' is not assignable/)
  })

  const jestGlobals = "import { expect } from '@jest/globals'\nimport { P } from '@patma/jest'\n"
  const vitest = "import { expect } from 'vitest'\nimport { P } from '@patma/vitest'\n"

  test.each([
    ['jest29', '@types/jest', "import { P } from '@patma/jest'\n", ['jest']],
    ['jest30', '@types/jest', "import { P } from '@patma/jest'\n", ['jest']],
    ['jest29', '@jest/globals', jestGlobals, []],
    ['jest30', '@jest/globals', jestGlobals, []],
    ['vitest3', 'imports', vitest, []],
    ['vitest4', 'imports', vitest, []],
    ['vitest5', 'imports', vitest, []],
    ['vitest4', 'globals', "import { P } from '@patma/vitest'\n", ['vitest/globals']],
  ])('the matchers in %s, with %s', async (runner, _, imports, types) => {
    const text = imports + source('matchers.ts')
    const project = new RunnerProject(runner, { 'a.mts': text, ...(runner.startsWith('jest') && { 'b.cts': text }) })
    const errors = await compile(project, version, { types: ['node', ...types] })
    // Vitest 3's own declarations, and those that it pulls in, do not compile under TypeScript 7.
    const theirOwn =
      /^.*node_modules\/(vitest|happy-dom|@types\/(chai|jsdom))\/.*('containSubset'|index type 'Window'|'UnderlyingDefaultSource')\.\n/gm
    expect(runner === 'vitest3' && version === '7' ? errors.replace(theirOwn, '') : errors).toBe('')
  })
})
