// Reading variables must not make a test time out. Once a test has lost half a second to it, a statement that keeps
// coming round is given up, and its variables with it.

const MAX_SECONDS = 0.5
/** What the debugger takes to stop and go on, which cannot be timed from inside. */
const SECONDS_FOR_A_STOP = 0.002
/** So many rounds are always followed, so that a small table is linked on a slow machine too. */
const FREE_ROUNDS = 20

export class Allowance {
  private test: unknown
  private seconds = 0
  private readonly rounds = new Map<unknown, number>()

  renewFor(test: unknown): void {
    if (test === this.test) return
    this.test = test
    this.seconds = 0
    this.rounds.clear()
  }

  /** Does the work of a stop and gives true, unless the allowance is used up. Fake timers leave `uptime` alone. */
  spendOn(stop: unknown, work: () => void): boolean {
    const round = (this.rounds.get(stop) ?? 0) + 1
    if (round > FREE_ROUNDS && this.seconds > MAX_SECONDS) return false
    this.rounds.set(stop, round)
    const start = process.uptime()
    work()
    this.seconds += process.uptime() - start + SECONDS_FOR_A_STOP
    return true
  }
}
