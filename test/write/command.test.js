// `patma write` as a command: its arguments, its prompt, and what it refuses to touch.
import { spawn } from 'node:child_process'
import { readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { describe, expect, test } from 'vitest'
import { Project, root } from '../support/project.js'
import { messageOf, RunnerProject } from '../support/runners.js'
import { CLI, leftIn, testCommand, write } from '../support/write.js'

const patma = (...args) => new Project().node([join(root, 'dist/node/cli.cjs'), ...args])

test('--help and --version', async () => {
  const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
  expect(await patma('--version')).toMatchObject({ code: 0, stdout: `${version}\n` })
  expect(await patma('write', '-h')).toMatchObject({ code: 0, stdout: expect.stringContaining('--dry-run') })
})

test.each([
  [
    'write',
    'Put the command that runs your tests after --, as in:\n\n  npx patma write -- npx vitest run\n  npx patma write -- npx jest',
  ],
  ['wirte -- jest', 'The only command is write, as in: npx patma write -- npx vitest run'],
  [
    'write --ci -- jest',
    'There is no option "--ci". The runner\'s options go after --, and patma --help lists its own.',
  ],
  ['write --yes=no -- jest', '--yes takes no value.'],
  ['write --runs 0 -- jest', '--runs needs a whole number from 1, as in --runs 3.'],
  ['write jest -u', 'Leave out -u: it would update snapshots while failing assertions are let through.'],
  ['write -- jest --watchAll', 'Leave out --watchAll: each run of the tests has to end.'],
  ['write -- ./nothing', 'Cannot run "./nothing": there is no such program. Check the command after --.'],
])('patma %s', async (line, message) => {
  const { code, output, stdout } = await patma(...line.split(' '))
  expect([code, output.slice(stdout.length)]).toEqual([2, `patma: ${message}\n`])
})

test('tests that cannot start show their output, and give their status', async () => {
  expect(await patma('write', '--', 'node', '-e', 'console.error("no config"),process.exit(7)')).toMatchObject({
    code: 7,
    output: `Run 1 of 2: node -e console.error("no config"),process.exit(7)

no config

Nothing was recorded.
patma write records tests that run in Node, under Jest with patma/jest or Vitest with patma/vitest.
The variable PATMA_WRITE must reach them. Under Bun, Rstest, Cloudflare's Workers pool or a browser, write patterns by hand.
`,
  })
})

const THREE_CALLS =
  "test('a', () => {\n  expect(1).toMatchPattern()\n  expect(2).toMatchPattern()\n  expect(3).toMatchPattern()\n})"
const jestWith = (body, files) =>
  new RunnerProject('jest29', { 'jest.config.json': '{ "transform": {} }', 'temp/keep': '', ...files }).writeTest(
    'a.test.js',
    body,
  )
const patternsIn = (project) =>
  [...project.read('a.test.js').matchAll(/toMatchPattern\((.*)\)/g)].map(([, pattern]) => pattern)

test('an ordinary run names the command, also with a variable that has outlived it', async () => {
  const { tests } = await jestWith(THREE_CALLS).results([], { PATMA_WRITE: '{"folder":"gone","isFixing":true}' })
  expect(messageOf(tests.a)).toBe(
    'PatternError: Bad pattern at $: toMatchPattern was given no pattern. It takes one. To have it written, run: npx patma write -- <your test command>. To match undefined, pass it as the pattern.',
  )
})

test('with no terminal and no --yes it only prints, and fails', async () => {
  const project = jestWith(THREE_CALLS)
  const { code, output } = await write(project, ['--runs=1'], [], { FORCE_COLOR: '1' })
  expect(output).toContain(
    '\n3 changes not written: there is no terminal to ask in. To accept everything, add --yes.\n',
  )
  expect([code, patternsIn(project), stripVTControlCharacters(output)]).toEqual([1, ['', '', ''], output])
})

/** Starts a program, and does each step when the output next shows its cue. */
function drive(project, [program, ...args], steps) {
  const env = { PATH: process.env.PATH, HOME: process.env.HOME, TERM: 'xterm', TMPDIR: project.path('temp') }
  const child = spawn(program, args, { cwd: project.directory, env })
  let [output, read] = ['', 0]
  child.stdout.on('data', (chunk) => {
    output += chunk
    if (steps.length === 0 || !output.includes(steps[0][0], read)) return
    read = output.length
    steps.shift()[1](child)
  })
  return new Promise((resolve, reject) => child.on('error', reject).on('close', (code) => resolve({ code, output })))
}

const commandIn = (project) => [process.execPath, CLI, 'write', '--runs=1', '--', ...testCommand(project)]
const recordingsIn = (project) => readdirSync(project.path('temp')).filter((name) => name.startsWith('patma'))

describe('in a terminal', () => {
  const TERMINAL = [
    'python3',
    '-c',
    'import os, pty, sys; sys.exit(os.waitstatus_to_exitcode(pty.spawn(sys.argv[1:])))',
  ]
  const answer = (project, ...keys) =>
    drive(
      project,
      [...TERMINAL, ...commandIn(project)],
      keys.map((key) => ['quit ? ', ({ stdin }) => stdin.write(typeof key === 'string' ? key : key())]),
    )

  test('one key accepts, skips or quits, and others do nothing', async () => {
    const project = jestWith(`${THREE_CALLS}\ntest('b', () => expect(4).toMatchPattern())`)
    const { code, output } = await answer(project, 'xn', 'y', 'q')
    expect(patternsIn(project)).toEqual(['', '2', '', ')'])
    expect(output).toContain('\x1b[32m+   expect(2).toMatchPattern(2)\x1b[39m')
    const lines = stripVTControlCharacters(output).trimEnd().split('\r\n')
    expect([...lines.filter((line) => line.includes('[y]')), lines.at(-1), code]).toEqual([
      '(1/4) [y] accept  [n] skip  [q] quit ? skip',
      '(2/4) [y] accept  [n] skip  [q] quit ? accept',
      '(3/4) [y] accept  [n] skip  [q] quit ? quit',
      '1 call filled in, 3 skipped. The tests fail.',
      1,
    ])
  })

  test('Ctrl-C writes nothing', async () => {
    const project = jestWith(THREE_CALLS)
    const { code } = await answer(project, 'y', '\x03')
    expect([code, patternsIn(project), recordingsIn(project)]).toEqual([130, ['', '', ''], []])
  })

  test('an edit that was made while it asked is not overwritten', async () => {
    const project = jestWith("test('a', () => expect(1).toMatchPattern())")
    const edited = `${project.read('a.test.js')}// edited\n`
    const { output } = await answer(project, () => project.write({ 'a.test.js': edited }) && 'y')
    expect(project.read('a.test.js')).toBe(edited)
    expect(output).toContain('its file has changed since the tests ran')
  })
})

test('a signal during a run stops the tests, and removes the recordings', async () => {
  const project = jestWith(`test('a', async () => {
    expect(1).toMatchPattern()
    process.kill(process.ppid, 'SIGINT')
    await new Promise((resolve) => setTimeout(resolve, 100_000))
    require('fs').writeFileSync('survived', '')
  }, 200_000)`)
  const { code } = await drive(project, commandIn(project), [])
  expect([code, patternsIn(project), recordingsIn(project)]).toEqual([130, [''], []])
  expect(readdirSync(project.directory)).not.toContain('survived')
})

test('it leaves files that are not its to edit, and values that it cannot write', async () => {
  const helper = 'module.exports = () => expect(1).toMatchPattern()\n'
  const outside = new Project({ 'helper.js': helper })
  const project = jestWith(
    `test('changed', () => {
  require('./changed.js')()
  require('fs').appendFileSync('changed.js', '// edited')
})
test('outside', () => require('./linked/helper.js')())
test('installed', () => require('installed')())
test('hidden', () => expect({ vault: new (class Vault {})() }).toMatchPattern())
test('negated', () => expect(1).not.toMatchPattern())
test.failing('meant to fail', () => expect(1).toMatchPattern())`,
    { 'changed.js': helper, 'node_modules/installed/index.js': helper },
  )
  symlinkSync(outside.directory, project.path('linked'))
  const before = project.read('a.test.js')
  const { code, output } = await write(project, ['--yes', '--runs=1'])
  const left = leftIn(output)
    .join('\n')
    .replace(/\.\.\/patma-\w+/, '..')
    .split(/\n(?= {2}\S)/)
  expect(left.sort()).toEqual([
    '  ../helper.js:1 toMatchPattern\n    its file is outside the project. Run the command in a folder that holds it.',
    '  a.test.js:10 toMatchPattern\n    it is meant to fail, so its value is not the right one. Write it by hand.',
    '  a.test.js:7 toMatchPattern\n    the stack trace does not lead to a call of toMatchPattern. Write it by hand.',
    '  a.test.js:8 toMatchPattern\n    Cannot infer a shape for $.vault: a Vault has no fields that describe it. Turn it into plain data first.',
    '  a.test.js:9 toMatchPattern\n    it is under .not, where no value shows what to rule out. Write it by hand.',
    '  changed.js:1 toMatchPattern\n    its file changed during the run. Run the command again.',
  ])
  expect([
    code,
    project.read('a.test.js'),
    outside.read('helper.js'),
    project.read('node_modules/installed/index.js'),
  ]).toEqual([1, before, helper, helper])
})

test("the project's Prettier formats the call, and nothing beside it", async () => {
  const source = (imports, call) => `${imports}
test( 'a',   () => {
    const value   = { id: require( 'crypto' ).randomUUID(), text: 'some text', more: [ 'and more' ] }
    ${call}
    expect( value.text ).toMatchPattern( ${call.includes('{') ? "'some text'" : "'old'"} )
} )
`
  const project = new RunnerProject('jest29', {
    '.prettierrc': '{ "tabWidth": 4, "printWidth": 60, "trailingComma": "none" }',
    'a.test.js': source("require('@patma/jest')", 'expect(value).toMatchPattern()'),
  }).link('test', ['prettier'])
  const { code, output } = await write(project, ['--yes', '--fix', '--runs=1'])
  expect(code, output).toBe(0)
  expect(project.read('a.test.js')).toBe(
    source(
      "const { P } = require('@patma/jest')",
      `expect(value).toMatchPattern(
        P.exact({
            id: P.uuid,
            text: "some text",
            more: ["and more"]
        })
    );`,
    ),
  )
})
