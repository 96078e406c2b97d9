import { execFile } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import type { Consumer } from '../../test/package/consumer.js'
import { placeCases } from './cases.js'

/** The cases under `math/` call functions that have no entry point. The distributions' cases reach those. */
const PUBLIC_CASES = '^(?!math/)'

async function hashesIn(release: string, project: string): Promise<Record<string, string>> {
  const args = ['--import', 'tsx', placeCases(release, project), PUBLIC_CASES]
  return JSON.parse((await promisify(execFile)(process.execPath, args, { cwd: project, maxBuffer: 1 << 26 })).stdout)
}

/** What is wrong with the hash of a case, or undefined. A case that is missing or throws shows nothing, so it fails. */
export function problemOf(before: string | undefined, after: string | undefined, isCorrected: boolean) {
  const ran = [before, after].every((hash) => hash !== undefined && !hash.startsWith('threw'))
  if (!ran || (before !== after && !isCorrected)) return `was ${before}, is ${after}`
  return before === after && isCorrected ? 'gives the wrong values of the release again' : undefined
}

/** Runs the same cases on the release's build and on the present package, and compares their hashes. */
export async function compareValues(release: string, present: Consumer, corrected: readonly string[]) {
  const [before, after] = await Promise.all([hashesIn(release, release), hashesIn(release, present.folder)])
  const recorded = Object.keys(JSON.parse(readFileSync(join(release, 'test/engines/hashes.json'), 'utf8')))
  const wanted = recorded.filter((name) => new RegExp(PUBLIC_CASES).test(name))
  // The cases run over `algorithms`, so the present package has more of them than the release.
  const names = [...new Set([...wanted, ...corrected, ...Object.keys(before)])]
  const problems = names.flatMap((name) => {
    const problem = problemOf(before[name], after[name], corrected.includes(name))
    return problem === undefined ? [] : [`${name}: ${problem}`]
  })
  const count = Object.values(before).reduce((sum, hash) => sum + Number(hash.split(' ')[1]), 0)
  return { summary: `${count.toLocaleString('en')} values, states and texts in ${names.length} cases`, problems }
}
