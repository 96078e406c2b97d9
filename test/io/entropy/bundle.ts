import { fileURLToPath } from 'node:url'
import { buildSync } from 'esbuild'

const resolveDir = fileURLToPath(new URL('../../../src', import.meta.url))

/** One file that holds `program`, with the main entry point as `R` and the entropy one as `E`. */
export function bundle(program: string, format: 'esm' | 'cjs'): string {
  const contents = `import * as R from './index.js'\nimport * as E from './io/entropy/index.js'\n${program}`
  const options = { bundle: true, write: false, platform: 'node', target: 'es2022', format }
  return buildSync({ stdin: { contents, resolveDir }, ...options }).outputFiles[0].text
}
