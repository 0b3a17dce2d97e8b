// Installs the workspace, unless what is installed already comes from the current lockfile.
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pnpm, root } from './pnpm.js'

const [wanted, installed] = ['pnpm-lock.yaml', 'node_modules/.pnpm/lock.yaml'].map((file) => join(root, file))

if (!existsSync(installed) || !readFileSync(installed).equals(readFileSync(wanted))) {
  pnpm(['install', '--frozen-lockfile', '--config.confirmModulesPurge=false'])
}
