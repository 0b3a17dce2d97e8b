import { parseArgs } from 'node:util'
import { preview } from '../values/print/describe.js'
import { manifestOf, projectAround } from './project.js'
import { watchWordIn, withScriptsExpanded } from './watch-mode.js'

export const HELP = `patma write runs your tests, and writes the patterns that they lack.

Usage
  patma write [options] -- <test command>

Examples
  npx patma write -- npx vitest run orders.test.ts
  npx patma write --fix -- npx jest orders
  npx patma write --yes -- npm test

It fills in each toMatchPattern() and toThrowPattern() that has no pattern, and each
toMatchInlineShapeSnapshot() that has no text. It then runs the tests once more, and
exits with their status.

Options
  --fix          also fix the patterns that fail
  --partial      let objects have other keys than those written
  --runs <n>     how many runs to learn from (default: 2)
  -y, --yes      accept every change without asking
  --dry-run      print the changes, and write nothing
  -h, --help     print this
  -v, --version  print the version`

/** The command line is wrong. The message says how, and what to type. */
export class UsageError extends Error {}

export interface Options {
  readonly command: readonly string[]
  readonly runs: number
  readonly isFixing: boolean
  readonly isPartial: boolean
  readonly acceptsAll: boolean
  readonly isDryRun: boolean
}

const FLAGS = {
  fix: { type: 'boolean' },
  partial: { type: 'boolean' },
  runs: { type: 'string' },
  yes: { type: 'boolean', short: 'y' },
  'dry-run': { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const

const EXAMPLE = 'npx patma write -- npx vitest run'

function refuse(message: string): never {
  throw new UsageError(message)
}

export function readOptions(args: string[]): Options | 'help' | 'version' {
  const read = (some: string[]) => parseArgs({ args: some, options: FLAGS, strict: false, tokens: true })
  // Some package managers swallow the `--`, so the test command also starts at the second word.
  const start = read(args).tokens.filter(({ kind }) => kind !== 'option')[args.indexOf('--') === 0 ? 0 : 1]
  const { values, positionals, tokens } = read(args.slice(0, start?.index))
  for (const token of tokens) {
    if (token.kind !== 'option') continue
    if (!Object.hasOwn(FLAGS, token.name))
      refuse(
        `There is no option ${preview(token.rawName)}. The runner's options go after --, and patma --help lists its own.`,
      )
    if (token.name !== 'runs' && token.value !== undefined) refuse(`${token.rawName} takes no value.`)
  }
  if (values.help || args.length === 0) return 'help'
  if (values.version) return 'version'
  if (positionals[0] !== 'write') refuse(`The only command is write, as in: ${EXAMPLE}`)

  const { runs = '2' } = values
  if (!/^[1-9]\d*$/.test(String(runs))) refuse('--runs needs a whole number from 1, as in --runs 3.')
  const command = start ? args.slice(start.index + Number(start.kind === 'option-terminator')) : []
  checkCommand(command)
  return {
    command,
    runs: Number(runs),
    isFixing: !!values.fix,
    isPartial: !!values.partial,
    acceptsAll: !!values.yes,
    isDryRun: !!values['dry-run'],
  }
}

function checkCommand(command: readonly string[]): void {
  if (!command[0])
    refuse(`Put the command that runs your tests after --, as in:\n\n  ${EXAMPLE}\n  npx patma write -- npx jest`)
  const update = command.find((word) => /^(-u|--update(-?snapshots?)?(=(true|all))?)$/i.test(word))
  if (update) refuse(`Leave out ${update}: it would update snapshots while failing assertions are let through.`)
  const { scripts = {} } = manifestOf(projectAround(process.cwd()))
  const watch = watchWordIn(withScriptsExpanded(command, scripts))
  const where = watch && command.includes(watch) ? '' : ', which is in a script of package.json'
  if (watch) refuse(`Leave out ${watch}${where}: each run of the tests has to end.`)
}
