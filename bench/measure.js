const ROUNDS = 9
const ROUND_MILLISECONDS = 60

export function median(numbers) {
  return numbers.toSorted((left, right) => left - right)[Math.floor(numbers.length / 2)]
}

function millisecondsPerCall(work, calls) {
  const start = performance.now()
  for (let call = 0; call < calls; call++) {
    if (work() !== true) throw new Error(`A contender gave the wrong verdict: ${work}`)
  }
  return (performance.now() - start) / calls
}

function callsPerRound(work) {
  let calls = 1
  while (millisecondsPerCall(work, calls) * calls < ROUND_MILLISECONDS) calls *= 2
  return calls
}

/**
 * The median milliseconds per call of each contender, which must return true.
 * Rounds are interleaved, so a change in the machine's load falls on all alike.
 */
export function race(contenders) {
  const entries = Object.entries(contenders).map(([name, work]) => ({
    name,
    work,
    calls: callsPerRound(work),
    times: [],
  }))
  for (let round = 0; round < ROUNDS; round++) {
    for (const { work, calls, times } of entries) times.push(millisecondsPerCall(work, calls))
  }
  return Object.fromEntries(entries.map(({ name, times }) => [name, median(times)]))
}

export function formatTime(milliseconds) {
  const [amount, unit] = milliseconds < 1 ? [milliseconds * 1000, 'µs'] : [milliseconds, 'ms']
  return `${Number(amount.toPrecision(3))} ${unit}`
}

export function printTable(title, head, rows) {
  console.log(`\n### ${title}\n`)
  for (const row of [head, head.map(() => '---'), ...rows]) console.log(`| ${row.join(' | ')} |`)
}
