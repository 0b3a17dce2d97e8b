// Writes the three packages' tarballs to .packs/, or to the folder given.
import { mkdirSync, readdirSync, rmSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { pnpm, root } from './pnpm.js'

const destination = resolve(process.argv[2] ?? join(root, '.packs'))
mkdirSync(destination, { recursive: true })
for (const old of readdirSync(destination).filter((file) => /^patma-.*\.tgz$/.test(file)))
  rmSync(join(destination, old))

// pnpm fills in the versions of workspace packages, and adds the root's licence.
const filters = ['core', 'jest', 'vitest'].map((name) => `--filter=@patma/${name}`)
pnpm([...filters, 'pack', '--pack-destination', destination], { stdio: ['ignore', 'ignore', 'inherit'] })
for (const file of readdirSync(destination)) console.log(join(destination, file))
