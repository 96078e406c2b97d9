import * as R from '../../src/index.js'
import * as L from '../../src/lite/index.js'
import { families, label } from '../dist/families.js'

/** A lite generator with the `draw` and `freeze` of a full one. It draws functions in place of `Random`s. */
export function thawLite(value) {
  const g = L.seed(value)
  return { draw: (draw) => draw(g), freeze: () => R.decode(L.encode(g)) }
}

const twins = (name, ...args) => [
  `${name}(${args.join(', ')})`,
  { draw: (g) => L[name](g, ...args), random: args.length > 0 ? R[name](...args) : R[name] },
]

const MAX = Number.MAX_SAFE_INTEGER

/** Each path of lite's plain values, as a function to `draw` and the full library's `random`. */
export const liteValues = Object.fromEntries([
  twins('uint32'),
  twins('float'),
  twins('int', 1, 6),
  // The widest of the fast path, where one word in 2,000 is in doubt; a third of words unfair; all words; two words.
  twins('int', -7, 2_090_000),
  twins('int', 0, 3e9),
  twins('int', -0x80000000, 0x7fffffff),
  twins('int', -MAX, MAX),
  twins('chance', 0.3),
  twins('pick', 'aé語🎲'),
  twins('shuffle', 'abcdefghij'),
])

const ARGUMENTS = {
  normal: ({ mean, sd }) => [mean, sd],
  exponential: ({ mean, rate }) => [rate ? 1 / rate : mean],
  gamma: ({ shape, scale, rate }) => [shape, rate ? 1 / rate : scale],
  poisson: ({ mean }) => [mean],
  binomial: ({ n, p }) => [n, p],
}

/** The same for each sampling case of lite's families, by its name in the group `distributions`. */
export const liteDistributions = Object.fromEntries(
  families
    .filter(({ name }) => name in ARGUMENTS)
    .flatMap(({ name, sampling }) =>
      sampling.map((params) => [label(name, params), { draw: (g) => L[name](g, ...ARGUMENTS[name](params)) }]),
    ),
)
