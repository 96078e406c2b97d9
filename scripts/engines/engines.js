// The engines, where each comes from, and how each runs a script.
import { execFile, spawnSync } from 'node:child_process'
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { withEsbuild, withMetro } from './bundle.js'
import { runInChromium } from './chromium.js'
import { conda, inPackages, npm } from './install.js'

/** A guard against hangs, not a measure of speed. */
const TIMEOUT = 600_000
const env = { ...process.env, DENO_NO_UPDATE_CHECK: '1' }

const shell =
  (...flags) =>
  async (command, script, timeout) =>
    (await promisify(execFile)(command, [...flags, script], { env, timeout, maxBuffer: 1e8 })).stdout

const WORKER = `using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (services = [(name = "main", worker = (
  modules = [(name = "worker", esModule = embed "worker.js")],
  compatibilityDate = "2026-01-01",
))]);`

/** Runs the script inside a handler, where a Worker may compile neither JavaScript nor WebAssembly. */
function runInWorkerd(command, script, timeout) {
  const folder = mkdtempSync(`${script}-`)
  writeFileSync(join(folder, 'worker.js'), `export default { test() {\n${readFileSync(script, 'utf8')}\n} }`)
  writeFileSync(join(folder, 'config.capnp'), WORKER)
  return shell('test')(command, join(folder, 'config.capnp'), timeout)
}

const fromNpm = (path) => ({ source: npm, command: inPackages(path) })
const onArm64 = ['-L', '/usr/aarch64-linux-gnu', inPackages('node-arm64/bin/node')]

/** The slow engines come first, so that their runs start first. */
const ENGINES = {
  hermes: { ...fromNpm('hermes/linux64-bin/hermes'), isSlow: true, bundler: withMetro, run: shell('-w') },
  arm64: {
    source: npm,
    command: 'qemu-aarch64',
    debian: 'qemu-user, libc6-arm64-cross, libstdc++6-arm64-cross and libatomic1-arm64-cross',
    isSlow: true,
    probe: [...onArm64, '--version'],
    run: shell(...onArm64),
  },
  // qjs has no option that prints its version and succeeds, and nor has jsc.
  quickjs: { source: conda, command: join(conda.folder, 'bin/qjs'), isSlow: true, probe: ['-e', ''] },
  spidermonkey: { command: 'js102', debian: 'libmozjs-102-dev' },
  jsc: { command: 'jsc', debian: 'libjavascriptcoregtk-4.0-bin', probe: ['-e', ''] },
  bun: fromNpm('bun/bin/bun'),
  node20: fromNpm('node20/bin/node'),
  node: fromNpm('node-newest/bin/node'),
  deno: { ...fromNpm('deno/deno'), run: shell('run', '--no-remote', '--no-config') },
  workerd: { ...fromNpm('workerd/bin/workerd'), run: runInWorkerd },
  chromium: { command: 'chromium', debian: 'chromium', run: runInChromium },
}

export const engineNames = Object.keys(ENGINES)

/** Finds the engine, installs it unless it comes from Debian, and throws if it does not start. */
export function prepare(name) {
  const { source, debian, isSlow = false, probe = ['--version'], run = shell(), bundler = withEsbuild } = ENGINES[name]
  const variable = `ENGINE_${name.toUpperCase()}`
  const command = process.env[variable] ?? ENGINES[name].command
  const advice = `${debian ? `install Debian's ${debian}, ` : ''}set ${variable}, or choose engines with --only`
  try {
    // Metro and the Node for ARM64 are needed whichever binary runs them.
    if (!process.env[variable] || bundler === withMetro || name === 'arm64') source?.install()
  } catch (error) {
    throw new Error(`${name}: ${error.message}; ${advice}`)
  }
  const { status, stdout } = spawnSync(command, probe, { env, encoding: 'utf8' })
  if (status !== 0) throw new Error(`${name}: cannot run ${command}; ${advice}`)
  return {
    name,
    isSlow,
    bundler,
    version: /\d+[.-]\d+[.-][\d.]+/.exec(stdout.replace(/^LLVM[\s\S]*?Hermes/, ''))?.[0] ?? '',
    run: async (script) => JSON.parse(await run(command, script, TIMEOUT)),
  }
}
