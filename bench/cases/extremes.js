import { d3, draws, stdlib } from '../contenders.js'

/** For a family that no peer has: its textbook formula, on d3-random's seeded uniform and normal values. */
const formula = (make) => ({
  'textbook formula on d3-random': async () => {
    const { randomLcg, randomNormal } = await import('d3-random')
    const uniform = randomLcg(42)
    return make(uniform, randomNormal.source(uniform)())
  },
})

const extremeValue = (shape, peers = {}) => ({
  name: `generalizedExtremeValue(${shape})`,
  ours: draws((D) => D.generalizedExtremeValue({ shape })),
  // Each peer draws the same distribution, but for its location and scale.
  peers: { ...d3('randomWeibull', -1 / shape), ...peers },
})

const pareto = (shape, peers = {}) => ({
  name: `generalizedPareto(${shape})`,
  ours: draws((D) => D.generalizedPareto({ shape })),
  peers: { ...formula((uniform) => () => ((1 - uniform()) ** -shape - 1) / shape), ...peers },
})

const inverseGaussian = (mean, shape) => ({
  name: `inverseGaussian(${mean}, ${shape})`,
  ours: draws((D) => D.inverseGaussian({ mean, shape })),
  peers: formula((uniform, normal) => () => {
    const z = normal()
    const y = mean * z * z
    const x = mean + (mean / (2 * shape)) * (y - Math.sqrt(y * (y + 4 * shape)))
    return uniform() * (mean + x) <= mean ? x : (mean * mean) / x
  }),
})

export default [
  {
    name: 'rayleigh',
    ours: draws((D) => D.rayleigh()),
    peers: { ...stdlib('rayleigh', 1), ...formula((uniform) => () => Math.sqrt(-2 * Math.log(1 - uniform()))) },
  },
  inverseGaussian(1, 3),
  extremeValue(0.2, stdlib('frechet', 5, 1, 0)),
  extremeValue(-0.02),
  pareto(0.2, d3('randomPareto', 5)),
  pareto(-0.02),
]
