export { zipf as make } from '../../../src/dist/discrete/zipf.js'

const ranks = ([n, exponent]) => ({ n, exponent })

export const sampling = [
  [10, 1],
  [1000, 2.5],
  [6, 0],
  [1e12, 0.5],
  [1e12, 1.0000000000001],
].map(ranks)
export const accuracy = [
  [1, 2],
  [2, 0.3],
  [20, 1],
  [21, 1],
  [900, 0.01],
  [900, 12],
  [1e6, 0.9999999],
  [1e6, 100],
  [1e6, 900],
  [1e6, 1500],
  [1e12, 0],
  [1e12, 1],
  [1e12, 2],
  [1e12, 3],
  [1e12, 30],
  [1e12, 10000],
  [1e12, 1e6],
  [2 ** 53 - 1, 0.01],
  [2 ** 53 - 1, 1.2],
  [2 ** 53 - 1, 19.5],
].map(ranks)

export const about = {
  params: 'n exponent',
  support: '1 to n',
  sampler: 'rejection-inversion (Hörmann and Derflinger 1996)',
  limits: 'n below 2^53, exponent 0 to 1e300',
  plot: { params: { n: 12, exponent: 1 }, from: 1, to: 12, tick: 1 },
}
