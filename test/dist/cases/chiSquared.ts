export { chiSquared as make } from '../../../src/dist/continuous/chi-squared.js'

export const sampling = [{ df: 1 }, { df: 2 }, { df: 5 }]
export const accuracy = [{ df: 0.01 }, { df: 3 }, { df: 23 }, { df: 24 }, { df: 999 }, { df: 1e6 }]

export const about = {
  params: 'df',
  support: '[0, ∞)',
  sampler: 'gamma',
  limits: 'df 1e-300 to 1e15',
  plot: { params: { df: 4 }, from: 0, to: 16, tick: 4 },
}
