// Installs the engines from npm and conda-forge in the user's cache folder, which all checkouts share.
import { spawnSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync } from 'node:fs'
import { homedir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const QUICKJS = 'quickjs=2025.09.13'
const runtimes = fileURLToPath(new URL('runtimes', import.meta.url))
const cache = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'samedice-engines')

/** Throws with the end of the command's output if it fails. */
function execute(command, args, cwd) {
  console.log(`installing in ${cache}: ${command} ${args.join(' ')}`)
  const { error, status, stdout, stderr } = spawnSync(command, args, { cwd, encoding: 'utf8', maxBuffer: 1e8 })
  if (error?.code === 'ENOENT') throw new Error(`installing it needs ${command}, which is not on the PATH`)
  if (status !== 0) throw new Error(`${command} failed\n${error ?? (stdout + stderr).slice(-2000)}`)
}

/** A folder named after all that decides its contents. It is filled elsewhere and renamed, so it is never half there. */
function cached(name, recipe, fill) {
  const folder = join(cache, `${name}-${createHash('sha256').update(recipe).digest('hex').slice(0, 12)}`)
  let failure
  function install() {
    if (existsSync(folder)) return
    if (failure) throw failure
    mkdirSync(cache, { recursive: true })
    const stage = mkdtempSync(join(cache, 'stage-'))
    try {
      fill(join(stage, name))
      renameSync(join(stage, name), folder)
    } catch (error) {
      // Another checkout may have been quicker.
      if (existsSync(folder)) return
      failure = error
      throw error
    } finally {
      rmSync(stage, { recursive: true, force: true })
    }
  }
  return { folder, install }
}

/** The packages of runtimes/package.json. */
export const npm = cached('npm', readFileSync(join(runtimes, 'package-lock.json')), (folder) => {
  for (const file of ['package.json', 'package-lock.json']) cpSync(join(runtimes, file), join(folder, file))
  // Without --force, npm refuses the Node for ARM64.
  execute('npm', ['ci', '--force', '--ignore-scripts', '--no-bin-links', '--no-audit', '--no-fund'], folder)
})

/** QuickJS, which Debian 12 lacks. */
export const conda = cached('conda', QUICKJS, (folder) => {
  execute('micromamba', ['create', '--yes', '--prefix', folder, '--channel', 'conda-forge', QUICKJS])
})

/** The path of a file among the npm packages, once they are installed. */
export const inPackages = (path) => join(npm.folder, 'node_modules', path)
