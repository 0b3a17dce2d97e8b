// Tells whether a test command would watch for changes, and so never end.

type Scripts = Readonly<Record<string, string>>

const WATCH = /^--watch(-?all)?(=true)?$/i
const NO_WATCH = /^--(run|no-watch(-?all)?|watch(-?all)?=false)$/i
const VITEST = /(^|[\\/])vitest(\.\w+|@.*)?$/

/** The word that starts watch mode, if there is one. For Jest and npm, `-w` means something else. */
export function watchWordIn(words: readonly string[]): string | undefined {
  if (words.some((word) => NO_WATCH.test(word))) return undefined
  const vitest = words.findLastIndex((word) => VITEST.test(word))
  const vitestArguments = vitest < 0 ? [] : words.slice(vitest + 1)
  // After an option it is that option's value, as in `--mode dev`.
  const subcommand = vitestArguments.find(
    (word, at) => /^(run|watch|dev)$/.test(word) && !/^-[^=]*$/.test(vitestArguments[at - 1] ?? ''),
  )
  if (subcommand) return subcommand === 'run' ? words.find((word) => WATCH.test(word)) : subcommand
  return words.find((word) => WATCH.test(word)) ?? vitestArguments.find((word) => word === '-w')
}

/** For `npm test -- -w` and the like, the words of the script and then the arguments that it is given. */
export function withScriptsExpanded(words: readonly string[], scripts: Scripts): readonly string[] {
  const [program = '', ...rest] = words
  const [name = '', ...args] = /^run(-script)?$/.test(rest[0] ?? '') ? rest.slice(1) : rest
  // npm's own options, before `--`, can name another package with other scripts.
  const isScript = /^(pnpm|yarn)$/.test(program) || (program === 'npm' && (args[0] ?? '--') === '--')
  if (!isScript || !Object.hasOwn(scripts, name)) return words
  const { [name]: script = '', ...others } = scripts
  // The arguments go to the last command of the script.
  const last = script.split(/&&|;/).at(-1) ?? ''
  return withScriptsExpanded([...last.trim().split(/\s+/), ...args], others)
}
