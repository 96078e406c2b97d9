import { refuseRange } from '../../check/errors.js'
import { type AliasTable, buildAlias, drawAlias } from '../../core/collections/alias.js'
import { splitPairs, type WeightedPairs } from '../../core/collections/weights.js'
import { Random } from '../../core/random/random.js'
import type { Source } from '../../core/state/source.js'
import { sumWeights, WeightSum, weightScale } from '../../math/elementary/weight-sum.js'

/** A `Random` over any values that also knows their probabilities. */
export interface Categorical<A> extends Random<A> {
  /** A new array of each distinct value with its probability, in order of first appearance, zero weights included. */
  readonly entries: [value: A, probability: number][]
  /** The probability of `value`: 0 if it was not given. */
  pmf(value: A): number
}

// The most that a Map holds in V8.
const MOST_VALUES = 16_777_216

/**
 * One of up to 2^24 values of any kind, with a probability in proportion to its weight, drawn in O(1) from an alias
 * table. Values that a `Map` takes for one key are merged. A value of weight 0 is never drawn.
 * @example
 * const loot = categorical([['coin', 6], [null, 3], ['gem', 1]])
 * loot.pmf(null) // 0.3
 */
export function categorical<A>(pairs: WeightedPairs<A>): Categorical<A> {
  const { values, weights } = splitPairs('categorical', pairs)
  if (values.length > MOST_VALUES) refuseRange('categorical', 'pairs.length', `at most ${MOST_VALUES}`, values.length)
  const scale = weightScale(weights)
  const total = sumWeights(weights, scale)
  const indices = new Map<A, number>()
  const sums: WeightSum[] = []
  for (let i = 0; i < values.length; i++) {
    let index = indices.get(values[i])
    if (index === undefined) {
      index = sums.push(new WeightSum()) - 1
      indices.set(values[i], index)
    }
    sums[index].add(weights[i] * scale)
  }
  const probabilities = sums.map((sum) => sum.over(total))
  return new Categories(indices, probabilities)
}

class Categories<A> extends Random<A> implements Categorical<A> {
  readonly #indices: Map<A, number>
  readonly #values: A[]
  readonly #probabilities: number[]
  readonly #table: AliasTable

  constructor(indices: Map<A, number>, probabilities: number[]) {
    super()
    this.#indices = indices
    this.#values = [...indices.keys()]
    this.#probabilities = probabilities
    this.#table = buildAlias(probabilities)
  }

  drawFrom(source: Source): A {
    return this.#values[drawAlias(source, this.#table)]
  }

  get entries(): [A, number][] {
    return this.#values.map((value, i) => [value, this.#probabilities[i]])
  }

  pmf(value: A): number {
    const index = this.#indices.get(value)
    return index === undefined ? 0 : this.#probabilities[index]
  }
}
