// A throwaway project outside the checkout, with the built packages and one real runner in its node_modules.
import { execFile } from 'node:child_process'
import {
  linkSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { inject, onTestFinished } from 'vitest'

export const root = fileURLToPath(new URL('../..', import.meta.url))

/** What the outer test run must not pass on to an inner one. */
const INHERITED =
  /^(CI|GITHUB_ACTIONS|NO_COLOR|FORCE_COLOR|FORCE_TTY|NODE_ENV|NODE_PATH|NODE_OPTIONS|TEST|VITEST.*|JEST.*|npm_(package|lifecycle|config_local_prefix).*)$/

/** Hard links take a third of the time of copies, which matters since nearly every test needs the build. */
function linkFiles(from, to) {
  mkdirSync(to, { recursive: true })
  for (const entry of readdirSync(from, { withFileTypes: true })) {
    const link = entry.isDirectory() ? linkFiles : linkSync
    link(join(from, entry.name), join(to, entry.name))
  }
}

export class Project {
  constructor(files = {}) {
    this.directory = realpathSync(mkdtempSync(join(tmpdir(), 'patma-')))
    onTestFinished(() => rmSync(this.directory, { recursive: true, force: true }))
    this.write({ 'package.json': '{ "private": true }', ...files })
  }

  path(file) {
    return join(this.directory, file)
  }

  write(files) {
    for (const [file, text] of Object.entries(files)) {
      mkdirSync(dirname(this.path(file)), { recursive: true })
      // A file of the build is shared with other projects, so it is replaced and not written to.
      rmSync(this.path(file), { force: true })
      writeFileSync(this.path(file), text)
    }
    return this
  }

  read(file) {
    return readFileSync(this.path(file), 'utf8')
  }

  /** Links packages that a workspace folder has installed: those named, or all of them. */
  link(folder, names) {
    const modules = join(root, folder, 'node_modules')
    const expand = (name) =>
      name.startsWith('@') ? readdirSync(join(modules, name)).map((inner) => `${name}/${inner}`) : name
    for (const name of names ??
      readdirSync(modules)
        .filter((entry) => !entry.startsWith('.'))
        .flatMap(expand)) {
      mkdirSync(dirname(this.path(`node_modules/${name}`)), { recursive: true })
      symlinkSync(realpathSync(join(modules, name)), this.path(`node_modules/${name}`), 'junction')
    }
    return this
  }

  /** Adds the files of a built package, since runners treat a symbolic link to one as the user's own code. */
  addBuilt(folder, name) {
    const [from, to] = [join(inject('shared'), 'built', folder), this.path(`node_modules/${name}`)]
    linkFiles(join(from, 'dist'), join(to, 'dist'))
    linkSync(join(from, 'package.json'), join(to, 'package.json'))
    return this
  }

  addPatma() {
    for (const name of ['core', 'jest', 'vitest']) this.addBuilt(`packages/${name}`, `@patma/${name}`)
    return this.link('packages/core', ['@babel/parser', 'cross-spawn', 'diff'])
  }

  exec(command, args, env = {}) {
    const base = Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name)))
    // Each start of a runner reuses the code that earlier ones compiled. Node checks that it is current.
    const cache = { NODE_COMPILE_CACHE: join(inject('shared'), 'compiled') }
    const options = { cwd: this.directory, env: { ...base, ...cache, ...env }, maxBuffer: 1e8 }
    return new Promise((resolve) => {
      execFile(command, args, options, (error, stdout, stderr) => {
        resolve({ code: error ? (error.code ?? error.signal) : 0, stdout, output: stdout + stderr })
      })
    })
  }

  node(args, env) {
    return this.exec(process.execPath, args, env)
  }
}
