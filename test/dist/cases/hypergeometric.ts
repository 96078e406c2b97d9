export { hypergeometric as make } from '../../../src/dist/discrete/hypergeometric.js'

const urn = ([population, successes, draws]) => ({ population, successes, draws })

export const sampling = [
  [52, 4, 5],
  [1000, 900, 150],
  [80, 40, 40],
  [1000, 300, 800],
  [1e6, 7e5, 6e5],
  [2 ** 53 - 1, 4e15, 3e15],
].map(urn)
export const accuracy = [
  [1, 1, 1],
  [2, 1, 1],
  [10, 5, 5],
  [1000, 500, 500],
  [3000, 1000, 1400],
  [1e5, 2000, 3000],
  [3.99e6, 2e6, 2e6],
  [4.01e6, 2e6, 2e6],
  [1e12, 5.1e8, 5e8],
  [1e9, 3e8, 2e8],
  [1e12, 1e11, 9e11],
  [1e15, 30, 40],
  [1e15, 1e8, 3e8],
  [1e15, 1e15 - 100, 5e14],
  [2 ** 53 - 1, 2 ** 53 - 1e9, 2 ** 53 - 2e9],
].map(urn)

export const about = {
  params: 'population successes draws',
  support: 'whole numbers',
  sampler: 'inversion; ratio of uniforms (Stadlober 1990) when large',
  limits: 'population below 2^53',
  plot: { params: { population: 52, successes: 13, draws: 13 }, from: 0, to: 10, tick: 2 },
}
