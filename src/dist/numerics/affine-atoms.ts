// The atoms in a window as narrow as a rounding. `affine` asks for those that it takes to one value.

import { expm1 } from '../../math/elementary/exp.js'
import { log } from '../../math/elementary/log.js'
import { leastRoot, previous } from '../../math/solvers/root.js'
import type { ContinuousDistribution } from '../continuous-distribution.js'
import type { Distribution } from '../distribution.js'
import { hasDensity, logDensityOf } from './density.js'
import { logSum } from './log-window.js'
import { inputsOf } from './structure.js'

/** The doubles in (a, b], if they are few. */
function listed(a: number, b: number): number[] | undefined {
  const doubles: number[] = []
  for (let x = Math.min(b, Number.MAX_VALUE); x > a; x = previous(x)) if (doubles.push(x) > 8) return undefined
  return doubles
}

/** Whether any single value of `d` can have probability. */
export function mayHaveAtoms(d: Distribution): boolean {
  return !hasDensity(d) || d.lowest === d.highest || (d.mayHaveOwnAtoms?.() ?? inputsOf(d).some(mayHaveAtoms))
}

/** The probability of the atoms of `d` in (a, b]. */
export function atomsIn(d: Distribution, a: number, b: number): number {
  if (!(a < b && a < d.highest && b >= d.lowest)) return 0
  const doubles = listed(a, b)
  if (doubles) return doubles.reduce((sum, x) => sum + d.massAt(x), 0)
  if (!hasDensity(d)) return d.between(a, b)
  if (!d.sources?.length) return mayHaveAtoms(d) ? searchAtoms(d, a, b, 0) : 0
  const before = d.lowest > -Infinity ? previous(d.lowest) : -Infinity
  let atoms = 0
  let total = 0
  for (const [source, weight] of d.sources) {
    atoms += weight * atomsIn(source, Math.max(a, before), Math.min(b, d.highest))
    total += weight * source.between(before, d.highest)
  }
  return atoms / total
}

/** Where the density does not explain the probability of (a, b], the median of the window is tried for an atom. */
function searchAtoms(d: ContinuousDistribution, a: number, b: number, depth: number): number {
  const mass = a < b ? d.between(a, b) : 0
  if (!(mass > 8 * d.noise) || mass < 1.5 * Math.min(d.pdf(a), d.pdf(b)) * (b - a)) return 0
  // So many atoms in one rounding leave the density no share that could show.
  if (depth > 6) return mass
  const x = leastRoot((y) => (y > a && d.between(a, y) >= mass / 2 ? 1 : -1), a, b, a / 2 + b / 2, (b - a) / 2)
  const atom = d.massAt(x)
  return atom > 0 ? atom + searchAtoms(d, a, previous(x), depth + 1) + searchAtoms(d, x, b, depth + 1) : 0
}

/** The logarithm of the probability of (a, b] under a discrete `d`, for one so small that it may underflow. */
export function logTinyAtomsIn(d: Distribution, a: number, b: number): number {
  if (!(a < b)) return -Infinity
  const doubles = listed(a, b)
  const known = logSum((doubles ?? [Math.floor(b)].filter((k) => k > a)).map((x) => logDensityOf(d, x)))
  if (doubles || (d.isIntegerRange && Math.floor(b) - 1 <= a)) return known
  const [outer, inner] = d.cdf(b) < 0.5 ? [d.logCdf(a), d.logCdf(b)] : [d.logSf(b), d.logSf(a)]
  if (inner < -600 && outer < inner) return inner + log(-expm1(outer - inner))
  return Math.max(known, log(d.between(a, b)))
}
