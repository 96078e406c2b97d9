import * as imported from 'node:fs'

/**
 * The real file system. `jest.mock('fs')` replaces the import for a library too, which would lose a saved failure and
 * add calls to the test's mock. Node before 20.16 has only the import.
 */
export const fs: typeof imported = globalThis.process?.getBuiltinModule?.('node:fs') ?? imported
