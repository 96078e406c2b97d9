export { binomial as make } from '../../../src/dist/discrete/binomial.js'

export const sampling = [
  { n: 10, p: 0.3 },
  { n: 40, p: 0.9 },
  { n: 1e12, p: 3e-11 },
  { n: 64, p: 0.5 },
  { n: 1000, p: 0.3 },
  { n: 1000, p: 0.8 },
  { n: 1e15, p: 0.37 },
]
export const accuracy = [
  { n: 0, p: 0.3 },
  { n: 5, p: 0 },
  { n: 5, p: 1 },
  { n: 100, p: 0 },
  { n: 100, p: 1 },
  { n: 1, p: 1e-200 },
  { n: 50, p: 1e-6 },
  { n: 50, p: 0.999999 },
  { n: 51, p: 1e-6 },
  { n: 51, p: 0.5 },
  { n: 1000, p: 1e-100 },
  { n: 5000, p: 0.01 },
  { n: 1e6, p: 0.4 },
  { n: 1e6, p: 0.99999 },
  { n: 1e9, p: 1e-6 },
  { n: 2 ** 53 - 1, p: 1e-13 },
  { n: 2 ** 53 - 1, p: 0.5 },
]

export const about = {
  params: 'n p',
  support: '0 to n',
  sampler: 'table inversion (Chen and Asau 1974) below mean 32, then BTRD (Hörmann 1993)',
  limits: 'n below 2^53',
  plot: { params: { n: 20, p: 0.3 }, from: 0, to: 15, tick: 5 },
}
