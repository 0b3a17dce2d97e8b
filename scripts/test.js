// Lints, checks types, looks for dead code, and runs the core's own tests and those of the built packages.
// With --quick it leaves out the last, and gives each property test fewer cases.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { root } from './pnpm.js'

const scratch = mkdtempSync(join(tmpdir(), 'patma-test-'))
const isQuick = process.argv.includes('--quick')
if (isQuick) process.env.RUNS ??= '50'
const totals = { passed: 0, failed: 0 }
const failedSteps = []

/** Steps run side by side, so only one prints as it goes. Each other step prints all its output when it ends. */
async function run(title, folder, args, isLive = false) {
  if (isLive) console.log(`\n${title}`)
  const child = spawn(process.execPath, args, { cwd: join(root, folder), stdio: isLive ? 'inherit' : 'pipe' })
  const output = []
  for (const stream of [child.stdout, child.stderr]) stream?.on('data', (chunk) => output.push(chunk))
  const [status] = await once(child, 'close')
  if (!isLive) console.log(`\n${title}\n${Buffer.concat(output)}`)
  if (status !== 0) failedSteps.push(title)
}

async function runTests(title, folder, workers, isLive) {
  const file = join(scratch, `${title}.json`)
  const flags = [`--maxWorkers=${workers}`, '--reporter=default', '--reporter=json', `--outputFile.json=${file}`]
  await run(title, folder, ['node_modules/vitest/vitest.mjs', 'run', ...flags], isLive)
  if (!existsSync(file)) return
  const { numPassedTests, numFailedTests } = JSON.parse(readFileSync(file, 'utf8'))
  totals.passed += numPassedTests
  totals.failed += numFailedTests
}

async function runChecks() {
  await run('Lint', '.', ['node_modules/@biomejs/biome/bin/biome', 'check', '--error-on-warnings'])
  await run('Types', '.', ['node_modules/typescript/bin/tsc', '--project', '.'])
  await run('Dead code', '.', ['test/node_modules/knip/bin/knip.js'])
}

if (isQuick) await Promise.all([runChecks(), runTests('Core', 'packages/core', '100%', true)])
else {
  // The core's tests use the time in which the others wait. Each worker loads the core again, so they get fewer.
  const core = runChecks().then(() => runTests('Core', 'packages/core', '50%', false))
  await Promise.all([core, runTests('Built packages', 'test', '100%', true)])
}
rmSync(scratch, { recursive: true })

console.log(`\n${totals.passed} passed, ${totals.failed} failed`)
if (failedSteps.length > 0) {
  console.log(`These steps failed: ${failedSteps.join(', ')}.`)
  process.exitCode = 1
}
