import * as R from '../../src/index.js'

/** A state whose stream starts with `words`, then goes on with well-mixed ones. */
export function startingWith(words) {
  const algorithm = R.defineAlgorithm({
    name: 'scripted',
    stateSize: 1,
    next(state) {
      const index = state[0]++
      if (index < words.length) return words[index]
      let x = Math.imul(index + 1, 0x9e3779b9)
      x = Math.imul(x ^ (x >>> 16), 0x85ebca6b)
      x = Math.imul(x ^ (x >>> 13), 0xc2b2ae35)
      return x ^ (x >>> 16)
    },
  })
  return algorithm.referenceSeed(0)
}

/** States that start with runs of all-zero and all-one words, and with both mixed. */
export const extremeStates = [1, 2, 3, 4, 8, 40].flatMap((length) => [
  startingWith(new Array(length).fill(0)),
  startingWith(new Array(length).fill(0xffffffff)),
  startingWith(Array.from({ length: length + 1 }, (_, i) => (i % 2 ? 0 : 0xffffffff))),
  startingWith(Array.from({ length: length + 1 }, (_, i) => (i & 2 ? 0xffffffff : 0))),
])

/** `count` values of `random`, drawn one after another from the seed. */
export const drawMany = (random, count, seed = 1) => R.evaluate(R.array(random, count), R.seed(seed))
