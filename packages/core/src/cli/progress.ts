// Lines that tell the user, during a long step, that the command is still at work.

const QUIET_SECONDS = 5

export class Progress {
  private readonly startedAt = Date.now()
  private shownAt = this.startedAt

  /** Prints the state if nothing has been printed for a while. The pauses grow, so a long step makes a short log. */
  report(state: string): void {
    const now = Date.now()
    if (now - this.shownAt < Math.max(QUIET_SECONDS * 1000, (now - this.startedAt) / 4)) return
    this.shownAt = now
    console.error(`  … ${state} after ${Math.round((now - this.startedAt) / 1000)} s`)
  }

  /** Reports the state until the work is done. */
  async during<Result>(state: string, work: Promise<Result>): Promise<Result> {
    const timer = setInterval(() => this.report(state), 1000)
    return work.finally(() => clearInterval(timer))
  }
}
