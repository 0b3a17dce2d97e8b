// Asks about each change, for one key.
import { on } from 'node:events'
import { emitKeypressEvents, type Key } from 'node:readline'
import { paint } from './display.js'

export type Answer = 'accept' | 'skip' | 'quit'

const ANSWERS: Readonly<Record<string, Answer>> = { y: 'accept', n: 'skip', q: 'quit' }

export const hasTerminal = (): boolean => Boolean(process.stdin.isTTY && process.stdout.isTTY)

/** One queue for all the questions, so that keys which come together are not lost. */
let keys: AsyncIterator<[string, Key]> | undefined

export async function ask(position: string): Promise<Answer> {
  const { stdin, stdout } = process
  emitKeypressEvents(stdin)
  stdin.setRawMode(true).resume()
  keys ??= on(stdin, 'keypress') as AsyncIterator<[string, Key]>
  const choices = Object.entries(ANSWERS).map(([key, answer]) => `[${paint.bold(key)}] ${answer}`)
  stdout.write(`${position} ${choices.join('  ')} ? `)
  let answer: Answer | undefined
  while (!answer) {
    const { name = '', ctrl }: Key = (await keys.next()).value[1]
    // In raw mode the terminal sends no signal.
    if (ctrl && (name === 'c' || name === 'd')) {
      stdout.write('\nInterrupted. Nothing was written.\n')
      process.exit(130)
    }
    answer = ctrl ? undefined : ANSWERS[name]
  }
  stdin.setRawMode(false).pause()
  stdout.write(`${answer}\n`)
  return answer
}
