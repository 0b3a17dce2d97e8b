// A throwaway project with patma installed, for the work that is timed through a real runner or compiler.
import { cpSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, resolve } from 'node:path'

const root = join(import.meta.dirname, '..')

const LINKED = {
  bench: ['jest', 'vitest', 'jest-extended', '@types/jest'],
  'packages/jest': ['@jest/globals', 'expect', 'jest-snapshot'],
  examples: ['cookie-parser', 'express', 'supertest', 'zod'],
}

function install(project, packages) {
  // patma is copied and not linked, since a runner takes a linked package for the user's code and transforms it.
  for (const name of ['core', 'jest', 'vitest']) {
    for (const file of ['package.json', 'dist']) {
      cpSync(join(packages, name, file), join(project, 'node_modules/@patma', name, file), { recursive: true })
    }
  }
  // Each checkout's core gets its own dependencies, whose versions can differ.
  const core = resolve(packages, 'core')
  const { dependencies } = JSON.parse(readFileSync(join(core, 'package.json'), 'utf8'))
  for (const [folder, names] of Object.entries({ ...LINKED, [core]: Object.keys(dependencies) })) {
    for (const name of names) {
      const link = join(project, 'node_modules', name)
      mkdirSync(dirname(link), { recursive: true })
      symlinkSync(realpathSync(resolve(root, folder, 'node_modules', name)), link, 'junction')
    }
  }
}

/**
 * Calls `work` with the directory of a project that has these files, and then removes the project.
 * `packages` can be those of another checkout, to compare two builds.
 */
export function inProject(files, work, packages = join(root, 'packages')) {
  const project = realpathSync(mkdtempSync(join(tmpdir(), 'patma-bench-')))
  try {
    install(project, packages)
    for (const [file, text] of Object.entries({ 'package.json': '{}', ...files })) {
      writeFileSync(join(project, file), text)
    }
    return work(project)
  } finally {
    rmSync(project, { recursive: true, force: true })
  }
}
