import { bareBetween } from '../bare.js'
import { d3, draws, stdlib } from '../contenders.js'

const poisson = (mean, target) => ({
  name: `Poisson(${mean})`,
  target,
  ours: draws((D) => D.poisson({ mean })),
  peers: { ...d3('randomPoisson', mean), ...stdlib('poisson', mean) },
})

const binomial = (n, p, target) => ({
  name: `binomial(${n}, ${p})`,
  target,
  ours: draws((D) => D.binomial({ n, p })),
  peers: { ...d3('randomBinomial', n, p), ...stdlib('binomial', n, p) },
})

const negativeBinomial = (successes, p) => ({
  name: `negative binomial(${successes}, ${p})`,
  ours: draws((D) => D.negativeBinomial({ successes, p })),
  peers: stdlib('negative-binomial', successes, p),
})

const geometric = (p) => ({
  name: `geometric(${p})`,
  ours: draws((D) => D.geometric({ p })),
  peers: { ...d3('randomGeometric', p), ...stdlib('geometric', p) },
})

export default [
  poisson(4, 8),
  poisson(1000, 2),
  binomial(20, 0.3, 1),
  binomial(1000, 0.3, 3),
  negativeBinomial(10, 0.7),
  negativeBinomial(50, 0.2),
  geometric(0.3),
  geometric(0.01),
  {
    name: 'Bernoulli(0.3)',
    ours: draws((D) => D.bernoulli({ p: 0.3 })),
    peers: { ...d3('randomBernoulli', 0.3), ...stdlib('bernoulli', 0.3) },
  },
  {
    name: 'uniformInt(1, 100)',
    floors: bareBetween(1, 100, (g, min, max) => g.int(min, max)),
    ours: draws((D) => D.uniformInt({ min: 1, max: 100 })),
    peers: { ...d3('randomInt', 1, 101), ...stdlib('discrete-uniform', 1, 100) },
  },
]
