import * as fc from 'fast-check'
import { seed } from '../../core/seeding/seeding.js'
import { checkAlgorithm } from '../../core/state/algorithm.js'
import type { Algorithm } from '../../core/state/engine.js'
import type { RandomState } from '../../core/state/state.js'
import { xoshiro128plusplus } from '../../core/state/xoshiro128plusplus.js'
import { anySeed } from '../../testing/case/case-source.js'
import { arbitrary } from './arbitrary.js'

/**
 * An arbitrary of states of `algorithm`, from 2^53 seeds. It shrinks toward small seeds, and a failure report shows the
 * call that makes the state, such as `seed(3)` or `seed(3, pcg32)`.
 * @example
 * fc.assert(fc.property(states(), (state) => equals(decode(encode(state)), state)))
 */
export function states(algorithm: Algorithm = xoshiro128plusplus): fc.Arbitrary<RandomState> {
  const { name } = checkAlgorithm('states', algorithm)
  const rest = name === xoshiro128plusplus.name ? '' : `, ${name}`
  return arbitrary(anySeed).map((n) =>
    Object.defineProperty(seed(n, algorithm), fc.toStringMethod, { value: () => `seed(${n}${rest})` }),
  )
}
