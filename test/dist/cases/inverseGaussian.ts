export { inverseGaussian as make } from '../../../src/dist/continuous/inverse-gaussian.js'

export const sampling = [
  { mean: 1, shape: 3 },
  { mean: 2, shape: 0.05 },
  { mean: 1e150, shape: 1e-150 },
  { mean: 3, shape: 1e12 },
]
export const accuracy = [
  { mean: 2, shape: 1 },
  { mean: 0.7, shape: 0.36 },
  { mean: 1.3, shape: 1e-4 },
  { mean: 5e9, shape: 0.3 },
  { mean: 0.3, shape: 250 },
  { mean: 1, shape: 1e26 },
  { mean: 1e-150, shape: 7e-150 },
  { mean: 1e150, shape: 3e148 },
  { mean: 1e-20, shape: 1e-150 },
]

export const about = {
  params: 'mean shape',
  support: '(0, ∞)',
  sampler: 'Michael, Schucany and Haas',
  limits: 'mean and shape 1e-150 to 1e150',
  plot: { params: { mean: 1, shape: 3 }, from: 0, to: 4, tick: 1 },
}
