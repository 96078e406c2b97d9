export { weibull as make } from '../../../src/dist/continuous/weibull.js'

export const sampling = [
  { shape: 1.5, scale: 2 },
  { shape: 0.005, scale: 1e100 },
]
export const accuracy = [
  { shape: 0.01, scale: 1e-100 },
  { shape: 0.5, scale: 2 },
  { shape: 1, scale: 3 },
  { shape: 9.9, scale: 0.7 },
  { shape: 10.1, scale: 0.7 },
  { shape: 300, scale: 1e-300 },
  { shape: 1000000.0, scale: 3 },
  { shape: 1000000.0, scale: 1e300 },
  { shape: 1000000000000.0, scale: 0.3 },
  { shape: 2, scale: 1e-300 },
  { shape: 0.004, scale: 1e-300 },
  { shape: 0.51, scale: 1 },
  { shape: 3.6, scale: 1 },
]

export const about = {
  params: 'shape scale=1',
  support: '[0, ∞)',
  sampler: 'exponential of a Gumbel value',
  limits: 'shape 1e-100 to 1e100',
  plot: { params: { shape: 1.5, scale: 1 }, from: 0, to: 4, tick: 1 },
}
