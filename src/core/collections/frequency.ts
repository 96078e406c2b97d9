import { checkRandom, of, type Random, type ValueOf } from '../random/random.js'
import { chanceFor } from '../values/chance.js'
import { weighted } from './pick.js'
import { splitPairs } from './weights.js'

/**
 * Draws from one of the `Random` values, with a probability in proportion to its weight: a weighted `oneOf`.
 * @example
 * frequency([[int(1, 6), 9], [literal('miss'), 1]])
 */
export function frequency<Pair extends readonly [Random<unknown>, number]>(
  pairs: Iterable<Pair>,
): Random<ValueOf<Pair[0]>> {
  const { values, weights } = splitPairs<Random<unknown>>('frequency', pairs)
  for (let i = 0; i < values.length; i++) checkRandom('frequency', `pairs[${i}][0]`, values[i])
  return weighted(weights.map((weight, i) => [i, weight])).flatMap((index) => values[index] as Random<never>)
}

/**
 * A value of `random` with probability `p`, and otherwise `undefined`.
 * @example
 * struct({ id: uuid, age: optional(int(0, 120), 0.9) })
 */
export function optional<A>(random: Random<A>, p = 0.5): Random<A | undefined> {
  checkRandom('optional', 'random', random)
  const absent = of(undefined)
  return chanceFor('optional', p).flatMap<A | undefined>((present) => (present ? random : absent))
}
