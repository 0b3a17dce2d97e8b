// Runs `patma write` in a project.

export const CLI = 'node_modules/@patma/core/dist/node/cli.cjs'

export function testCommand({ isJest }) {
  if (isJest) return ['node', 'node_modules/jest/bin/jest.js', '--cacheDirectory=node_modules/.cache']
  return ['node', 'node_modules/vitest/vitest.mjs', 'run']
}

export function write(project, options, runnerArgs = [], env = {}) {
  return project.node([CLI, 'write', ...options, '--', ...testCommand(project), ...runnerArgs], {
    NO_COLOR: '1',
    ...env,
  })
}

/** The lines under "Left for you". */
export function leftIn(output) {
  return /^Left for you:\n((?: {2}.*\n)*)/m.exec(output)?.[1].trimEnd().split('\n') ?? []
}
