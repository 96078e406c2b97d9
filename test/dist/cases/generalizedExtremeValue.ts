export { generalizedExtremeValue as make } from '../../../src/dist/continuous/generalized-extreme-value.js'

export const sampling = [
  { location: 0, scale: 1, shape: 0.2 },
  { location: 3.87, scale: 0.2, shape: -0.3 },
  { location: 0, scale: 1, shape: 0 },
  { location: 0, scale: 2, shape: -0.03 },
  { location: 0, scale: 1, shape: 1e-15 },
  { location: -1, scale: 128, shape: -128 },
]
export const accuracy = [
  { location: 0, scale: 1e-300, shape: 5e-324 },
  { location: 0, scale: 1e300, shape: -1e-9 },
  { location: 1.2, scale: 2.1, shape: 2e-6 },
  { location: -1000000, scale: 0.01, shape: 0.001 },
  { location: 10, scale: 1, shape: 0.1 },
  { location: 0, scale: 1, shape: 0.2499999 },
  { location: 0, scale: 1, shape: 0.25 },
  { location: 0, scale: 3, shape: 1 / 3 },
  { location: 0, scale: 1, shape: 0.4999999 },
  { location: 0, scale: 1, shape: 0.5 },
  { location: 1, scale: 1, shape: 1 },
  { location: 0, scale: 1e-300, shape: 7.3 },
  { location: 0, scale: 1, shape: 1e6 },
  { location: 0, scale: 0.7, shape: -1 },
  { location: 0, scale: 1, shape: -1.1 },
  { location: 0, scale: 1e-300, shape: -140 },
]

export const about = {
  params: 'location=0 scale=1 shape',
  support: '1 + shape (x − location) / scale ≥ 0',
  sampler: 'exponential of a Gumbel value',
  limits: 'shape -1e6 to 1e6',
  plot: { params: { location: 0, scale: 1, shape: 0.2 }, from: -3, to: 9, tick: 3 },
}
