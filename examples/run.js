// Runs the example's tests under Jest and Vitest, then again with a bug, to show a failure.
// `npm start -- crash` picks another of the bugs in bugs.js.
import { spawnSync } from 'node:child_process'
import { copyFileSync, mkdtempSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { bugs, copyExample } from './bugs.js'

const here = import.meta.dirname
const JEST = ['--experimental-vm-modules', '--no-warnings', join(here, 'node_modules/jest/bin/jest.js'), '--runInBand']
const VITEST = [join(here, 'node_modules/vitest/vitest.mjs'), 'run']

function run(title, args, cwd) {
  console.log(`\n=== ${title} ===\n`)
  // The deliberate failure must not leave an annotation on a GitHub Actions run.
  const env = {
    ...process.env,
    GITHUB_ACTIONS: undefined,
    PATMA_FRAME: undefined,
    ...(process.stdout.hasColors?.() && { FORCE_COLOR: '1' }),
  }
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, env, encoding: 'utf8' })
  console.log(stdout + stderr)
  return { status, output: stripVTControlCharacters(stdout + stderr) }
}

function runWithBug(name) {
  // The copy is made inside this folder, where it finds the installed packages.
  const copy = mkdtempSync(join(here, 'with-bug-'))
  try {
    copyExample(copy, name)
    for (const file of ['package.json', 'vitest.config.js']) copyFileSync(join(here, file), join(copy, file))
    return run(`With a bug. ${bugs[name].cause}`, VITEST, copy)
  } finally {
    rmSync(copy, { recursive: true, force: true, maxRetries: 3 })
  }
}

const [bugName = 'refused-request'] = process.argv.slice(2)
if (!Object.hasOwn(bugs, bugName)) {
  console.error(`There is no bug named "${bugName}". Choose from: ${Object.keys(bugs).join(', ')}.`)
  process.exit(2)
}

const sound = [run('Jest', JEST, here), run('Vitest', VITEST, here)]
const buggy = runWithBug(bugName)

const hasPassed = sound.every(({ status }) => status === 0)
const hasCaughtBug = buggy.status === 1 && /❯ pattern test\/\w+\.test\.js:\d+/.test(buggy.output)
if (hasPassed && hasCaughtBug) {
  console.log('The tests passed under Jest and Vitest, and caught the bug.')
} else {
  console.log(hasPassed ? 'The tests did not report the bug.' : 'The tests failed without a bug.')
  process.exitCode = 1
}
