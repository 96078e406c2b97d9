export { exponential as make } from '../../../src/dist/continuous/exponential.js'

export const sampling = [{ rate: 3 }, { mean: 2.5 }]
export const accuracy = [{ mean: 1e-6 }, { rate: 1e-200 }]

export const about = {
  params: 'mean=1 rate=',
  support: '[0, ∞)',
  sampler: 'size of a Laplace value',
  limits: 'as a scale',
  plot: { params: { rate: 1 }, from: 0, to: 5, tick: 1 },
}
