import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: { setupFiles: ['test/setup.ts'], testTimeout: 120_000, isolate: false, maxWorkers: '100%' },
})
