// Integrals of the normal density over a window, with the density taken as 1 at the window's first end and lengths
// measured from there. So nothing underflows in a far tail, and a narrow window keeps the digits of its width.
// `z` is that end in standard deviations from the mean. Lengths and areas are in the same units as `sd`.
import { exp } from '../elementary/exp.js'
import { log } from '../elementary/log.js'
import { millsRatio } from './normal.js'

/** How far the log density falls from z to z + t. */
export const fall = (z: number, t: number): number => t * (z + 0.5 * t)

/** The t at which `fall(z, t)` is `amount`. */
export const reach = (z: number, amount: number): number => (2 * amount) / (z + Math.sqrt(z * z + 2 * amount))

/** The integral of u^power e^-fall(z, u t) over u in [0, 1] by its Taylor series, for a fall up to about 1 in size. */
function average(z: number, t: number, power: number): number {
  const tilt = z * t
  const curve = t * t
  let previous = 0
  let term = 1
  let sum = 1 / (power + 1)
  for (let n = 1; Math.abs(term) + Math.abs(previous) > 1e-17; n++) {
    const next = -(tilt * term + curve * previous) / n
    previous = term
    term = next
    sum += term / (n + power + 1)
  }
  return sum
}

/** The area of the window that goes `length` outwards from z ≥ 0. The length may be infinite. */
export function windowArea(z: number, length: number, sd: number): number {
  const t = length / sd
  const drop = fall(z, t)
  if (drop <= 1) return length * average(z, t, 0)
  return sd * (drop > 50 ? millsRatio(z) : millsRatio(z) - exp(-drop) * millsRatio(z + t))
}

/** The mean distance from the first end, and the root of the mean squared distance, within such a window. */
export function windowMoments(z: number, length: number, sd: number): [mean: number, root: number] {
  const t = Math.min(length / sd, reach(z, 50))
  const unit = t < length / sd ? t * sd : length
  // Short panels keep each series from cancelling, and all that is added up is positive.
  const panels = Math.max(1, Math.ceil(t * (z + t)))
  const step = t / panels
  let area = 0
  let first = 0
  let second = 0
  for (let i = 0; i < panels; i++) {
    const height = exp(-fall(z, i * step))
    const start = z + i * step
    const flat = average(start, step, 0)
    const linear = average(start, step, 1)
    area += height * flat
    first += height * (i * flat + linear)
    second += height * (i * (i * flat + 2 * linear) + average(start, step, 2))
  }
  return [unit * (first / area / panels), unit * (Math.sqrt(second / area) / panels)]
}

/**
 * The length with the given area, at most `limit`, where the density changes by a factor of about e at most.
 * A negative z goes inwards. The area is concave or convex in the length, so Newton's steps come from one side.
 */
export function lengthOfArea(z: number, area: number, limit: number, sd: number): number {
  let length = Math.min(area, limit)
  for (let i = 0; i < 30; i++) {
    const t = length / sd
    const step = (length * average(z, t, 0) - area) * exp(fall(z, t))
    length -= step
    if (Math.abs(step) <= 1e-9 * length) break
  }
  return length
}

/** The t with P(Z > z + t) = share × P(Z > z), for z ≥ 0 and a share not near 1: Newton's method on the logarithm. */
export function offsetOfShare(z: number, share: number): number {
  const amount = -log(share)
  const ratioAtZ = millsRatio(z)
  let t = reach(z, amount)
  for (let i = 0; i < 30; i++) {
    const ratio = millsRatio(z + t)
    const step = (fall(z, t) - amount - log(ratio / ratioAtZ)) * ratio
    t -= step
    if (Math.abs(step) <= 1e-9 * t) break
  }
  return t
}
