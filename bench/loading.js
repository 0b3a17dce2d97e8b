// How long a test file waits for its matchers. Both runners load them afresh for every file.
import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { median } from './measure.js'
import { inProject } from './project.js'

const RUNNERS = {
  jest: {
    files: 41,
    command: ['node_modules/jest/bin/jest.js', '--runInBand'],
    head: "const { appendFileSync } = require('node:fs')",
    loads: { patma: "require('@patma/jest')", 'jest-extended': "require('jest-extended/all')" },
  },
  vitest: {
    files: 21,
    command: ['node_modules/vitest/vitest.mjs', 'run', '--no-file-parallelism'],
    head: "import { appendFileSync } from 'node:fs'; import { expect, test } from 'vitest'",
    loads: {
      patma: "await import('@patma/vitest')",
      'jest-extended': "expect.extend((await import('jest-extended')).default)",
    },
  },
}

function testFiles({ files, head, loads }) {
  const sources = {}
  for (const [name, load] of Object.entries(loads)) {
    const source = `${head}
      const start = performance.now()
      ${load}
      appendFileSync('${name}.log', performance.now() - start + ' ')
      test.todo('loads')`
    for (let file = 0; file < files; file++) sources[`${file}-${name}.test.js`] = source
  }
  return sources
}

/** `packages` can be those of another checkout, to compare two builds. */
export function loading(runner, packages) {
  function measure(project) {
    execFileSync(process.execPath, RUNNERS[runner].command, { cwd: project, stdio: 'pipe' })
    const timesOf = (name) =>
      readFileSync(join(project, `${name}.log`), 'utf8')
        .trim()
        .split(' ')
        .map(Number)
    return Object.fromEntries(Object.keys(RUNNERS[runner].loads).map((name) => [name, median(timesOf(name))]))
  }
  return inProject(testFiles(RUNNERS[runner]), measure, packages)
}
