// patma under Node for Windows, in Wine. `npm run test:windows` runs this, and `npm test` does not.
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { example, windowsPath, wine } from './wine.js'

const inModules = (path) => windowsPath(join(example, 'node_modules', path))
const CLI = inModules('@patma/core/dist/node/cli.cjs')

/** A project inside the example, whose packages it uses. Its files have CRLF line endings. */
function projectWith(files) {
  const folder = mkdtempSync(join(example, 'project (x86) '))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  mkdirSync(join(folder, 'test'))
  for (const [name, text] of Object.entries({ 'package.json': '{}', ...files }))
    writeFileSync(join(folder, name), crlf(text))
  return {
    folder,
    read: (name) => readFileSync(join(folder, name), 'utf8'),
    node: (...args) => wine(['node', ...args], folder),
  }
}

const crlf = (text) => text.replaceAll('\n', '\r\n')

test('the main job', () => {
  const { code, output } = wine(['node', 'run.js'], example)
  expect(output).toContain('The tests passed under Jest and Vitest, and caught the bug.')
  expect(code).toBe(0)
})

describe.each([
  { runner: 'jest', command: [inModules('jest/bin/jest.js')], imports: "const { P } = require('@patma/jest')" },
  { runner: 'vitest', command: [inModules('vitest/vitest.mjs'), 'run'], imports: "import { P } from '@patma/vitest'" },
])('$runner', ({ runner, command, imports }) => {
  const SETTINGS = {
    'package.json': JSON.stringify({ scripts: { test: runner }, jest: { transform: {} } }),
    'vitest.config.mjs': 'export default { test: { globals: true } }',
  }

  test('an inline shape is written, also into a file that another program has open', () => {
    const source = (text) => `${imports}\ntest('a', () => {\n  expect(1).toMatchInlineShapeSnapshot(${text})\n})\n`
    const project = projectWith({
      ...SETTINGS,
      'test/closed.test.js': source(''),
      'test/open.test.js': source('`P.nullable(P.or(String, Boolean))`'),
      'hold-open.cjs': `require('fs').openSync('test/open.test.js', 'r')
        process.exitCode = require('child_process').spawnSync('node', process.argv.slice(2), { stdio: 'inherit' }).status`,
    })
    const { code, output } = project.node('hold-open.cjs', ...command, '-u')
    expect(code, output).toBe(0)
    expect(project.read('test/closed.test.js')).toBe(crlf(source('`Number`')))
    expect(project.read('test/open.test.js')).toBe(crlf(source('`P.nullable(Number)`')))
    expect(readdirSync(join(project.folder, 'test'))).toEqual(['closed.test.js', 'open.test.js'])
  })

  test('patma write fills in and mends, through npm test', () => {
    const source = (head, id, path, status) => `${head}
test('a', () => {
  expect(crypto.randomUUID()).toMatchPattern(${id})
  expect(JSON.stringify(process.cwd())).toMatchPattern(${path})
  expect(process.cwd().replace('C:', 'c:')).toMatchPattern(${path})
  expect('sent').toMatchPattern('${status}')
})
`
    const bare = imports.replace(/\{ P \} from |const \{ P \} = /, '')
    const project = projectWith({ ...SETTINGS, 'test/a.test.js': source(bare, '', '', 'paid') })
    const { code, output } = project.node(CLI, 'write', '--yes', '--fix', '--runs=1', '--', 'npm', 'test')
    expect(output).toContain('test\\a.test.js:3 toMatchPattern')
    expect(output).toContain('3 calls filled in, 1 fixed. The tests pass.')
    expect([code, project.read('test/a.test.js')]).toEqual([0, crlf(source(imports, 'P.uuid', 'String', 'sent'))])
  })

  test('patma write passes awkward arguments to the runner', () => {
    const source = (pattern) => `${imports}
test('100% of "%OS%" & more', () => expect(1).toMatchPattern(${pattern}))
test('another', () => expect(2).toMatchPattern())
`
    const project = projectWith({ ...SETTINGS, 'test/a.test.js': source('') })
    const filters = ['test\\', '-t', '100% of "%OS%" & more']
    const { code, output } = project.node(CLI, 'write', '--yes', '--runs=1', '--', 'node', ...command, ...filters)
    expect([code, project.read('test/a.test.js')], output).toEqual([0, crlf(source('1'))])
  })
})

describe('the test command', () => {
  const AWKWARD = ['ends in\\', 'test\\', 'a "quoted" word', 'a & b | c > d', '^caret!', '(é)', '']

  test.each([
    ['a program', ['node', 'arguments.cjs'], [...AWKWARD, '%OS%', '100%']],
    // Wine 8 expands the result of %* a second time, so no percent sign gets through a .cmd file there.
    ['a .cmd file', ['arguments'], AWKWARD],
  ])('gets its arguments unchanged if it is %s', (_, command, args) => {
    const project = projectWith({
      'arguments.cjs': "require('fs').writeFileSync('arguments.json', JSON.stringify(process.argv.slice(2)))",
      'arguments.cmd': '@node arguments.cjs %*\n',
    })
    const { code, output } = project.node(CLI, 'write', '--', ...command, ...args)
    expect(code, output).toBe(0)
    expect(JSON.parse(project.read('arguments.json'))).toEqual(args)
  })

  test('that does not exist is a usage error', () => {
    expect(projectWith({}).node(CLI, 'write', '--', 'nothing')).toEqual({
      code: 2,
      output:
        'Run 1 of 2: nothing\npatma: Cannot run "nothing": there is no such program. Check the command after --.\n',
    })
  })
})
