import { defineConfig } from 'vitest/config'
import { BaseSequencer } from 'vitest/node'

/** The files that wait for the registry or take longest. They start first, so that no core is idle at the end. */
const SLOW = /\/(installs|write|links|runners|types|other-matchers|strength|call-that-ran|snapshots)\.test\.js$/

class SlowFirst extends BaseSequencer {
  async sort(files) {
    return (await super.sort(files)).sort((a, b) => SLOW.test(b.moduleId) - SLOW.test(a.moduleId))
  }
}

export default defineConfig({
  test: {
    include: ['*/*.test.js'],
    exclude: ['windows/*'],
    globalSetup: ['support/global-setup.js'],
    sequence: { sequencer: SlowFirst },
    testTimeout: 300_000,
    // The tests wait on other processes, so every core can have a worker.
    maxWorkers: '100%',
    // Tests change only their own projects, so a worker can go on to the next file with TypeScript already loaded.
    isolate: false,
    // TypeScript 5.9 runs inside the workers, and with more room for new objects it collects garbage less often.
    execArgv: ['--max-semi-space-size=128'],
  },
})
