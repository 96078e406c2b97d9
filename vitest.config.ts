import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    maxWorkers: '100%',
    setupFiles: ['test/support/setup.ts'],
    // A guard against hangs on a slow machine, not a measure of speed.
    testTimeout: 120_000,
    hookTimeout: 300_000,
  },
})
