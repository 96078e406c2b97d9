import { copyItems } from '../../check/arguments.js'
import { refuseRange } from '../../check/errors.js'
import type { Random } from '../random/random.js'
import { type CoreRecipe, recipeSampler } from '../random/recipe.js'
import { Indexed } from '../random/sampler.js'
import { buildAlias, drawAlias } from './alias.js'
import { chooseIndex } from './choose-index.js'
import { type AnyOf, normalizeWeights, type Pair, splitPairs, type WeightedPairs } from './weights.js'

/**
 * One of `items`, each equally likely. The items are copied once, here; there may be up to 2^25.
 * @example
 * pick(['north', 'east', 'south', 'west'])
 */
export function pick<A>(items: Iterable<A>): Random<A> {
  const copy = copyItems('pick', 'items', items)
  if (copy.length === 0) refuseRange('pick', 'items.length', 'at least 1', 0)
  return new Indexed(
    copy.length - 1,
    (index) => copy[index],
    (source) => copy[source.below(copy.length)],
  )
}

/**
 * One of the values, with a probability in proportion to its weight. Weights are finite and at least 0, and need not
 * sum to 1; a value of weight 0 is never drawn. Building costs O(n) and each draw O(1).
 * @example
 * weighted([['rat', 8], ['troll', 1]])
 */
export function weighted<A, Other extends Pair = never>(pairs: Iterable<Pair<A> | Other>): Random<AnyOf<A, Other>> {
  const { values, weights } = splitPairs('weighted', pairs as WeightedPairs<A>)
  const table = buildAlias(normalizeWeights(weights))
  return recipeSampler(
    (source) => values[drawAlias(source, table)],
    (): CoreRecipe => ({ kind: 'alias', table, values }),
    (choices) => values[chooseIndex(choices, weights, (source) => drawAlias(source, table))],
  )
}
