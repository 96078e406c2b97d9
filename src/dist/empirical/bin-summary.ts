// The moments and the entropy within one bin.
import { log } from '../../math/elementary/log.js'
import { normalPdf, normalSf } from '../../math/special/normal.js'
import type { Distribution } from '../distribution.js'
import { mayHaveAtoms } from '../numerics/affine-atoms.js'
import { momentsOf } from '../numerics/summary/moments.js'
import { over, raised, root, toDouble } from '../numerics/summary/wide.js'
import type { Lump } from './moment-sums.js'

/** What the moments and the entropy of the whole need of a bin. */
export interface BinSummary extends Lump {
  /** Whether `entropy` is that of masses, and not of a density. */
  readonly isAtomic: boolean
  /** A function, since it may take an integral that the moments do not need. */
  entropy(): number
}

/** A bin whose values are all equal. */
export const constantSummary = (centre: number): BinSummary => ({
  centre,
  spread: 0,
  powers: [0, 0, 0, 0],
  isAtomic: true,
  entropy: () => 0,
})

/**
 * A normal restricted to its bin, by integration by parts. The bin holds the mean and is at least `sd` wide, so little
 * cancels, and the moments are about that mean, so an offset of the data costs no digits.
 */
export function gaussianSummary(mean: number, sd: number, lower: number, upper: number): BinSummary {
  const standard = (x: number): number =>
    Math.min(Number.isFinite(x - mean) ? Math.abs(x - mean) / sd : Math.abs(x / sd - mean / sd), 40)
  const a = standard(lower)
  const b = standard(upper)
  const mass = 1 - normalSf(a) - normalSf(b)
  const left = normalPdf(a) / mass
  const right = normalPdf(b) / mass
  const first = left - right
  const second = 1 - a * left - b * right
  const third = 2 * first + (a * a * left - b * b * right)
  const fourth = 3 * second - a * a * a * left - b * b * b * right
  const entropy = (): number => log(sd) + log(mass / normalPdf(0)) + second / 2
  return { centre: mean, spread: sd, powers: [first, second, third, fourth], isAtomic: false, entropy }
}

/** A distribution that lies within the bin. */
export function kernelSummary(d: Distribution): BinSummary {
  const isAtomic = d.kind === 'discrete' || (mayHaveAtoms(d) && d.massAt(d.median) > 0)
  const entropy = (): number => d.entropy
  if (!d.sources && d.sd > 0) {
    return { centre: d.mean, spread: d.sd, powers: [0, 1, d.skewness, d.excessKurtosis + 3], isAtomic, entropy }
  }
  // A derived distribution knows its mean to more digits than a double has.
  const moments = momentsOf(d)
  const spread = root(moments.powers[1])
  const powers = moments.powers.map((power, i) => (spread[0] > 0 ? toDouble(over(power, raised(spread, i + 1))) : 0))
  return { centre: moments.centre, spread: toDouble(spread), powers, isAtomic, entropy }
}
