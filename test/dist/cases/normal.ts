export { normal as make } from '../../../src/dist/continuous/normal.js'

export const sampling = [{ mean: 0, sd: 1 }]
export const accuracy = [
  { mean: 40, sd: 1.5 },
  { mean: -1e6, sd: 0.01 },
  { mean: 0, sd: 1e-200 },
  { mean: 0, sd: 1e300 },
  { mean: 1e15, sd: 300 },
]

export const about = {
  params: 'mean=0 sd=1',
  support: 'ℝ',
  sampler: 'ziggurat (Marsaglia and Tsang 2000); Marsaglia (1964) in the tail',
  limits: 'as location and scale',
  plot: { params: { mean: 0, sd: 1 }, from: -4, to: 4, tick: 2 },
}
