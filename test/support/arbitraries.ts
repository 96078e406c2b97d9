import fc from 'fast-check'
import * as R from '../../src/index.js'

/** States of one algorithm, at positions on both sides of its block boundaries. */
export function statesOf(algorithm) {
  const block = Math.max(algorithm.engine.blockSize, 8)
  const position = fc.oneof(
    fc.nat(3 * block),
    fc.tuple(fc.integer({ min: 1, max: 2 }), fc.integer({ min: -2, max: 1 })).map(([k, d]) => k * block + d),
  )
  return fc.tuple(fc.integer(), position).map(([seed, steps]) => walk(R.seed(seed, algorithm), steps)[1])
}

/** The next `count` words by `step`, and the state after them. */
export function walk(start, count) {
  const words = []
  let state = start
  while (words.length < count) {
    const [word, next] = R.step(state)
    words.push(word)
    state = next
  }
  return [words, state]
}
