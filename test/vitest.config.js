import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['*/*.test.js'],
    exclude: ['windows/*'],
    testTimeout: 300_000,
    // The tests wait on other processes, so every core can have a worker.
    maxWorkers: '100%',
    // Tests change only their own projects, so a worker can go on to the next file with TypeScript already loaded.
    isolate: false,
    // TypeScript 5.9 runs inside the workers, and with more room for new objects it collects garbage less often.
    execArgv: ['--max-semi-space-size=128'],
  },
})
