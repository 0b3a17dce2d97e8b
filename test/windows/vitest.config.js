import { defineConfig } from 'vitest/config'

export default defineConfig({ test: { globalSetup: 'setup.js', testTimeout: 900_000 } })
