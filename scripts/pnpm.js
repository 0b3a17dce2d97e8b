import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('..', import.meta.url))

// Fetched through npx, so that Node and npm are all a machine needs. Later majors need a newer Node or more set-up.
export const PNPM = 'pnpm@10.34.10'

export function pnpm(args, options = {}) {
  execFileSync('npx', ['--yes', '--prefer-offline', PNPM, ...args], {
    cwd: root,
    stdio: 'inherit',
    shell: process.platform === 'win32',
    ...options,
  })
}
