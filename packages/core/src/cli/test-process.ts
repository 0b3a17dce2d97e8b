// One run of the test command, with all the processes that it starts.
import type { ChildProcess } from 'node:child_process'
import { constants } from 'node:os'
import { setTimeout } from 'node:timers/promises'
import { spawn } from 'cross-spawn'
import { preview } from '../values/print/describe.js'
import { UsageError } from './options.js'

const IS_WINDOWS = process.platform === 'win32'

/** What cmd.exe can exit with when it finds no program of that name. */
const NOT_RECOGNIZED = 9009

/** How long the rest of the group gets to stop, once the command itself has. */
const GRACE_MILLISECONDS = 2000

export const statusAfter = (signal: NodeJS.Signals): number => 128 + constants.signals[signal]

export class TestProcess {
  /** The exit status. It rejects with a `UsageError` if the command cannot be started. */
  readonly status: Promise<number>
  private child: ChildProcess | undefined

  constructor([program = '', ...args]: readonly string[], env: NodeJS.ProcessEnv, output: number | 'inherit') {
    this.status = new Promise<number>((resolve, reject) => {
      // npm and shells do not pass a signal on, so the command gets a process group that can be signalled as a whole.
      // With no input, Vitest does not start to watch.
      this.child = spawn(program, args, { env, stdio: ['ignore', output, output], detached: !IS_WINDOWS })
      this.child.on('error', reject).on('exit', (status, signal) => {
        if (status === NOT_RECOGNIZED) reject({ code: 'ENOENT' })
        else resolve(status ?? statusAfter(signal as NodeJS.Signals))
      })
    }).catch(({ code, message }: NodeJS.ErrnoException) => {
      const cause = code === 'ENOENT' ? 'there is no such program' : (code ?? message)
      const cure = /\s/.test(program)
        ? 'Write the test command without quotes around it.'
        : 'Check the command after --.'
      throw new UsageError(`Cannot run ${preview(program)}: ${cause}. ${cure}`)
    })
  }

  /** Gives false if no process was left to signal. On Windows, the console itself sends Ctrl-C to every process. */
  signal(signal: NodeJS.Signals | 0): boolean {
    const { child } = this
    try {
      return child?.pid !== undefined && (IS_WINDOWS ? child.kill(signal) : process.kill(-child.pid, signal))
    } catch {
      return false
    }
  }

  /** For a command that has exited after a signal: waits for what it had started, and kills what does not stop. */
  async endGroup(): Promise<void> {
    const deadline = Date.now() + GRACE_MILLISECONDS
    while (this.signal(0) && Date.now() < deadline) await setTimeout(20)
    this.signal('SIGKILL')
  }
}
