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
 * Measures each contender once a round, and gives the results by its name. They take turns, so that a change in the
 * machine's load falls on all alike.
 */
export function takeTurns(names, rounds, measure) {
  const results = Object.fromEntries(names.map((name) => [name, []]))
  for (let round = 0; round < rounds; round++) {
    for (const name of names) results[name].push(measure(name))
  }
  return results
}

/** The median of each contender's results, or of the part of them that `pick` takes. */
export function medians(results, pick = (result) => result) {
  return Object.fromEntries(Object.entries(results).map(([name, list]) => [name, median(list.map(pick))]))
}

/** The median milliseconds per call of each contender, which must return true. */
export function race(contenders) {
  const names = Object.keys(contenders)
  const calls = Object.fromEntries(names.map((name) => [name, callsPerRound(contenders[name])]))
  return medians(takeTurns(names, ROUNDS, (name) => millisecondsPerCall(contenders[name], calls[name])))
}

export function formatTime(milliseconds) {
  const [amount, unit] = milliseconds < 1 ? [milliseconds * 1000, 'µs'] : [milliseconds, 'ms']
  return `${Number(amount.toPrecision(3))} ${unit}`
}

export function printTable(title, head, rows) {
  console.log(`\n### ${title}\n`)
  for (const row of [head, head.map(() => '---'), ...rows]) console.log(`| ${row.join(' | ')} |`)
}
