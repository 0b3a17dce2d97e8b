// Runs the user's test command, and leaves nothing behind when it is interrupted.
import { type ChildProcess, type StdioOptions, spawn } from 'node:child_process'
import { closeSync, mkdirSync, mkdtempSync, openSync, readFileSync, rmSync } from 'node:fs'
import { constants, tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import { RECORDING_VARIABLE, type RecordingOrder } from '../matchers/recording.js'
import { preview } from '../values/describe.js'
import { type Options, UsageError } from './options.js'
import { readVisits, type Visit } from './record/visits.js'

export interface RecordedRun {
  readonly status: number
  readonly visits: readonly Visit[]
  readonly output: string
}

const statusAfter = (signal: NodeJS.Signals): number => 128 + constants.signals[signal]

export class TestRuns {
  private readonly folder = mkdtempSync(join(tmpdir(), 'patma-write-'))
  private child: ChildProcess | undefined
  private interruption: NodeJS.Signals | undefined

  constructor(
    private readonly options: Options,
    private readonly project: string,
  ) {
    process.on('exit', () => rmSync(this.folder, { recursive: true, force: true, maxRetries: 5 }))
    // With a handler, a signal waits until the file that is being written is whole.
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) process.on(signal, () => this.interrupt(signal))
  }

  async record(run: number): Promise<RecordedRun> {
    const order: RecordingOrder = { folder: join(this.folder, String(run)), isFixing: this.options.isFixing }
    const log = join(order.folder, 'output')
    mkdirSync(order.folder)
    const output = openSync(log, 'a')
    const status = await this.run(output, { [RECORDING_VARIABLE]: JSON.stringify(order) }).finally(() =>
      closeSync(output),
    )
    return { status, visits: readVisits(order.folder, run), output: readFileSync(log, 'utf8') }
  }

  /** The tests as they are, with their own output. */
  check(): Promise<number> {
    return this.run('inherit', { [RECORDING_VARIABLE]: undefined })
  }

  private run(output: number | 'inherit', variables: NodeJS.ProcessEnv): Promise<number> {
    const [program = '', ...args] = this.options.command
    const path = Object.keys(process.env).find((name) => /^path$/i.test(name)) ?? 'PATH'
    const bins = `${process.env[path]}${delimiter}${join(this.project, 'node_modules', '.bin')}`
    // Vitest takes almost any UPDATE_SNAPSHOT for -u, and starts to watch if its input is a terminal.
    const env = { ...process.env, ...variables, [path]: bins, UPDATE_SNAPSHOT: undefined }
    const stdio: StdioOptions = ['ignore', output, output]
    // On Windows, npm and npx are scripts that only the shell can start.
    const child =
      process.platform === 'win32'
        ? spawn(this.options.command.map(quotedForWindows).join(' '), { env, stdio, shell: true })
        : spawn(program, args, { env, stdio })
    this.child = child
    return new Promise((resolve, reject) => {
      child.on('error', ({ code }: NodeJS.ErrnoException) => {
        const cure = /\s/.test(program)
          ? 'Write the test command without quotes around it.'
          : 'Check the command after --.'
        reject(
          new UsageError(
            `Cannot run ${preview(program)}: ${code === 'ENOENT' ? 'there is no such program' : code}. ${cure}`,
          ),
        )
      })
      child.on('exit', (status, signal) => {
        this.child = undefined
        if (this.interruption) process.exit(statusAfter(this.interruption))
        resolve(status ?? statusAfter(signal as NodeJS.Signals))
      })
    })
  }

  /** The first signal waits for the tests to stop, and a second does not. */
  private interrupt(signal: NodeJS.Signals): void {
    const isRepeated = this.interruption !== undefined
    this.interruption = signal
    if (!this.child?.kill(isRepeated ? 'SIGKILL' : signal)) process.exit(statusAfter(signal))
  }
}

const quotedForWindows = (word: string): string =>
  /^[\w./\\:=@-]+$/.test(word) ? word : `"${word.replaceAll('"', '""')}"`
