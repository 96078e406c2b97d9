// Builds src into lib/esm and lib/cjs, with source maps and types. docs/building.md explains the choices.
import { chmodSync, mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { bundle } from './build/bundle.js'
import { declarations, forModules } from './build/declarations.js'
import { commandStem, root, sideEffects } from './build/entry-points.js'

const lib = join(root, 'lib')

function write(path, text) {
  mkdirSync(dirname(join(lib, path)), { recursive: true })
  writeFileSync(join(lib, path), text)
}

rmSync(lib, { recursive: true, force: true })
for (const format of ['esm', 'cjs']) await bundle(format)
for (const [path, text] of declarations()) {
  write(`cjs/${path}`, text)
  write(`esm/${path}`, forModules(path, text))
}
// Bundlers read `sideEffects` from the nearest manifest, so this one repeats it.
write('cjs/package.json', `${JSON.stringify({ type: 'commonjs', sideEffects })}\n`)
chmodSync(join(lib, 'esm', `${commandStem}.js`), 0o755)
