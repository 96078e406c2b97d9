export { betaBinomial as make } from '../../../src/dist/discrete/beta-binomial.js'

export const sampling = [
  { n: 10, alpha: 2, beta: 5 },
  { n: 99, alpha: 0.6, beta: 0.3 },
  { n: 100, alpha: 4000, beta: 2500.5 },
  { n: 101, alpha: 2.5, beta: 1.5 },
  { n: 1000, alpha: 0.2, beta: 0.7 },
  { n: 5000, alpha: 30, beta: 0.4 },
  { n: 1e15, alpha: 0.05, beta: 0.02 },
]
export const accuracy = [
  { n: 0, alpha: 2, beta: 3 },
  { n: 1, alpha: 1e-100, beta: 1e100 },
  { n: 20, alpha: 1, beta: 1 },
  { n: 40, alpha: 1e-100, beta: 3e-100 },
  { n: 500, alpha: 700.1, beta: 0.1 },
  { n: 2000, alpha: 1e100, beta: 3e99 },
  { n: 1e5, alpha: 1e-30, beta: 2 },
  { n: 1e6, alpha: 1e-8, beta: 1e-20 },
  { n: 1e6, alpha: 300.5, beta: 1e5 },
  { n: 1e9, alpha: 3.5, beta: 1e9 },
  { n: 1e14, alpha: 2e15, beta: 7e15 },
  { n: 2 ** 53 - 1, alpha: 40, beta: 2.5 },
]

export const about = {
  params: 'n alpha beta',
  support: '0 to n',
  sampler: 'table inversion (Chen and Asau 1974) up to n = 100, then a beta value and a binomial',
  limits: 'n below 2^53; shapes from 1e-100 to 1e100',
  plot: { params: { n: 20, alpha: 2, beta: 4 }, from: 0, to: 20, tick: 5 },
}
