import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('..', import.meta.url))

// Fetched through npx, so that Node and npm are all a machine needs.
export const PNPM = 'pnpm@12.31.0'

export function pnpm(args, options = {}) {
  execFileSync('npx', ['--yes', '--prefer-offline', PNPM, ...args], {
    cwd: root,
    stdio: 'inherit',
    shell: process.platform === 'win32',
    ...options,
  })
}
