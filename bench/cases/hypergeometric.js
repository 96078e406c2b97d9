import { draws, stdlib } from '../contenders.js'

export default [
  [52, 4, 5],
  [100, 30, 40],
  // Much further, as at (10000, 3000, 1000), stdlib's sampler underflows and returns only zeros.
  [2000, 600, 400],
].map(([population, successes, drawn]) => ({
  name: `hypergeometric(${population}, ${successes}, ${drawn})`,
  ours: draws((D) => D.hypergeometric({ population, successes, draws: drawn })),
  peers: stdlib('hypergeometric', population, successes, drawn),
}))
