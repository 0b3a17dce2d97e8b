// Runs `patma write` in a project.

export const CLI = 'node_modules/@patma/core/dist/node/cli.cjs'

export function testCommand({ isJest }) {
  if (isJest) return ['node', 'node_modules/jest/bin/jest.js', '--cacheDirectory=node_modules/.cache']
  return ['node', 'node_modules/vitest/vitest.mjs', 'run']
}

/** A line of progress. Whether one is printed depends on the speed of the machine. */
const PROGRESS = /^ {2}… .* after \d+ s\r?\n/gm

export async function write(project, options, runnerArgs = [], env = {}, nodeArgs = []) {
  const args = [...nodeArgs, CLI, 'write', ...options, '--', ...testCommand(project), ...runnerArgs]
  const result = await project.node(args, { NO_COLOR: '1', ...env })
  return { ...result, output: result.output.replace(PROGRESS, '') }
}

/** The lines under "Left for you". */
export function leftIn(output) {
  return /^Left for you:\n((?: {2}.*\n)*)/m.exec(output)?.[1].trimEnd().split('\n') ?? []
}
