// The engines, where each comes from, and how each runs a script.
import { execFile, execFileSync, spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { runInChromium } from './chromium.js'

/** A guard against hangs, not a measure of speed. */
const TIMEOUT = 900_000
const runtimes = fileURLToPath(new URL('runtimes', import.meta.url))
const manifest = (...path) => JSON.parse(readFileSync(join(runtimes, ...path, 'package.json'), 'utf8'))

async function runInShell(command, script, timeout) {
  return (await promisify(execFile)(command, [script], { timeout, maxBuffer: 1e8 })).stdout
}

const fromNpm = (npm, binary) => ({ npm, command: join(runtimes, 'node_modules', npm, 'bin', binary) })

const ENGINES = {
  node20: fromNpm('node20', 'node'),
  node: fromNpm('node-newest', 'node'),
  bun: fromNpm('bun', 'bun'),
  // jsc has no option that prints its version.
  jsc: { command: 'jsc', debian: 'libjavascriptcoregtk-4.0-bin', probe: ['-e', ''] },
  spidermonkey: { command: 'js102', debian: 'libmozjs-102-dev' },
  chromium: { command: 'chromium', debian: 'chromium', run: runInChromium },
}

export const engineNames = Object.keys(ENGINES)

function isPinnedVersion(npm) {
  if (!existsSync(join(runtimes, 'node_modules', npm, 'package.json'))) return false
  return manifest().dependencies[npm].endsWith(`@${manifest('node_modules', npm).version}`)
}

/** Finds the engine, installs it if it comes from npm, and throws if it does not start. */
export function prepare(name) {
  const { npm, debian, probe = ['--version'], run = runInShell, command: usual } = ENGINES[name]
  const variable = `ENGINE_${name.toUpperCase()}`
  const command = process.env[variable] ?? usual
  if (npm && command === usual && !isPinnedVersion(npm)) {
    const flags = ['--prefix', runtimes, '--ignore-scripts', '--no-bin-links', '--no-audit', '--no-fund']
    execFileSync('npm', ['ci', ...flags], { cwd: runtimes, stdio: 'inherit' })
  }
  const { status, stdout } = spawnSync(command, probe, { encoding: 'utf8' })
  if (status !== 0) {
    const install = debian ? `install Debian's ${debian}, ` : ''
    throw new Error(`${name}: cannot run ${command}; ${install}set ${variable}, or choose engines with --only`)
  }
  return { name, version: stdout.trim(), run: async (script) => JSON.parse(await run(command, script, TIMEOUT)) }
}
