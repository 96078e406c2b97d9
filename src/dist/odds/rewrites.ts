// Two samplers, told as other programs with the same odds.
import type { Distinct } from '../../core/collections/list.js'
import { Filtered, type Random } from '../../core/random/random.js'
import { binomial } from '../discrete/binomial.js'
import type { Multinomial } from '../multivariate/multinomial.js'

/** A filter. One that `mayEnd` gives no value after `maxTries` refusals, where any other throws. */
export type Trial = Filtered<unknown> & { readonly list?: Distinct<unknown>; readonly mayEnd?: boolean }

/** A unique list. Its own steps count their duplicates, whereas here a refused try changes nothing. */
export function* distinctSteps(list: Distinct<unknown>): Generator<Random<unknown>, unknown[], unknown> {
  const { part, keyOf, min, length } = list
  const items = new Map<unknown, unknown>()
  const keyed = part.map((item) => [keyOf(item), item] as const)
  while (items.size < length) {
    const filter = new Filtered(keyed, ([key]) => !items.has(key), list.patience(items.size))
    const found = (yield Object.assign(filter, { list, mayEnd: items.size >= min })) as [unknown, unknown] | undefined
    if (found === undefined) break
    items.set(found[0], found[1])
  }
  return [...items.values()]
}

/** A multinomial: each count is a binomial of the trials that are left. */
export function* multinomialSteps(
  d: Multinomial & { n: number; weights: number[]; later: number[]; scale: number },
): Generator<Random<unknown>, number[], unknown> {
  const counts: number[] = []
  for (let i = 0, left = d.n; i < d.later.length; i++) {
    const weight = d.weights[i] * d.scale
    const later = d.later[i]
    const rarer =
      later === 0 ? 0 : ((yield binomial({ n: left, p: Math.min(weight, later) / (weight + later) })) as number)
    counts.push(later > 0 && weight <= later ? rarer : left - rarer)
    left -= counts[i]
  }
  return counts
}
