// What a distribution has within a window whose ends are both included.
import { leastRoot, previous } from '../../math/solvers/root.js'
import type { Distribution } from '../distribution.js'
import { hasDensity, logDensityOf } from './density.js'
import { frozenBetween, frozenMass } from './frozen.js'
import { preimageOf } from './structure.js'

/** The least probability that has all its digits, with some to spare. */
export const LEAST_MASS = 1e-300

/** Whether `d` has probability in the window, however little. */
export function reaches(d: Distribution, min: number, max: number): boolean {
  const low = Math.max(min, d.lowest)
  const high = Math.min(max, d.highest)
  if (low > high) return false
  const sources = d.sources
  if (sources?.length) return sources.some(([source]) => reaches(source, low, high))
  const image = hasDensity(d) ? undefined : d.asImage?.()
  if (image) return reaches(image.inner, ...preimageOf(image, low, high))
  if (!hasDensity(d))
    return [Math.ceil(low), Math.floor(high)].some((k) => k >= low && k <= high && logDensityOf(d, k) > -Infinity)
  if (low === high) return false
  return (d.connected && !sources) || d.logPdf(low / 2 + high / 2 || 0) > -Infinity
}

/** The least and the greatest value that `d` takes in the window. */
export function endsOf(d: Distribution, from: number, to: number): [number, number] {
  const min = Math.max(from, d.lowest)
  const max = Math.min(to, d.highest)
  const sources = d.sources ?? []
  if (sources.length > 0) {
    let ends: [number, number] = [Infinity, -Infinity]
    for (const [source] of sources) {
      if (!(frozenMass(source, min, max) > 0 || reaches(source, min, max))) continue
      const [low, high] = endsOf(source, min, max)
      ends = [Math.min(ends[0], low), Math.max(ends[1], high)]
    }
    return ends
  }
  if (d.isIntegerRange) return [Math.ceil(min) + 0, Math.floor(max)]
  if (hasDensity(d) && d.connected) return [min, max]
  const image = hasDensity(d) ? undefined : d.asImage?.()
  if (image) {
    // A search would end where the masses underflow.
    const [a, b] = endsOf(image.inner, ...preimageOf(image, min, max)).map((x) => image.location + image.scale * x)
    return [Math.max(min, Math.min(a, b)), Math.min(max, Math.max(a, b))]
  }
  const low = leastRoot((x) => (frozenMass(d, min, x) > 0 ? 1 : -1), min, max, min, 1)
  const high = leastRoot((x) => (frozenBetween(d, x, max) > 0 ? -1 : 1), low, max, max, 1)
  if (d.massAt(low) > 0) return [low, high]
  // A density has gathered some probability only one double past its start, or a few where that underflows.
  return [low - min < LEAST_MASS ? min : previous(low), high]
}
