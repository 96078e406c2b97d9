import { draws, stdlib } from '../contenders.js'

export default [
  [52, 4, 5],
  [100, 30, 40],
  [10000, 3000, 1000],
].map(([population, successes, drawn]) => ({
  name: `hypergeometric(${population}, ${successes}, ${drawn})`,
  ours: draws((D) => D.hypergeometric({ population, successes, draws: drawn })),
  peers: stdlib('hypergeometric', population, successes, drawn),
}))
