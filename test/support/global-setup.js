// What the throwaway projects of one run share. It is made afresh for each run, so nothing in it can be out of date.
import { cpSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { root } from '../../scripts/pnpm.js'

export default function setUp({ provide }) {
  const shared = mkdtempSync(join(tmpdir(), 'patma-shared-'))
  for (const folder of ['.', 'packages/core', 'packages/jest', 'packages/vitest'])
    for (const file of ['dist', 'package.json'])
      cpSync(join(root, folder, file), join(shared, 'built', folder, file), { recursive: true })
  provide('shared', shared)
  return () => rmSync(shared, { recursive: true, force: true })
}
