// Writes test/dist/tables with mpmath: npm run tables, or DIST=gamma,beta npm run tables.
// The library only says where to look. Every expected value comes from reference.py.
import { execFileSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import type { ContinuousDistribution, Distribution } from '../../src/dist/index.js'
import { leastRoot } from '../../src/math/solvers/root.js'
import { families, isDiscrete, label } from '../../test/dist/families.js'

const PYTHON = process.env.PYTHON ?? 'python3'
const LEVELS = [1e-290, 1e-200, 1e-100, 1e-40, 1e-15, 1e-7, 1e-3, 0.03, 0.2, 0.41, 0.4999999]
const FAR_LOGS = [-680, -730, -1e4, -1e12, -1e100]
const WIDTHS = { continuous: [1e-10, 1e-3, 0.03, 0.3], discrete: [33, 41, 1000, 1e6] }

/** Points at which a tail underflows, or is as small as it gets. */
function farPoints(d: Distribution): number[] {
  const { min, max } = d.support
  const root = (f: (x: number) => number) => leastRoot(f, min, max, d.median, 1)
  const points = FAR_LOGS.flatMap((y) => [root((x) => d.logCdf(x) - y), root((x) => y - d.logSf(x))])
  return isDiscrete(d) ? [...points.map(Math.floor), max - 1] : [...points, min + (Math.abs(min) * 2 ** -52 || 5e-324)]
}

/** A window from each point, narrow enough for a difference of tails to cancel. The widths take turns. */
function windowsFrom(d: Distribution, points: number[], turn: number): number[][] {
  return points.map((a, i) => {
    const width = WIDTHS[d.kind][(i + turn) % 4]
    return [
      a,
      a + (isDiscrete(d) ? width : (width * Math.min(d.cdf(a), d.sf(a))) / (d as ContinuousDistribution).pdf(a)),
    ]
  })
}

for (const { name, make, sampling, accuracy } of families) {
  const jobs = [...sampling, ...accuracy].map((params, turn) => {
    const d = make(params)
    const { min, max } = d.support
    const discrete = isDiscrete(d)
    const inside = (x: number) => (discrete ? Number.isFinite(x) : x > min && x < max && Math.abs(x) > 1e-305)
    const points = [...new Set(LEVELS.flatMap((p) => [d.quantile(p), d.isf(p)]))].filter(inside).sort((a, b) => a - b)
    const text = Object.fromEntries(Object.entries(params).map(([key, value]) => [key, `${value}`]))
    const logs = [...new Set([...farPoints(d), ...points.filter((_, i) => i % 3 === turn % 3)])]
    const windows = windowsFrom(d, points, turn).filter(([a, b]) => a < b && b < max)
    return {
      label: label(name, params),
      params: text,
      discrete,
      points: points.map(String),
      logs: logs.filter((x) => Number.isFinite(x) && (discrete ? x >= min : x > min) && x < max).map(String),
      windows: windows.map((ends) => ends.map(String)),
    }
  })
  const script = fileURLToPath(new URL('reference.py', import.meta.url))
  const table = execFileSync(PYTHON, [script, name], { input: JSON.stringify(jobs), stdio: ['pipe', 'pipe', 2] })
  writeFileSync(new URL(`../../test/dist/tables/${name}.json`, import.meta.url), table)
  console.log(name)
}
