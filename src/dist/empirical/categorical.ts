import { refuseRange } from '../../check/errors.js'
import { type AliasTable, buildAlias, drawAlias } from '../../core/collections/alias.js'
import { chooseIndex } from '../../core/collections/choose-index.js'
import { type AnyOf, type Pair, splitPairs, type WeightedPairs } from '../../core/collections/weights.js'
import type { Choices } from '../../core/random/choices.js'
import type { Source } from '../../core/state/source.js'
import { sumWeights, WeightSum, weightScale } from '../../math/elementary/weight-sum.js'
import { cached, PRIVATE_FIELDS } from '../cache.js'
import { NamedRandom } from '../named-random.js'
import type { DistributionRecipe } from '../recipe.js'
import { copyPlainData } from '../saved/plain-data.js'
import { FORMAT } from '../saved/save.js'
import type { SavedCall } from '../saved/types.js'
import { excerpt } from '../show.js'
import { refuseUnbound } from '../unbound.js'

/** A `Random` over any values that also knows their probabilities. */
export interface Categorical<A> extends NamedRandom<A> {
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
export function categorical<A, Other extends Pair = never>(
  pairs: Iterable<Pair<A> | Other>,
): Categorical<AnyOf<A, Other>> {
  const { values, weights } = splitPairs('categorical', pairs as WeightedPairs<A>)
  if (values.length > MOST_VALUES) refuseRange('categorical', 'pairs.length', `at most ${MOST_VALUES}`, values.length)
  const seen = new Map<A, number>()
  const indices = values.map((value) => {
    const index = seen.get(value) ?? seen.size
    if (index === seen.size) seen.set(value, index)
    return index
  })
  // Adding 0 turns -0 into 0.
  return new Categories(
    [...seen.keys()],
    indices,
    weights.map((weight) => weight + 0),
  )
}

interface Tables<A> {
  readonly values: readonly A[]
  readonly probabilities: number[]
  readonly alias: AliasTable
  indexOf: Map<A, number> | null
}

/** @internal */
export class Categories<A> extends NamedRandom<A> implements Categorical<A> {
  readonly name = 'categorical'
  #tables: Tables<A> | null = null

  /** Pair i has `values[indices[i]]` and `weights[i]`. The weights stay apart, since merging would round them. */
  constructor(
    readonly values: readonly A[],
    readonly indices: readonly number[],
    readonly weights: readonly number[],
  ) {
    super()
  }

  drawFrom(source: Source): A {
    const { values, alias } = this.tables()
    return values[drawAlias(source, alias)]
  }

  override recipe(): DistributionRecipe {
    const { values, alias } = this.tables()
    return { kind: 'alias', table: alias, values }
  }

  override choose(choices: Choices): A {
    const { values, probabilities, alias } = this.tables()
    return values[chooseIndex(choices, probabilities, (source) => drawAlias(source, alias))]
  }

  tables(): Tables<A> {
    if (!(PRIVATE_FIELDS && #tables in this)) return cached(this as Categories<A>, 'buildTables')
    this.#tables ??= this.buildTables()
    return this.#tables
  }

  buildTables(): Tables<A> {
    const { indices, weights } = this
    // Objects count by identity, so they are read past a store's proxy, which would wrap each in another.
    const values: readonly A[] = Object.getOwnPropertyDescriptor(this, 'values')?.value ?? this.values
    const scale = weightScale(weights)
    const total = sumWeights(weights, scale)
    const sums = values.map(() => new WeightSum())
    for (let i = 0; i < weights.length; i++) sums[indices[i]].add(weights[i] * scale)
    const probabilities = sums.map((sum) => sum.over(total))
    return { values, probabilities, alias: buildAlias(probabilities), indexOf: null }
  }

  get entries(): [A, number][] {
    const { values, probabilities } = this.tables()
    return values.map((value, i) => [value, probabilities[i]])
  }

  pmf(value: A): number {
    if (this?.tables === undefined) refuseUnbound('pmf')
    const tables = this.tables()
    tables.indexOf ??= new Map(tables.values.map((key, i) => [key, i]))
    let index = tables.indexOf.get(value)
    // Behind a proxy, the caller may hold the wrapped object.
    if (index === undefined && typeof value === 'object' && this.values !== tables.values) {
      index = this.values.indexOf(value)
    }
    return index === undefined || index < 0 ? 0 : tables.probabilities[index]
  }

  save(): SavedCall {
    const firsts: number[] = []
    const repeats: [number, number][] = []
    const params = this.indices.map((index, i) => {
      const value = this.values[index]
      if (index === firsts.length) firsts.push(i)
      else if (typeof value === 'object' && value !== null) repeats.push([i, firsts[index]])
      return [copyPlainData('toJSON', value, `categorical.params[${i}][0]`, 3), this.weights[i]]
    })
    return { format: FORMAT, version: 1, name: this.name, params, ...(repeats.length > 0 && { repeats }) }
  }

  shownArguments(): unknown[] {
    return [excerpt(this.weights.length, (i) => [this.values[this.indices[i]], this.weights[i]])]
  }
}
