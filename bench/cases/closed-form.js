import { bareBetween } from '../bare.js'
import { d3, draws, ours, stdlib } from '../contenders.js'

/** Calls `f` on 1,024 points spread between `min` and `max`, in an order that jumps about. */
function sweep(f, min, max) {
  const points = Float64Array.from({ length: 1024 }, (_, i) => min + ((max - min) * (((i * 633) & 1023) + 0.5)) / 1024)
  let i = 0
  return () => {
    i = (i + 1) & 1023
    return f(points[i])
  }
}

const normalFunction = (name, min, max) => ({
  name: `normal ${name}`,
  ours: ours(({ D }) => {
    const d = D.normal()
    return sweep((x) => d[name](x), min, max)
  }),
  peers: {
    'stdlib normal': async () => {
      const { default: f } = await import(`@stdlib/stats/base/dists/normal/${name}/lib/index.js`)
      return sweep(f.factory(0, 1), min, max)
    },
  },
})

export default [
  {
    name: 'uniform(2, 5)',
    floors: bareBetween(2, 5, (g, min, max) => min + g.float() * (max - min)),
    ours: draws((D) => D.uniform({ min: 2, max: 5 })),
    peers: { ...d3('randomUniform', 2, 5), ...stdlib('uniform', 2, 5) },
  },
  {
    name: 'cauchy',
    ours: draws((D) => D.cauchy()),
    peers: { ...d3('randomCauchy', 0, 1), ...stdlib('cauchy', 0, 1) },
  },
  {
    name: 'gumbel',
    ours: draws((D) => D.gumbel()),
    // d3-random's Weibull of shape 0 is the Gumbel.
    peers: { ...d3('randomWeibull', 0), ...stdlib('gumbel', 0, 1) },
  },
  { name: 'laplace', ours: draws((D) => D.laplace()), peers: stdlib('laplace', 0, 1) },
  { name: 'levy', ours: draws((D) => D.levy()), peers: stdlib('levy', 0, 1) },
  {
    name: 'logistic',
    ours: draws((D) => D.logistic()),
    peers: { ...d3('randomLogistic', 0, 1), ...stdlib('logistic', 0, 1) },
  },
  {
    name: 'logNormal',
    ours: draws((D) => D.logNormal()),
    peers: { ...d3('randomLogNormal', 0, 1), ...stdlib('lognormal', 0, 1) },
  },
  {
    name: 'pareto(3)',
    ours: draws((D) => D.pareto({ shape: 3 })),
    peers: { ...d3('randomPareto', 3), ...stdlib('pareto-type1', 3, 1) },
  },
  {
    name: 'triangular(0, 1, 3)',
    ours: draws((D) => D.triangular({ min: 0, mode: 1, max: 3 })),
    peers: stdlib('triangular', 0, 3, 1),
  },
  {
    name: 'weibull(1.5)',
    target: 2,
    ours: draws((D) => D.weibull({ shape: 1.5 })),
    peers: { ...d3('randomWeibull', 1.5), ...stdlib('weibull', 1.5, 1) },
  },
  normalFunction('cdf', -4, 4),
  normalFunction('quantile', 0, 1),
]
