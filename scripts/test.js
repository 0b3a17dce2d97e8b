// Lints, checks types, and runs the core's own tests and then those of the built packages.
// With --quick it leaves out the last, and gives each property test fewer cases.
import { spawnSync } from 'node:child_process'
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { root } from './pnpm.js'

const scratch = mkdtempSync(join(tmpdir(), 'patma-test-'))
const isQuick = process.argv.includes('--quick')
if (isQuick) process.env.RUNS ??= '150'
const totals = { passed: 0, failed: 0 }

function run(title, folder, script, ...args) {
  console.log(`\n${title}`)
  const { status } = spawnSync(process.execPath, [join('node_modules', script), ...args], {
    cwd: join(root, folder),
    stdio: 'inherit',
  })
  if (status !== 0) process.exitCode = 1
}

function runTests(title, folder) {
  const file = join(scratch, `${title}.json`)
  run(title, folder, 'vitest/vitest.mjs', 'run', '--reporter=default', '--reporter=json', `--outputFile.json=${file}`)
  if (!existsSync(file)) return
  const { numPassedTests, numFailedTests } = JSON.parse(readFileSync(file, 'utf8'))
  totals.passed += numPassedTests
  totals.failed += numFailedTests
}

run('Lint', '.', '@biomejs/biome/bin/biome', 'check', '--error-on-warnings')
run('Types', '.', 'typescript/bin/tsc', '--project', '.')
runTests('Core', 'packages/core')
if (!isQuick) runTests('Built packages', 'test')
rmSync(scratch, { recursive: true })

console.log(`\n${totals.passed} passed, ${totals.failed} failed`)
if (process.exitCode) console.log('A step above failed.')
