export { beta as make } from '../../../src/dist/continuous/beta.js'

const pairs = (...list) => list.map(([alpha, beta]) => ({ alpha, beta }))

export const sampling = pairs([2, 5], [0.5, 0.7], [0.3, 4], [2.5, 0.6], [0.002, 0.5], [0.002, 3])
export const accuracy = pairs(
  [0.01, 0.01],
  [0.01, 1e6],
  [1e6, 0.01],
  [0.999, 1e6],
  [0.5, 0.5],
  [1, 1],
  [1, 0.01],
  [1, 1e6],
  [0.01, 1],
  [1e6, 1],
  [1.001, 40.5],
  [11.5, 12.4],
  [11.5, 12.6],
  [200, 4000],
  [300, 300],
  [301, 1e6],
  [1e6, 30.5],
  [1e6, 1e6],
  [7e5, 2e5],
  [3.5, 1e15],
  [1e-100, 2e-100],
  [0.999, 1e100],
  [1e20, 3e20],
)

export const about = {
  params: 'alpha beta',
  support: '[0, 1]',
  sampler: 'share of two gamma values; Jöhnk (1964) if both shapes are below 1',
  limits: 'shapes 1e-100 to 1e100',
  plot: { params: { alpha: 2, beta: 5 }, from: 0, to: 1, tick: 0.25 },
}
