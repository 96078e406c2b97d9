import { draws, stdlib } from '../contenders.js'

export default [
  [52, 4, 5],
  [100, 30, 40],
  // No larger row: at (500, 150, 100) and beyond, the sampler of stdlib returns only zeros.
].map(([population, successes, drawn]) => ({
  name: `hypergeometric(${population}, ${successes}, ${drawn})`,
  ours: draws((D) => D.hypergeometric({ population, successes, draws: drawn })),
  peers: stdlib('hypergeometric', population, successes, drawn),
}))
