// Asks about each change, for one key.
import { on } from 'node:events'
import { emitKeypressEvents, type Key } from 'node:readline'
import { paint } from './display.js'

export type Answer = 'accept' | 'skip' | 'quit'

const ANSWERS: Readonly<Record<string, Answer>> = { y: 'accept', n: 'skip', q: 'quit' }

export const hasTerminal = (): boolean => Boolean(process.stdin.isTTY && process.stdout.isTTY)

export async function ask(position: string): Promise<Answer> {
  const { stdin, stdout } = process
  emitKeypressEvents(stdin)
  stdin.setRawMode(true).resume()
  const keys = on(stdin, 'keypress') as AsyncIterable<[string, Key]>
  const choices = Object.entries(ANSWERS).map(([key, answer]) => `[${paint.bold(key)}] ${answer}`)
  stdout.write(`${position} ${choices.join('  ')} ? `)
  try {
    for await (const [, { name = '', ctrl }] of keys) {
      // In raw mode the terminal sends no signal.
      if (ctrl && (name === 'c' || name === 'd')) break
      const answer = ctrl ? undefined : ANSWERS[name]
      if (!answer) continue
      stdout.write(`${answer}\n`)
      return answer
    }
  } finally {
    stdin.setRawMode(false).pause()
  }
  stdout.write('\nInterrupted. Nothing was written.\n')
  return process.exit(130)
}
