// The first four moments: moving them to another centre, mixing them, and reading the summary off them.
import { productError, sumError } from '../../../math/elementary/double-double.js'
import type { Distribution, Image, Part } from '../../distribution.js'
import { over, plus, raised, root, times, toDouble, type Wide, wide } from './wide.js'

/** E[(X - centre)^k] for k from 1 to 4. The centre is near the mean, which so has more digits than a double. */
export interface Moments {
  readonly centre: number
  readonly powers: readonly Wide[]
}

/** Moments, and whether each leans on a guess at a far tail. */
export interface Integrated extends Moments {
  readonly guessed: readonly boolean[]
}

/** What a distribution tells of its moments. */
export type Summary = Pick<Distribution, 'mean' | 'variance' | 'sd' | 'skewness' | 'excessKurtosis'>

/** The orders of `Moments.powers`. */
export const ORDERS: readonly number[] = [1, 2, 3, 4]

/** The moments of `d`, unrounded if it computes them itself. */
export function momentsOf(d: Distribution & { readonly moments?: Moments }): Moments {
  if (d.sources && d.moments) return d.moments
  const { mean, variance } = d
  if (!Number.isFinite(mean)) return { centre: 0, powers: [mean, Infinity, mean, Infinity].map((x) => wide(x)) }
  const sd = variance > 1e-300 && variance < Infinity ? root(wide(variance)) : wide(d.lowest < d.highest ? d.sd : 0)
  if (sd[0] === 0) return { centre: mean, powers: ORDERS.map(() => sd) }
  const standard = [1, d.skewness, sd[0] === Infinity ? 1 : d.excessKurtosis + 3]
  return { centre: mean, powers: [wide(0), ...standard.map((x, i) => times(wide(x), raised(sd, i + 2)))] }
}

/** The powers of X + shift, from those of X. One that diverges stays as it is. */
function shifted(powers: readonly Wide[], shift: Wide): Wide[] {
  return ORDERS.map((order) => {
    if (!Number.isFinite(powers[order - 1][0])) return powers[order - 1]
    let sum = wide(1)
    for (let k = 1, ways = order; k <= order; ways = (ways * (order - k)) / ++k) {
      sum = plus(times(sum, shift), times(wide(ways), powers[k - 1]))
    }
    return sum
  })
}

/** The powers about another centre. */
const about = ({ centre, powers }: Moments, point: number): Wide[] => shifted(powers, plus(wide(centre), wide(-point)))

/** The moments of a mixture. */
export function mixedMoments(parts: readonly Part[]): Moments {
  const total = wide(parts.reduce((sum, [, weight]) => sum + weight, 0))
  const all = parts.map(([d]) => momentsOf(d))
  const mix = (centre: number): Moments => {
    const each = all.map((moments) => about(moments, centre))
    const sumOf = (k: number): Wide =>
      each.reduce((sum, powers, i) => plus(sum, times(wide(parts[i][1]), powers[k - 1])), wide(0))
    return { centre, powers: ORDERS.map((k) => over(sumOf(k), total)) }
  }
  // From the heaviest part the mean is found so exactly that no power about it cancels.
  const rough = mix(all[parts.reduce((best, [, weight], i) => (weight > parts[best][1] ? i : best), 0)].centre)
  const mean = meanOf(rough)
  return Number.isFinite(mean) ? mix(mean) : rough
}

/** The moments of an image. */
export function mappedMoments({ inner, location, scale }: Image): Moments {
  const { centre, powers } = momentsOf(inner)
  const product = scale * centre
  const image = location + product
  const lost = sumError(location, product, image) + productError(scale, centre, product)
  return {
    centre: image,
    powers: shifted(
      powers.map((power, i) => times(power, raised(wide(scale), i + 1))),
      wide(lost || 0),
    ),
  }
}

/**
 * The moments of what is left of `whole`, with probability `mass`, when the parts `cut` are taken away. They replace those
 * of `found` that were guessed: the tail of a log-normal still counts past the largest double.
 */
export function remainingMoments(
  found: Integrated,
  whole: Distribution,
  cut: readonly (readonly [Moments, share: number])[],
  mass: number,
): Moments {
  const { centre, powers, guessed } = found
  const removed = cut.map(([moments, share]) => about(moments, centre).map((power) => times(power, wide(-share))))
  const choose = (all: Wide, i: number): Wide => {
    const rest = removed.reduce((sum, each) => plus(sum, each[i]), all)
    const cancels = Number.isNaN(rest[0]) || Math.abs(toDouble(over(rest, all))) < 1e-6
    return guessed[i] && !cancels ? over(rest, wide(mass)) : powers[i]
  }
  return { centre, powers: about(momentsOf(whole), centre).map(choose) }
}

const meanOf = ({ centre, powers }: Moments): number => toDouble(plus(wide(centre), powers[0])) + 0

/** The mean, the spread and the shape. */
export function summarize(moments: Moments): Summary {
  const mean = meanOf(moments)
  const [shift] = moments.powers
  const [, second, third, fourth] = shifted(moments.powers, times(wide(-1), shift))
  const variance = Number.isFinite(shift[0]) ? wide(Math.max(0, second[0]), second[1]) : wide(Math.abs(mean))
  const sd = root(variance)
  const standard = (power: Wide, order: number): number =>
    sd[0] > 0 && sd[0] < Infinity ? toDouble(over(power, raised(sd, order))) + 0 : NaN
  return {
    mean,
    variance: toDouble(variance),
    sd: toDouble(sd),
    skewness: standard(third, 3),
    excessKurtosis: standard(fourth, 4) - 3,
  }
}
