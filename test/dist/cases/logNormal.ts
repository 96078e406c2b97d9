export { logNormal as make } from '../../../src/dist/continuous/log-normal.js'

export const sampling = [
  { mu: 0, sigma: 1 },
  { mu: 3, sigma: 0.1 },
]
export const accuracy = [
  { mu: 0, sigma: 1e-6 },
  { mu: 1, sigma: 1e-6 },
  { mu: -300, sigma: 1e-6 },
  { mu: 0, sigma: 1e-12 },
  { mu: 2.1, sigma: 0.01 },
  { mu: 5, sigma: 15 },
  { mu: 0, sigma: 100 },
  { mu: -650, sigma: 2 },
  { mu: -10000, sigma: 100.1 },
  { mu: 5, sigma: 1e-12 },
  { mu: -700, sigma: 1e-14 },
  { mu: -170, sigma: 13 },
]

export const about = {
  params: 'mu=0 sigma=1',
  support: '[0, ∞)',
  sampler: 'exponential of a normal',
  limits: 'as location and scale',
  plot: { params: { mu: 0, sigma: 0.5 }, from: 0, to: 4, tick: 1 },
}
