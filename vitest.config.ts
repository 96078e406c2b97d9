import { defineConfig } from 'vitest/config'

/** What `npm run test:quick` leaves out: the files that pack the library, and the longest of the rest. */
const SLOW = [
  'test/package/**',
  'test/docs/{blocks,links,newest-peers}.test.ts',
  'test/dist/{conformance,any-parameters,derived-accuracy,dice-odds,family-lists,odds}.test.ts',
  'test/values/containers.test.ts',
  'test/space/**',
  'test/testing/{chains,check,shrinker,guided}.test.ts',
  'test/inputs/matching-any.test.ts',
  'test/simulate/remote.test.ts',
  'test/core/agreement.test.ts',
  'test/algorithms/{discard,vector,wasm}.test.ts',
  'test/io/entropy/snapshot.test.ts',
  'test/core/random/stack-safety.test.ts',
  'test/interop/{fp-ts,shrinking,fast-check}.test.ts',
]

export default defineConfig(({ mode }) => ({
  test: {
    include: ['test/**/*.test.ts'],
    // Workers that keep their modules load the library once, and not once a file.
    ...(mode === 'quick' && { exclude: SLOW, isolate: false }),
    maxWorkers: '100%',
    setupFiles: ['test/support/setup.ts'],
    // A guard against hangs on a slow machine, not a measure of speed.
    testTimeout: 120_000,
    hookTimeout: 300_000,
  },
}))
