// The report of a failure on one long text, which is masked as a whole before it is cut.
import { check } from '@patma/core'
import { median } from './measure.js'

const [PASSWORD, TOKEN] = ['a81f03c2e9d4', 'k7Qp2xVd9LmZ41sT']

/** The line that each text repeats. */
const LINES = {
  'a log with no secret': (n) => `12:00:00 GET /orders/${n} answered 200 in 4 ms\n`,
  'a log that repeats a password': (n) => `12:00:00 user ${n} signed in with ${PASSWORD}\n`,
  'JSON in JSON, with a token on each line': (n) => `${JSON.stringify({ body: `{"token":"${TOKEN}-${n}"}` })}\n`,
  'brackets that never close': () => 'token: ["',
}

export const MEGABYTES = [1, 10]

function textOf(line, megabytes) {
  let text = ''
  for (let n = 0; text.length < megabytes * 1e6; n++) text += line(n)
  return text
}

function measure(stdout) {
  globalThis.gc()
  const start = performance.now()
  const report = check({ stdout, password: PASSWORD }, { stdout: /ready/ }).report()
  if (report.includes(PASSWORD) || report.includes(TOKEN)) throw new Error('A secret was printed.')
  return performance.now() - start
}

/** For each kind of text, the milliseconds at each size. */
export function masking() {
  return Object.entries(LINES).map(([name, line]) => {
    const texts = MEGABYTES.map((size) => textOf(line, size))
    return [name, texts.map((text) => median([0, 1, 2].map(() => measure(text))))]
  })
}
