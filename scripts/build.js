// Builds src into lib/esm and lib/cjs, with source maps and types. docs/building.md explains the choices.
import { chmodSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { transform } from 'esbuild'
import { bundle, PARSER } from './build/bundle.js'
import { declarations, forModules } from './build/declarations.js'
import { commandStem, root, sideEffects } from './build/entry-points.js'

const lib = join(root, 'lib')

function write(path, text) {
  mkdirSync(dirname(join(lib, path)), { recursive: true })
  writeFileSync(join(lib, path), text)
}

rmSync(lib, { recursive: true, force: true })
for (const format of ['esm', 'cjs']) await bundle(format)
// The guide parses with Acorn. A copy, with its licence, spares users a package to install.
const acorn = dirname(createRequire(import.meta.url).resolve('acorn/package.json'))
const banner = `'use strict';\n/*! Acorn\n${readFileSync(join(acorn, 'LICENSE'), 'utf8')}*/`
for (const format of ['esm', 'cjs']) {
  const { code } = await transform(readFileSync(join(acorn, 'dist/acorn.mjs')), {
    format,
    minify: true,
    banner,
    lineLimit: 200,
  })
  write(`${format}/${PARSER}`, code)
}
for (const [path, text] of declarations()) {
  write(`cjs/${path}`, text)
  write(`esm/${path}`, forModules(path, text))
}
// Bundlers read `sideEffects` from the nearest manifest, so this one repeats it.
write('cjs/package.json', `${JSON.stringify({ type: 'commonjs', sideEffects })}\n`)
chmodSync(join(lib, 'esm', `${commandStem}.js`), 0o755)
