export { laplace as make } from '../../../src/dist/continuous/laplace.js'

export const sampling = [{ location: 0, scale: 1 }]
export const accuracy = [
  { location: 0, scale: 1e-300 },
  { location: 0, scale: 3e299 },
  { location: 1.2, scale: 2.1 },
  { location: -1000000.0, scale: 0.01 },
]

export const about = {
  params: 'location=0 scale=1',
  support: 'ℝ',
  sampler: 'ziggurat',
  plot: { params: { location: 0, scale: 1 }, from: -6, to: 6, tick: 3 },
}
