export { rayleigh as make } from '../../../src/dist/continuous/rayleigh.js'

export const sampling = [{ scale: 1 }]
export const accuracy = [{ scale: 1e-300 }, { scale: 3e-12 }, { scale: 2.1 }, { scale: 1e300 }]

export const about = {
  params: 'scale=1',
  support: '[0, ∞)',
  sampler: 'root of an exponential value',
  plot: { params: { scale: 1 }, from: 0, to: 4, tick: 1 },
}
