export { logUniform as make } from '../../../src/dist/continuous/log-uniform.js'

export const sampling = [
  { min: 1, max: 10 },
  { min: 1e-300, max: 1e300 },
]
export const accuracy = [
  { min: 1, max: 7 },
  { min: 1, max: 7.5 },
  { min: 3, max: 3.000001 },
  { min: 1e-10, max: 0.001 },
  { min: 1e-300, max: 3e-300 },
  { min: 1e300, max: 1.7e308 },
  { min: 5e-324, max: 1.7e308 },
  { min: 3, max: 3.000000000001 },
]

export const about = {
  params: 'min max',
  support: '[min, max]',
  sampler: 'inversion',
  limits: '0 < min < max',
  plot: { params: { min: 1, max: 9 }, from: 0, to: 10, tick: 2 },
}
