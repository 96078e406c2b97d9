export { pert as make } from '../../../src/dist/continuous/pert.js'

export const sampling = [
  { min: -3, mode: 2, max: 12 },
  { min: 0, mode: 0, max: 1 },
  { min: -1, mode: -0.3, max: 0 },
]
export const accuracy = [
  { min: 2, mode: 3, max: 8 },
  { min: 0, mode: 1, max: 2 },
  { min: -1, mode: 0, max: 0 },
  { min: 0, mode: 1e-20, max: 3 },
  { min: 0, mode: 0.999999, max: 1 },
  { min: 1000000.0, mode: 1000000.1, max: 1000001 },
  { min: -1e300, mode: 1e299, max: 1e300 },
  { min: 0, mode: 1e297, max: 1e300 },
  { min: 0, mode: 1e-200, max: 3e-200 },
]

export const about = {
  params: 'min mode max',
  support: '[min, max]',
  sampler: 'share of two gamma values, from the nearer end',
  limits: 'ends within ±1e300',
  plot: { params: { min: 0, mode: 1, max: 4 }, from: 0, to: 4, tick: 1 },
}
