// Installs the workspace, unless what is installed already comes from the current lockfile.
import { appendFileSync, existsSync, mkdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { pnpm, root } from './pnpm.js'

const [wanted, installed] = ['pnpm-lock.yaml', 'node_modules/.pnpm/lock.yaml'].map((file) => join(root, file))

if (!existsSync(installed) || !readFileSync(installed).equals(readFileSync(wanted))) {
  // pnpm links the `patma` command only if its file exists, and the build comes after the install.
  const command = join(root, 'packages/core/dist/node/cli.cjs')
  mkdirSync(dirname(command), { recursive: true })
  appendFileSync(command, '')
  pnpm(['install', '--frozen-lockfile', '--yes'])
}
