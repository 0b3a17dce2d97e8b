// How long `patma write` takes to fill in every pattern of the example, with its three runs of the tests.
import { spawnSync } from 'node:child_process'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { copyExample } from '../examples/bugs.js'
import { medians, takeTurns } from './measure.js'
import { inProject } from './project.js'

const ROUNDS = 3
const example = join(import.meta.dirname, '../examples')

const COMMANDS = {
  Jest: ['--experimental-vm-modules', 'node_modules/jest/bin/jest.js', '--cacheDirectory=node_modules/.cache'],
  Vitest: ['node_modules/vitest/vitest.mjs', 'run'],
}

/** The example's calls end with their line, or with a line of their own. */
const emptied = (text) => text.replace(/toMatchPattern\((?:\{\n[\s\S]*?\n {2}\}|\{.*\})\)$/gm, 'toMatchPattern()')

function timeOnce(runner, packages) {
  const read = (file) => readFileSync(join(example, file), 'utf8')
  const files = { 'package.json': '{ "type": "module" }' }
  for (const file of ['jest.config.js', 'vitest.config.js']) files[file] = read(file)

  function run(cwd) {
    copyExample(cwd)
    for (const name of readdirSync(join(example, 'test')))
      writeFileSync(join(cwd, 'test', name), emptied(read(`test/${name}`)))
    const args = [
      'node_modules/@patma/core/dist/node/cli.cjs',
      'write',
      '--yes',
      '--',
      process.execPath,
      ...COMMANDS[runner],
    ]
    const start = performance.now()
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' })
    if (status !== 0 || !/\d+ calls filled in\./.test(stdout))
      throw new Error(`Not every call was filled in:\n${stdout}${stderr}`)
    return performance.now() - start
  }

  return inProject(files, run, packages)
}

/** The milliseconds with this build, and with that of the `baseline` checkout if there is one. */
export function writeExample(runner, baseline) {
  const builds = { patma: undefined, ...(baseline && { baseline: join(baseline, 'packages') }) }
  return medians(takeTurns(Object.keys(builds), ROUNDS, (name) => timeOnce(runner, builds[name])))
}
