import { defineConfig } from 'vitest/config'

// The tests wait on other processes, so every core can have a worker.
export default defineConfig({
  test: { include: ['*/*.test.js'], exclude: ['windows/*'], testTimeout: 300_000, maxWorkers: '100%' },
})
