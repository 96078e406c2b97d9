import { execFileSync, spawnSync } from 'node:child_process'
import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../../test/package/consumer.js'

/** A released commit. */
export interface Release {
  readonly commit: string
  /** The cases whose values were wrong in it, and so must differ now. docs/promises.md lists them. */
  readonly corrected: readonly string[]
}

/** Every release, oldest first. */
export const RELEASES: readonly Release[] = [
  {
    commit: 'b124957b5974d918c07a90141815b4e15bd69111',
    // It gave 0 for half of its draws.
    corrected: ['arbitrary/compat/java.nextLong, wide'],
  },
  { commit: '75cd619ba7d82e6e088aefacfe68de59aca6a7d6', corrected: [] },
]

/** Why the releases cannot be read from the repository in `folder`, or undefined if they can. */
export function historyProblem(folder: string): string | undefined {
  const git = (...args: string[]) => spawnSync('git', args, { cwd: folder, encoding: 'utf8' })
  const { error, status, stderr } = git('rev-parse', '--git-dir')
  if (error) return `git could not be run (${error.message}). Install it.`
  if (status !== 0) return `git cannot read a repository here. Run this in a full clone. git says: ${stderr.trim()}`
  const missing = RELEASES.map(({ commit }) => commit).filter(
    (commit) => git('cat-file', '-e', `${commit}^{commit}`).status !== 0,
  )
  if (missing.length === 0) return undefined
  return `the git history lacks ${missing.join(' and ')}. In a shallow clone, run: git fetch --unshallow`
}

/** Unpacks a release into `folder`, and builds it there with the present tools. */
export function buildRelease(commit: string, folder: string): void {
  const archive = execFileSync('git', ['archive', commit], { cwd: root, maxBuffer: 1 << 30 })
  execFileSync('tar', ['-x'], { cwd: folder, input: archive })
  symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'), 'junction')
  execFileSync(process.execPath, ['scripts/build.js'], { cwd: folder, stdio: 'inherit' })
}
