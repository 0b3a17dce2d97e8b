// Runs `patma write` in a project.
import { join } from 'node:path'
import { root } from './project.js'

export const CLI = 'node_modules/@patma/core/dist/node/cli.cjs'

export function testCommand({ runner, isJest }) {
  if (isJest) return ['node', 'node_modules/jest/bin/jest.js', '--cacheDirectory=node_modules/.cache']
  const node = runner === 'vitest5' ? join(root, 'test/runners/vitest5/node_modules/node/bin/node') : 'node'
  return [node, 'node_modules/vitest/vitest.mjs', 'run']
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
