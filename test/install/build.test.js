// What is published is plain code, which a stack trace or a debugger can show.

import { once } from 'node:events'
import { readdirSync, readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { createRequire } from 'node:module'
import { join, relative } from 'node:path'
import * as esm from '@patma/core'
import { expect, onTestFinished, test } from 'vitest'
import { root } from '../support/project.js'

const commonJs = createRequire(import.meta.url)('@patma/core')

const published = ['dist', 'packages/core/dist', 'packages/jest/dist', 'packages/vitest/dist'].flatMap((folder) =>
  readdirSync(join(root, folder), { recursive: true })
    .filter((file) => /\.c?js$/.test(file))
    .map((file) => join(root, folder, file)),
)

const COMPILING_CALL = /\b(Function|eval|_compile|compileFunction|runIn\w*Context|Script)\(/g

// A security scanner reports each such call. runners/limits.test.js shows that patma works where they are forbidden.
test('no published file compiles a string, but for one call in each copy of the core, which checks long lists', () => {
  const calls = published.flatMap((file) =>
    [...readFileSync(file, 'utf8').matchAll(COMPILING_CALL)].map(([, name]) => `${name} in ${relative(root, file)}`),
  )
  expect(calls.sort()).toEqual([
    'Function in dist/cjs/core/src/internal.js',
    'Function in dist/esm/core/src/internal.js',
    'Function in dist/node/cli.cjs',
    'Function in packages/core/dist/cjs/internal.js',
    'Function in packages/core/dist/esm/internal.js',
    'Function in packages/core/dist/node/cli.cjs',
  ])
})

test.each([
  ['ESM', esm],
  ['CommonJS', commonJs],
])('the %s build names its errors, and has lines that a stack trace or a debugger can show', (_, patma) => {
  const stacks = []
  patma.matches(
    1,
    patma.P.when(() => stacks.push(new Error().stack) > 0),
  )
  const frames = [...stacks[0].matchAll(/^ +at (\S+) \((?:file:\/\/)?(.*\/dist\/.*):(\d+):\d+\)$/gm)].filter(
    ([, , file]) => published.includes(file),
  )
  expect(frames.length).toBeGreaterThan(0)
  for (const [, name, file, line] of frames) {
    // A minifier leaves names of a letter or two, on lines of many thousand characters.
    expect(name).toMatch(/\w{3}$/)
    expect(readFileSync(file, 'utf8').split('\n')[line - 1].length).toBeLessThan(200)
  }
  expect(() => patma.assertPattern(1, 2)).toThrow(expect.objectContaining({ name: 'PatternMismatchError' }))
  expect(() => patma.matches(1, patma.P.gt())).toThrow(expect.objectContaining({ name: 'PatternError' }))
  // Node prints an uncaught error under the name of its class.
  expect([patma.PatternError.name, patma.PatternMismatchError.name]).toEqual(['PatternError', 'PatternMismatchError'])
})

// esbuild escapes strings, but not the comments that it keeps.
test('the core is ASCII, since Jest takes longer to read and compile it for each test file otherwise', () => {
  const lines = readFileSync(join(root, 'packages/core/dist/cjs/internal.js'), 'utf8').split('\n')
  expect(lines.filter((line) => /\P{ASCII}/u.test(line))).toEqual([])
})

test.each([
  ['ESM', 'CommonJS', esm, commonJs],
  ['CommonJS', 'ESM', commonJs, esm],
])(
  'a response that the %s build has read keeps its URL in a report of the %s build',
  async (_, __, reader, matcher) => {
    const server = createServer((_, response) => response.writeHead(404).end())
    await once(server.listen(0, '127.0.0.1'), 'listening')
    onTestFinished(() => server.close().closeAllConnections())
    const reply = await reader.readResponse(fetch(`http://127.0.0.1:${server.address().port}/users/7`))
    expect(matcher.check(reply, { status: 200 }).report()).toBe(`$.status: expected 200, received 404

- Pattern
+ Received

  {
-   status: 200,
+   status: 404,  // $.status
  }

The request to /users/7 answered 404, with no body.`)
    expect(matcher.matches(reply, matcher.P.anywhere(/users/))).toBe(false)
  },
)
