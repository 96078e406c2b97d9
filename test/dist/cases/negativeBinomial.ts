export { negativeBinomial as make } from '../../../src/dist/discrete/negative-binomial.js'

export const sampling = [
  { successes: 10, p: 0.7 },
  { successes: 0.5, p: 0.05 },
  { successes: 0.3, p: 0.01 },
  { successes: 1, p: 0.01 },
  { successes: 50, p: 0.5 },
  { successes: 2.5, p: 1e-20 },
]
export const accuracy = [
  { successes: 5, p: 1 },
  { successes: 1e-100, p: 0.3 },
  { successes: 0.01, p: 0.5 },
  { successes: 0.01, p: 1e-6 },
  { successes: 3, p: 1e-100 },
  { successes: 1000, p: 0.001 },
  { successes: 1e6, p: 0.3 },
  { successes: 1e6, p: 1e-10 },
  { successes: 1e6, p: 0.999999 },
  { successes: 1e15, p: 1 - 1e-13 },
  { successes: 1e-100, p: 1e-100 },
]

export const about = {
  params: 'successes p',
  support: 'failures: 0, 1, ...',
  sampler: 'inversion, or Poisson of a gamma value',
  limits: 'successes 1e-100 to 1e15, p from 1e-100',
  plot: { params: { successes: 4, p: 0.4 }, from: 0, to: 20, tick: 5 },
}
