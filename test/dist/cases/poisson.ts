export { poisson as make } from '../../../src/dist/discrete/poisson.js'

export const sampling = [{ mean: 0 }, { mean: 4 }, { mean: 31.9 }, { mean: 32 }, { mean: 1000 }, { mean: 1e15 }]
export const accuracy = [1e-200, 1e-10, 0.01, 0.75, 11.5, 100.25, 745.5, 12345.678, 1e6, 2147483648.5].map((mean) => ({
  mean,
}))

export const about = {
  params: 'mean',
  support: '0, 1, ...',
  sampler: 'as binomial',
  limits: 'mean 0 to 9e15',
  plot: { params: { mean: 4 }, from: 0, to: 12, tick: 2 },
}
