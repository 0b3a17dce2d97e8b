// How long a Jest test file waits for its matchers. Jest loads them afresh for every file.
import { execFileSync } from 'node:child_process'
import { cpSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { median } from './measure.js'

const FILES = 41
const MODULES = { patma: '@patma/jest', 'jest-extended': 'jest-extended/all' }
const root = join(import.meta.dirname, '..')

/** The packages are copied into node_modules, where Jest does not transform them, as in a user's project. */
function setUp(project) {
  mkdirSync(join(project, 'node_modules'))
  for (const name of ['core', 'jest']) {
    for (const file of ['package.json', 'dist']) {
      cpSync(join(root, 'packages', name, file), join(project, 'node_modules/@patma', name, file), { recursive: true })
    }
  }
  for (const [folder, name] of [
    ['bench', 'jest'],
    ['bench', 'jest-extended'],
    ['packages/core', 'chalk'],
    ['packages/core', 'diff'],
  ]) {
    symlinkSync(realpathSync(join(root, folder, 'node_modules', name)), join(project, 'node_modules', name), 'junction')
  }
  writeFileSync(join(project, 'package.json'), '{}')
  for (const [name, module] of Object.entries(MODULES)) {
    const source = `const start = performance.now()
      require('${module}')
      require('node:fs').appendFileSync('${name}.log', performance.now() - start + ' ')
      test.todo('loads')`
    for (let file = 0; file < FILES; file++) writeFileSync(join(project, `${file}-${name}.test.js`), source)
  }
}

export function loading() {
  const project = mkdtempSync(join(tmpdir(), 'patma-bench-'))
  try {
    setUp(project)
    execFileSync(process.execPath, ['node_modules/jest/bin/jest.js', '--runInBand'], { cwd: project, stdio: 'pipe' })
    const timeOf = (name) =>
      median(
        readFileSync(join(project, `${name}.log`), 'utf8')
          .trim()
          .split(' ')
          .map(Number),
      )
    return Object.fromEntries(Object.keys(MODULES).map((name) => [name, timeOf(name)]))
  } finally {
    rmSync(project, { recursive: true, force: true })
  }
}
