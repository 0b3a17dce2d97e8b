import { join } from 'node:path'
import { root } from './project.js'

export const COMPILERS = {
  5.9: join(root, 'test/node_modules/typescript-5/bin/tsc'),
  7: join(root, 'node_modules/typescript/bin/tsc'),
}

/** The compiler's complaints about the project, libraries included. */
export async function compile(project, version, options = {}) {
  const compilerOptions = {
    strict: true,
    skipLibCheck: false,
    target: 'esnext',
    module: 'nodenext',
    types: [],
    outDir: 'out',
    ...options,
  }
  project.write({ 'tsconfig.json': JSON.stringify({ compilerOptions, include: ['*.mts', '*.cts', '*.ts'] }) })
  const { code, output } = await project.node([COMPILERS[version]])
  return code === 0 ? output : output || `exit code ${code}`
}
