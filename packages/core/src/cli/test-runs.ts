// Runs the user's test command, and leaves nothing behind when it is interrupted.
import { closeSync, mkdirSync, mkdtempSync, openSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import { RECORDING_VARIABLE, type RecordingOrder } from '../matchers/recording.js'
import type { Options } from './options.js'
import { hasMark, readVisits, statusOfTests, type Visit } from './record/visits.js'
import { statusAfter, TestProcess } from './test-process.js'

export interface RecordedRun {
  readonly status: number
  readonly visits: readonly Visit[]
  readonly output: string
  /** Whether any test file could be recorded. */
  readonly hasRecorder: boolean
}

export class TestRuns {
  private readonly folder = mkdtempSync(join(tmpdir(), 'patma-write-'))
  private running: TestProcess | undefined
  private interruption: NodeJS.Signals | undefined

  constructor(
    private readonly options: Options,
    private readonly project: string,
  ) {
    process.on('exit', () => rmSync(this.folder, { recursive: true, force: true, maxRetries: 5 }))
    // With a handler, a signal waits until the file that is being written is whole.
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const)
      process.on(signal, () => this.interrupt(signal))
  }

  async record(run: number): Promise<RecordedRun> {
    const order: RecordingOrder = { folder: join(this.folder, String(run)), isFixing: this.options.isFixing }
    const log = join(order.folder, 'output')
    mkdirSync(order.folder)
    const output = openSync(log, 'a')
    const status = await this.run(output, { [RECORDING_VARIABLE]: JSON.stringify(order) }).finally(() =>
      closeSync(output),
    )
    return {
      status: statusOfTests(order.folder, status),
      visits: readVisits(order.folder, run),
      output: readFileSync(log, 'utf8'),
      hasRecorder: hasMark(order.folder, 'recorder-started'),
    }
  }

  /** The tests as they are, with their own output. */
  check(): Promise<number> {
    return this.run('inherit', { [RECORDING_VARIABLE]: undefined })
  }

  private async run(output: number | 'inherit', variables: NodeJS.ProcessEnv): Promise<number> {
    // Windows spells it `Path`.
    const path = Object.keys(process.env).find((name) => /^path$/i.test(name)) ?? 'PATH'
    const bins = `${process.env[path]}${delimiter}${join(this.project, 'node_modules', '.bin')}`
    // Vitest takes almost any UPDATE_SNAPSHOT for -u.
    const env = { ...process.env, ...variables, [path]: bins, UPDATE_SNAPSHOT: undefined }
    this.running = new TestProcess(this.options.command, env, output)
    const status = await this.running.status
    if (this.interruption) {
      await this.running.endGroup()
      process.exit(statusAfter(this.interruption))
    }
    this.running = undefined
    return status
  }

  /** The first signal waits for the tests to stop, and a second does not. */
  private interrupt(signal: NodeJS.Signals): void {
    const isRepeated = this.interruption !== undefined
    this.interruption = signal
    if (!this.running?.signal(isRepeated ? 'SIGKILL' : signal)) process.exit(statusAfter(signal))
  }
}
