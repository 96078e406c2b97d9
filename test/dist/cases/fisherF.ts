export { fisherF as make } from '../../../src/dist/continuous/fisher-f.js'

const pairs = (...list) => list.map(([df1, df2]) => ({ df1, df2 }))

export const sampling = pairs([5, 12], [1, 30], [7, 1.5], [0.01, 0.02])
export const accuracy = pairs(
  [0.01, 0.01],
  [0.01, 1e6],
  [1e6, 0.01],
  [1, 1],
  [2, 2],
  [1.9, 4.5],
  [3, 1e6],
  [1e6, 3],
  [100, 100],
  [600, 700],
  [603, 1e6],
  [1e6, 1e6],
  [3e5, 1e6],
  [7, 1e15],
  [4, 7],
  [1e-100, 1e100],
  [1e20, 3e20],
)

// For df2 up to 2 these files have NaN where the moment diverges. In mpmath, with `density` from the family's script,
// quad(lambda u: exp(2 * u) * density(exp(u), df1, df2), [0, top]) grows without bound as `top` does.
const diverging = { mean: Infinity, variance: Infinity }
export const disputes = Object.fromEntries([2, 3, 4, 5].map((file) => [`test.f.${file}.properties`, diverging]))

export const about = {
  params: 'df1 df2',
  support: '[0, ∞)',
  sampler: 'ratio of two gamma values',
  limits: 'df 1e-100 to 1e100',
  plot: { params: { df1: 5, df2: 12 }, from: 0, to: 5, tick: 1 },
}
