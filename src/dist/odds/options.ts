// Lists the values of one choice, with their probabilities.
import { rangeError } from '../../check/errors.js'
import { normalizeWeights } from '../../core/collections/weights.js'
import type { NumberRange } from '../../core/random/choices.js'
import { sumWeights } from '../../math/elementary/weight-sum.js'
import type { Distribution } from '../distribution.js'
import { image } from '../numerics/affine-map.js'
import { FEW, nextAtom } from '../numerics/atoms.js'
import { show } from '../show.js'
import { Overflow } from './refusals.js'
import type { Options } from './table.js'

/** The indices of a range with weights or gaps. */
export function indicesOf({ max, fit, weights }: NumberRange, most: number): Options {
  if (max >= most) throw new Overflow(`a choice among ${max + 1} items`)
  const values: number[] = []
  for (let i = 0; i <= max; i++) if (weights?.[i] !== 0 && (fit === undefined || fit(i) === i)) values.push(i)
  const masses = weights && Array.from(normalizeWeights(values.map((i) => weights[i])))
  return { values, masses: masses ?? values.map(() => 1 / values.length), lost: 0 }
}

/** The values of a discrete distribution. One with many loses its two tails, each of a probability up to `cut`. */
export function atomsOf(d: Distribution, cut: number, most: number): Options {
  const map = d.asImage?.()
  if (map !== undefined) {
    const inner = atomsOf(map.inner, cut, most)
    return { ...inner, values: inner.values.map((x) => image(map, x as number)) }
  }
  const { lowest, highest, isIntegerRange } = d
  const isWhole = highest - lowest < (isIntegerRange ? FEW : Infinity)
  const first = isWhole ? lowest : d.quantile(cut)
  const last = isWhole ? highest : d.isf(cut)
  const isSafe = Number.isSafeInteger(first) && Number.isSafeInteger(last)
  const overflow = (): Overflow => new Overflow(show(d), 'truncate it, ')
  if (!Number.isFinite(last - first) || (isIntegerRange && !(isSafe && last - first < most))) throw overflow()
  const values: number[] = []
  const masses: number[] = []
  // In a support with gaps each value takes a search, so a tail that is too long is refused before it is listed.
  if (!isIntegerRange && !isWhole && d.massAt(last) * most < cut) throw overflow()
  for (let x = first; ; x = isIntegerRange ? x + 1 : nextAtom(d, x)) {
    const mass = d.massAt(x)
    if (mass > 0) {
      if (values.push(x) > most) throw overflow()
      masses.push(mass)
    }
    if (x >= last) break
  }
  const lost = (first > lowest ? Math.max(d.cdf(first) - d.massAt(first), 0) : 0) + d.sf(last)
  const total = sumWeights(masses, 1).high + lost
  if (Math.abs(total - 1) < 1e-12) return { values, masses, lost }
  throw rangeError(`odds: the probabilities of ${show(d)} sum to ${total}, not 1; list its values with enumerated`)
}
