// Checks that scenes on two physics engines, built by Vite with exactMath(), end alike on every JavaScript engine, and
// that they part without it. It also prints what the plugin costs. docs/dependencies.md has the options.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { gzipSync } from 'node:zlib'
import { exactMath } from 'samedice/plugin'
import { build } from 'vite'
import { root } from '../build/entry-points.js'
import { prepare } from './engines.js'

const SCENES = ['matter', 'planck']
const ENGINES = ['node20', 'node', 'jsc', 'spidermonkey', 'chromium']

const { values: options } = parseArgs({ options: { repeat: { type: 'string', default: '1' } } })
const repeat = Number(options.repeat)
if (!(Number.isInteger(repeat) && repeat > 0)) throw new Error(`--repeat takes a count, got '${options.repeat}'`)

const folder = mkdtempSync(join(tmpdir(), 'samedice-physics-'))

/** Builds a scene for production, as one minified script. */
async function bundle(scene, kind, plugins) {
  const start = performance.now()
  const input = join(root, `test/engines/physics/${scene}.js`)
  const { output } = await build({
    root,
    configFile: false,
    logLevel: 'error',
    plugins,
    build: { write: false, target: 'es2022', rolldownOptions: { input, output: { format: 'iife' } } },
  })
  const buildTime = Math.round(performance.now() - start)
  const script = join(folder, `${scene}-${kind}.js`)
  writeFileSync(script, output[0].code)
  return { script, buildTime, bytes: gzipSync(output[0].code).length, checksums: new Set() }
}

function judge(isMet, text) {
  console.log(`${isMet ? 'ok' : 'FAILED'} ${text}`)
  if (!isMet) process.exitCode = 1
}

async function check(scene, engines) {
  const control = await bundle(scene, 'control', [])
  const exact = await bundle(scene, 'exact', [exactMath()])
  console.log(`${scene}: ${control.bytes} bytes gzipped, built in ${control.buildTime} ms`)
  console.log(`${scene} with the plugin: ${exact.bytes} bytes gzipped, built in ${exact.buildTime} ms`)
  const rows = {}
  for (const engine of engines) {
    const [without, within] = [[], []]
    for (let i = 0; i < repeat; i++) {
      without.push(await engine.run(control.script))
      within.push(await engine.run(exact.script))
    }
    for (const { checksum } of without) control.checksums.add(checksum)
    for (const { checksum } of within) exact.checksums.add(checksum)
    const [before, after] = [without, within].map((runs) => Math.min(...runs.map((run) => run.milliseconds)))
    rows[`${engine.name} ${engine.version}`] = {
      control: without[0].checksum,
      exact: within[0].checksum,
      'control, ms': before,
      'exact, ms': after,
      ratio: Number((after / before).toFixed(2)),
    }
  }
  console.table(rows)
  judge(exact.checksums.size === 1, `${scene} with the plugin, different endings: ${exact.checksums.size}`)
  judge(control.checksums.size > 1, `${scene} without it, different endings: ${control.checksums.size}`)
}

try {
  const engines = ENGINES.map(prepare)
  for (const scene of SCENES) await check(scene, engines)
} finally {
  rmSync(folder, { recursive: true, force: true, maxRetries: 10 })
}
