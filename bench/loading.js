// How long a test file waits for its matchers. Both runners load them afresh for every file.
import { execFileSync } from 'node:child_process'
import { cpSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { median } from './measure.js'

const root = join(import.meta.dirname, '..')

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

/** The packages are copied into node_modules, where a runner does not transform them, as in a user's project. */
function setUp(project, runner, packages) {
  for (const name of ['core', runner]) {
    for (const file of ['package.json', 'dist']) {
      cpSync(join(packages, name, file), join(project, 'node_modules/@patma', name, file), { recursive: true })
    }
  }
  for (const [folder, name] of [
    ['bench', runner],
    ['bench', 'jest-extended'],
    ...['chalk', 'diff', '@babel/parser'].map((dependency) => ['packages/core', dependency]),
  ]) {
    const link = join(project, 'node_modules', name)
    mkdirSync(dirname(link), { recursive: true })
    symlinkSync(realpathSync(join(root, folder, 'node_modules', name)), link, 'junction')
  }
  writeFileSync(join(project, 'package.json'), '{}')
  const { files, head, loads } = RUNNERS[runner]
  for (const [name, load] of Object.entries(loads)) {
    const source = `${head}
      const start = performance.now()
      ${load}
      appendFileSync('${name}.log', performance.now() - start + ' ')
      test.todo('loads')`
    for (let file = 0; file < files; file++) writeFileSync(join(project, `${file}-${name}.test.js`), source)
  }
}

/** `packages` can be those of another checkout, to compare two builds. */
export function loading(runner, packages = join(root, 'packages')) {
  const project = mkdtempSync(join(tmpdir(), 'patma-bench-'))
  try {
    setUp(project, runner, packages)
    execFileSync(process.execPath, RUNNERS[runner].command, { cwd: project, stdio: 'pipe' })
    const timeOf = (name) =>
      median(
        readFileSync(join(project, `${name}.log`), 'utf8')
          .trim()
          .split(' ')
          .map(Number),
      )
    return Object.fromEntries(Object.keys(RUNNERS[runner].loads).map((name) => [name, timeOf(name)]))
  } finally {
    rmSync(project, { recursive: true, force: true })
  }
}
