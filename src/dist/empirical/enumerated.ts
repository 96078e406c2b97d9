import { checkFinite, checkLength } from '../../check/arguments.js'
import { refuseRange } from '../../check/errors.js'
import { splitPairs, type WeightedPairs } from '../../core/collections/weights.js'
import type { DiscreteDistribution } from '../discrete-distribution.js'
import { excerpt } from '../show.js'
import { Atoms } from './atoms.js'
import { indexed } from './indexed.js'

/**
 * The distribution of finite numbers with given weights, drawn in O(1) from an alias table. Equal values are merged,
 * and one of weight 0 is neither drawn nor part of the support. `params` is the pairs of positive weight, sorted.
 * @example
 * const die = enumerated([[1, 1], [2, 1], [3, 1], [4, 1], [5, 1], [6, 5]])
 * die.cdf(3) // 0.3
 */
export function enumerated(pairs: WeightedPairs<number>): DiscreteDistribution<[number, number][]> {
  const { values, weights } = splitPairs('enumerated', pairs)
  const order: number[] = []
  for (let i = 0; i < values.length; i++) {
    if (!Number.isFinite(values[i])) checkFinite('enumerated', `the value at index ${i}`, values[i])
    if (weights[i] > 0) order.push(i)
  }
  order.sort((i, j) => values[i] - values[j])
  return new Enumerated(
    order.map((i) => values[i] + 0),
    order.map((i) => weights[i]),
  )
}

/**
 * The distribution that gives each of up to 2^25 finite numbers the same probability, so that drawing resamples them.
 * It equals `enumerated` of the distinct values with their counts. `params` is the data, sorted.
 * @example
 * frequencies([3, 1, 3, 2]).pmf(3) // 0.5
 */
export function frequencies(data: Iterable<number>): DiscreteDistribution<number[]> {
  const items = indexed('frequencies', data)
  checkLength('frequencies', 'data.length', items.length)
  if (items.length === 0) refuseRange('frequencies', 'data.length', 'at least 1', 0)
  const sorted = new Float64Array(items.length)
  for (let i = 0; i < items.length; i++) {
    sorted[i] = Number.isFinite(items[i]) ? items[i] + 0 : checkFinite('frequencies', `data[${i}]`, items[i])
  }
  sorted.sort()
  let distinct = 1
  for (let i = 1; i < sorted.length; i++) if (sorted[i] !== sorted[i - 1]) distinct++
  // Made at their full length, since growing would need twice the heap.
  const values = new Array<number>(distinct)
  const counts = new Array<number>(distinct)
  for (let start = 0, end = 1, k = 0; start < sorted.length; end++) {
    if (end < sorted.length && sorted[end] === sorted[start]) continue
    values[k] = sorted[start]
    counts[k++] = end - start
    start = end
  }
  return new Frequencies(values, counts)
}

class Enumerated extends Atoms<[number, number][]> {
  readonly name = 'enumerated'

  get params(): [number, number][] {
    return this.values.map((value, i) => [value, this.weights[i]])
  }
  override shownArguments(): unknown[] {
    return [excerpt(this.values.length, (i) => [this.values[i], this.weights[i]])]
  }
}

class Frequencies extends Atoms<number[]> {
  readonly name = 'frequencies'

  get params(): number[] {
    const data: number[] = []
    const { values, weights } = this
    for (let i = 0; i < values.length; i++) for (let n = 0; n < weights[i]; n++) data.push(values[i])
    return data
  }
  override shownArguments(): unknown[] {
    const { values, weights } = this
    const itemAt = (rank: number): number => {
      let i = 0
      for (let seen = weights[0]; seen <= rank; seen += weights[i]) i++
      return values[i]
    }
    return [
      excerpt(
        weights.reduce((sum, count) => sum + count),
        itemAt,
      ),
    ]
  }
}
