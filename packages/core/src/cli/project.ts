import { existsSync, readFileSync, realpathSync } from 'node:fs'
import { dirname, isAbsolute, join, relative, sep } from 'node:path'

interface Manifest {
  readonly type?: string
  readonly scripts?: Readonly<Record<string, string>>
  readonly dependencies?: Readonly<Record<string, string>>
  readonly devDependencies?: Readonly<Record<string, string>>
}

/** The nearest folder with a package.json, from `start` up, or else `start`. */
export function projectAround(start: string): string {
  let folder = start
  while (!existsSync(join(folder, 'package.json'))) {
    if (folder === dirname(folder)) return start
    folder = dirname(folder)
  }
  return folder
}

/** The package.json of the project that the file is in. */
export function manifestFor(file: string): Manifest {
  return manifestOf(projectAround(dirname(file)))
}

export function manifestOf(project: string): Manifest {
  try {
    return JSON.parse(readFileSync(join(project, 'package.json'), 'utf8'))
  } catch {
    return {}
  }
}

/** A symbolic link to a file elsewhere counts as outside the project. */
export function isInProject(path: string, project: string): boolean {
  const way = relative(realpathSync(project), realpathSync(path))
  return !isAbsolute(way) && !way.split(sep).some((step) => step === '..' || step === 'node_modules')
}
