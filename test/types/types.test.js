import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { Project, root } from '../support/project.js'
import { RunnerProject } from '../support/runners.js'
import { compile, Editor } from '../support/typescript.js'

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

const payloads = createRequire(import.meta.url)('@octokit/webhooks-examples').flatMap((event) => event.examples)
const sizeOf = (payload) => JSON.stringify(payload).length
const [pattern, type] = sourcesOf(payloads.reduce((most, next) => (sizeOf(next) > sizeOf(most) ? next : most)))

const LARGEST_PAYLOAD = `import { assertPattern, type Infer, match, matches, P, type Pattern } from '@patma/core'
  type Payload = ${type}
  const pattern = P.exact(${pattern})
  const checked = ${pattern} satisfies Pattern<Payload>
  declare const value: Infer<typeof pattern>
  declare const body: unknown
  const payload: Payload = value
  const id: number = assertPattern(body, P.and(pattern, { sender: { id: P.capture('id', Number) } })).id
  const login: string = matches(body, pattern) && matches(payload, checked) ? body.sender.login : ''
  const sender: number = match(payload).case({ sender: { id: P.capture('id') } }, ({ id }) => id).exhaustive()`

const MISTAKES = `import { match, P, type Pattern } from '@patma/core'
  type User = { name: string; role: 'admin' | 'member' }
  ;({ nam: String }) satisfies Pattern<User>
  ;({ role: 'admn' }) satisfies Pattern<User>
  P.each({ role: 'admin', nam: String }) satisfies Pattern<User[]>
  match('a' as 'a' | 'b' | 'c').case('a', () => 1).exhaustive()
  match({} as User).case({ role: 'admin' }, () => 1).exhaustive()`

const READABLE = [
  /^mistakes.mts\(3,.*may only specify known properties, and 'nam' does not exist/,
  /^mistakes.mts\(4,.*Type '"admn"' is not assignable.*Did you mean '"admin"'\?/,
  /^mistakes.mts\(5,[\s\S]*Type '"nam"' is not assignable/,
  /^mistakes.mts\(6,.*'NoCaseFor<"b" \| "c">'/,
  /^mistakes.mts\(7,.*'NoCaseFor<{ name: string; role: "member"; }>'/,
]

test.each(['5.9', '7'])(
  'TypeScript %s: the core compiles from ESM and CommonJS, and mistakes have readable errors',
  async (version) => {
    const files = {
      'core.mts': source('core.ts'),
      'core.cts': source('core.ts'),
      'match.mts': source('match.ts'),
      'payload.mts': LARGEST_PAYLOAD,
      'mistakes.mts': MISTAKES,
    }
    const project = new Project(files).addPatma()
    const options = { lib: ['es2022'], declaration: true }
    const errors =
      version === '7' ? await compile(project, 7, options) : new Editor(project, Object.keys(files), options).errors()
    expect(errors.split(/\n(?=\S)/)).toEqual(READABLE.map((error) => expect.stringMatching(error)))
  },
)

const PATMA = { jest: "import { P } from '@patma/jest'\n", vitest: "import { P } from '@patma/vitest'\n" }
const IMPORTS = {
  '@types/jest': PATMA.jest,
  '@jest/globals': `import { expect } from '@jest/globals'\n${PATMA.jest}`,
  vitest: `import { expect } from 'vitest'\n${PATMA.vitest}`,
  'vitest/globals': PATMA.vitest,
}

/** The declarations that patma adds to, where a clash would be reported. */
const RUNNERS_OWN = /\/node_modules\/(expect|@types\/jest|@vitest\/expect|vitest)\/(?!node_modules)/

describe.each([
  ['jest29', ['@types/jest', '@jest/globals']],
  ['jest30', ['@types/jest', '@jest/globals']],
  ['vitest3', ['vitest']],
  ['vitest4', ['vitest']],
  ['vitest4', ['vitest/globals']],
  ['vitest5', ['vitest']],
])('%s, with `expect` from %j', (runner, origins) => {
  const isJest = runner.startsWith('jest')
  const types = [
    'node',
    ...origins.filter((origin) => /^@types|^vitest\//.test(origin)).map((origin) => origin.replace('@types/', '')),
  ]
  const filesOf = (file, ending) =>
    origins.map((origin, index) => [`${file}${index}.${ending}`, IMPORTS[origin] + source(`${file}.ts`)])
  const completions = filesOf('completions', 'mts')
  const files = Object.fromEntries([
    ...completions,
    ...filesOf('matchers', 'mts'),
    ...(isJest ? filesOf('matchers', 'cts') : []),
  ])

  test('TypeScript 5.9 compiles the matchers, and offers the keys of the value', () => {
    const editor = new Editor(new RunnerProject(runner, files), Object.keys(files), { types })
    expect(editor.errors(RUNNERS_OWN)).toBe('')
    for (const [file, text] of completions) expect(editor.withOfferedKeys(file)).toBe(text)
  })

  test('TypeScript 7 compiles the matchers', async () => {
    const errors = await compile(new RunnerProject(runner, files), 7, { types, noEmit: true })
    // Vitest 3's own declarations, and those that it pulls in, do not compile under TypeScript 7.
    const theirOwn =
      /^.*node_modules\/(vitest|happy-dom|@types\/(chai|jsdom))\/.*('containSubset'|index type 'Window'|'UnderlyingDefaultSource')\.\n/gm
    expect(runner === 'vitest3' ? errors.replace(theirOwn, '') : errors).toBe('')
  })
})

test('any pattern compiles without strict null checks too', async () => {
  const project = new RunnerProject('jest30', { 'a.cts': IMPORTS['@types/jest'] + source('matchers.ts') })
  expect(await compile(project, 7, { types: ['jest'], strict: false, skipLibCheck: true, noEmit: true })).toBe('')
})

test('TypeScript 5.1, the oldest that the docs name, compiles match and the matchers', async () => {
  const project = new RunnerProject('jest29', {
    'match.mts': source('match.ts'),
    'matchers.cts': IMPORTS['@jest/globals'] + source('matchers.ts'),
  })
  const options = '--strict --noEmit --skipLibCheck --target es2022 --module nodenext --types node'.split(' ')
  const tsc = join(root, 'test/node_modules/typescript-5.1/bin/tsc')
  const { code, output } = await project.node([tsc, ...options, 'match.mts', 'matchers.cts'])
  expect([code, output]).toEqual([0, ''])
})
