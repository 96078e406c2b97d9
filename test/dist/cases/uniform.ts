export { uniform as make } from '../../../src/dist/continuous/uniform.js'

export const sampling = [
  { min: -2, max: 5 },
  { min: -1e308, max: 1.5e308 },
]
export const accuracy = [
  { min: 0, max: 3 },
  { min: -7, max: 0 },
]

export const about = {
  params: 'min=0 max=1',
  support: '[min, max]',
  sampler: 'as `floatBetween`',
  limits: 'any finite min < max',
  plot: { params: { min: 1, max: 4 }, from: 0, to: 5, tick: 1 },
}
