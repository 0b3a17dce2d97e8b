// The pages and the source files that the tests of the manual read. Paths start at the root of the repository.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../support/project.js'

const PACKAGES = ['core', 'jest', 'vitest']

export const read = (file) => readFileSync(join(root, file), 'utf8')

const filesIn = (folder, ending) =>
  readdirSync(join(root, folder), { recursive: true })
    .filter((file) => file.endsWith(ending))
    .map((file) => `${folder}/${file}`)

export const pages = [
  'README.md',
  'CONTRIBUTING.md',
  'bench/README.md',
  'examples/README.md',
  'test/windows/README.md',
  ...PACKAGES.map((name) => `packages/${name}/README.md`),
  ...filesIn('docs', '.md'),
]

export const sources = PACKAGES.flatMap((name) => filesIn(`packages/${name}/src`, '.ts')).filter(
  (file) => !file.endsWith('.test.ts'),
)
