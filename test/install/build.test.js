// What is published is plain code, which a stack trace or a debugger can show.
import { readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import * as esm from '@patma/core'
import { expect, test } from 'vitest'
import { root } from '../support/project.js'

const published = ['dist', 'packages/core/dist', 'packages/jest/dist', 'packages/vitest/dist'].flatMap((folder) =>
  readdirSync(join(root, folder), { recursive: true })
    .filter((file) => /\.c?js$/.test(file))
    .map((file) => join(root, folder, file)),
)

const COMPILING_CALL = /\b(Function|eval|_compile|compileFunction|runIn\w*Context|Script)\(/g

/** Each call is given with the source file that the bundle names above it. */
function compilingCallsIn(file) {
  const text = readFileSync(file, 'utf8')
  const sources = [...text.matchAll(/^\/\/ (\S+\.[jt]s)$/gm)]
  return [...text.matchAll(COMPILING_CALL)].map(
    (call) => `${call[1]} in ${sources.findLast(({ index }) => index < call.index)?.[1] ?? file}`,
  )
}

test('no published file compiles a string, but for the generated check of long lists', () => {
  expect([...new Set(published.flatMap(compilingCallsIn))]).toEqual([
    'Function in packages/core/src/engine/generated-check.ts',
  ])
})

test.each([
  ['ESM', esm],
  ['CommonJS', createRequire(import.meta.url)('@patma/core')],
])('the %s build keeps the names of its functions and classes', (_, patma) => {
  const stacks = []
  patma.matches(
    1,
    patma.P.when(() => stacks.push(new Error().stack) > 0),
  )
  expect(stacks[0]).toMatch(/ at callBack \(.*internal\.js:[\s\S]* at decide \(/)
  expect([patma.PatternError.name, patma.PatternMismatchError.name]).toEqual(['PatternError', 'PatternMismatchError'])
})

// esbuild escapes strings, but not the comments that it keeps.
test('the core is ASCII, since Jest takes longer to read and compile it for each test file otherwise', () => {
  const lines = readFileSync(join(root, 'packages/core/dist/cjs/internal.js'), 'utf8').split('\n')
  expect(lines.filter((line) => /\P{ASCII}/u.test(line))).toEqual([])
})
