export { triangular as make } from '../../../src/dist/continuous/triangular.js'

export const sampling = [
  { min: -3, mode: 2, max: 12 },
  { min: 0, mode: 0, max: 1 },
  { min: -1, mode: 0, max: 0 },
]
export const accuracy = [
  { min: -1, mode: 0, max: 1 },
  { min: 0, mode: 1e-20, max: 3 },
  { min: 0, mode: 0.999999, max: 1 },
  { min: 1000000.0, mode: 1000000.1, max: 1000001 },
  { min: -1e300, mode: 1e299, max: 1e300 },
  { min: 0, mode: 1e-300, max: 3e-300 },
]

export const about = {
  params: 'min mode max',
  support: '[min, max]',
  sampler: 'Stein and Keblis (2009)',
  limits: 'ends within ±1e300',
  plot: { params: { min: 0, mode: 1, max: 4 }, from: 0, to: 4, tick: 1 },
}
