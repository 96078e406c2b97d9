import { minimalPolynomial, powerOfX } from '../../math/solvers/gf2.js'
import type { Engine } from './engine.js'

// If a step is a matrix T over GF(2) with characteristic polynomial P, then T^n = (x^n mod P)(T). See Haramoto,
// Matsumoto, Nishimura, Panneton and L'Ecuyer, "Efficient Jump Ahead for F2-Linear Random Number Generators", 2008.

/**
 * A step that is linear over GF(2), with an irreducible characteristic polynomial, as every full-period one has.
 * @internal
 */
export type LinearEngine = Pick<Engine, 'size' | 'generate'>

interface Polynomials {
  readonly characteristic: bigint
  /** x^count for the counts last used, the latest last. Jumps and strides repeat theirs. */
  readonly powers: Map<bigint, Int32Array>
}

const KEPT_POWERS = 8
const cache = /* @__PURE__ */ new WeakMap<LinearEngine, Polynomials>()

/** Any one bit of any nonzero state follows the whole recurrence, because its polynomial is irreducible. */
function characteristicPolynomial(engine: LinearEngine, degree: number, state: Int32Array): bigint {
  const words = state.slice(0, engine.size)
  const output = new Int32Array(1)
  const bits = Array.from({ length: 2 * degree }, () => {
    engine.generate(words, output, 0, 1)
    return words[0] >>> 31
  })
  return minimalPolynomial(bits)
}

function skipPolynomial(engine: LinearEngine, degree: number, state: Int32Array, count: bigint): Int32Array {
  let known = cache.get(engine)
  if (known === undefined) {
    known = { characteristic: characteristicPolynomial(engine, degree, state), powers: new Map() }
    cache.set(engine, known)
  }
  const { characteristic, powers } = known
  const power = powers.get(count) ?? powerOfX(count, characteristic)
  powers.delete(count)
  powers.set(count, power)
  if (powers.size > KEPT_POWERS) powers.delete([...powers.keys()][0])
  return power
}

/**
 * Advances the healthy state at the start of `state` by `count` outputs in O(log count) time. `degree` is that of
 * the engine's characteristic polynomial.
 * @internal
 */
export function skipLinear(engine: LinearEngine, degree: number, state: Int32Array, count: bigint): void {
  const size = engine.size
  const polynomial = skipPolynomial(engine, degree, state, count)
  const sum = new Int32Array(size)
  const output = new Int32Array(1)
  // Horner's rule, where multiplying by x is one step.
  for (let bit = 32 * polynomial.length - 1; bit >= 0; bit--) {
    engine.generate(sum, output, 0, 1)
    if ((polynomial[bit >> 5] >>> bit) & 1) for (let i = 0; i < size; i++) sum[i] ^= state[i]
  }
  state.set(sum)
}
