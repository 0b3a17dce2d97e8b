// Runs Windows programs under Wine, in a Windows of its own that is kept between runs.
import { spawnSync } from 'node:child_process'
import { closeSync, openSync, readFileSync, writeFileSync } from 'node:fs'
import { homedir } from 'node:os'
import { join, relative } from 'node:path'

export const prefix = join(homedir(), '.cache/patma-wine-22')
export const driveC = join(prefix, 'drive_c')
export const nodeFolder = join(driveC, 'Program Files/nodejs')

/** A copy of the example with the packages installed. Its name has a space, as many on Windows have. */
export const example = join(driveC, 'my work')

export const windowsPath = (path) => `C:\\${relative(driveC, path).replaceAll('/', '\\')}`

export const wineEnv = {
  PATH: process.env.PATH,
  HOME: process.env.HOME,
  LANG: 'C.UTF-8',
  NO_COLOR: '1',
  WINEPREFIX: prefix,
  WINEPATH: windowsPath(nodeFolder),
  WINEDEBUG: '-all',
  // Without this, Wine offers to download .NET and a browser.
  WINEDLLOVERRIDES: 'mscoree,mshtml=',
  NODE_OPTIONS: '--require C:/no-keep-alive.cjs',
  npm_config_offline: 'true',
  npm_config_update_notifier: 'false',
}

/** Under Wine, Node cannot use a pipe or terminal that comes from Linux, so its input and output are files. */
export function wine(args, cwd = driveC, env = {}) {
  const [inputFile, outputFile] = [join(prefix, 'input'), join(prefix, 'output')]
  for (const file of [inputFile, outputFile]) writeFileSync(file, '')
  const [input, output] = [openSync(inputFile, 'r'), openSync(outputFile, 'a')]
  const options = { cwd, env: { ...wineEnv, ...env }, stdio: [input, output, output], timeout: 600_000 }
  const { status, error } = spawnSync('wine', args, options)
  for (const descriptor of [input, output]) closeSync(descriptor)
  if (error) throw error
  return { code: status, output: readFileSync(outputFile, 'utf8').replaceAll('\r\n', '\n') }
}
