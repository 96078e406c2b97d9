// Each process first draws twenty distributions from five algorithms, so that every shared call site is polymorphic.
import { load, ours } from '../contenders.js'

// Ours, d3-random's and stdlib's spelling of each.
const TWENTY = [
  [['normal', {}], ['randomNormal'], ['normal', 0, 1]],
  [['logNormal', {}], ['randomLogNormal'], ['lognormal', 0, 1]],
  [
    ['exponential', {}],
    ['randomExponential', 1],
    ['exponential', 1],
  ],
  [
    ['pareto', { shape: 3 }],
    ['randomPareto', 3],
    ['pareto-type1', 3, 1],
  ],
  [
    ['bernoulli', { p: 0.3 }],
    ['randomBernoulli', 0.3],
    ['bernoulli', 0.3],
  ],
  [
    ['geometric', { p: 0.3 }],
    ['randomGeometric', 0.3],
    ['geometric', 0.3],
  ],
  [
    ['binomial', { n: 20, p: 0.3 }],
    ['randomBinomial', 20, 0.3],
    ['binomial', 20, 0.3],
  ],
  [
    ['binomial', { n: 1000, p: 0.3 }],
    ['randomBinomial', 1000, 0.3],
    ['binomial', 1000, 0.3],
  ],
  [
    ['gamma', { shape: 2.5 }],
    ['randomGamma', 2.5],
    ['gamma', 2.5, 1],
  ],
  [
    ['gamma', { shape: 0.3 }],
    ['randomGamma', 0.3],
    ['gamma', 0.3, 1],
  ],
  [
    ['chiSquared', { df: 5 }],
    ['randomGamma', 2.5, 2],
    ['chisquare', 5],
  ],
  [
    ['beta', { alpha: 2, beta: 5 }],
    ['randomBeta', 2, 5],
    ['beta', 2, 5],
  ],
  [
    ['weibull', { shape: 1.5 }],
    ['randomWeibull', 1.5],
    ['weibull', 1.5, 1],
  ],
  [
    ['gumbel', {}],
    ['randomWeibull', 0],
    ['gumbel', 0, 1],
  ],
  [['cauchy', {}], ['randomCauchy'], ['cauchy', 0, 1]],
  [['logistic', {}], ['randomLogistic'], ['logistic', 0, 1]],
  [
    ['poisson', { mean: 4 }],
    ['randomPoisson', 4],
    ['poisson', 4],
  ],
  [
    ['poisson', { mean: 1000 }],
    ['randomPoisson', 1000],
    ['poisson', 1000],
  ],
  [
    ['uniform', { min: 2, max: 5 }],
    ['randomUniform', 2, 5],
    ['uniform', 2, 5],
  ],
  [
    ['uniformInt', { min: 1, max: 6 }],
    ['randomInt', 1, 7],
    ['uniform', 1, 7],
  ],
]

/** Calls each of the draws in turn. */
function inTurn(draws) {
  let turn = 0
  return () => {
    turn = turn + 1 === draws.length ? 0 : turn + 1
    return draws[turn]()
  }
}

function use(draws) {
  const next = inTurn(draws)
  for (let i = 0; i < 300_000; i++) next()
  return draws
}

const ourMix = (choose) =>
  ours(async (tools) => {
    const { R, D } = tools
    const A = await load('samedice/algorithms')
    const generators = [A.xoshiro128plusplus, A.mt19937, A.pcg32, A.jkiss127, A.xoroshiro128plus].map((algorithm) =>
      R.thaw(R.seed(1, algorithm)),
    )
    for (let i = 0; i < 100_000; i++) generators[i % 5].int(1, 6)
    const randoms = TWENTY.map(([[name, params]]) => D[name](params))
    return choose(use(generators.flatMap((g) => randoms.map((random) => () => g.draw(random)))), tools)
  })

/** The peers have few algorithms of their own, so they get five quick ones. */
async function fiveSources() {
  const { randomLcg } = await import('d3-random')
  const { SFC32, Xoshiro128, XorShift128, XsAdd } = await import('@thi.ng/random')
  const words = [0x9e3779b9, 0x243f6a88, 0xb7e15162, 42]
  const others = [new SFC32(words), new Xoshiro128(words), new XorShift128(words), new XsAdd(42)]
  return [randomLcg(42), ...others.map((rng) => () => rng.float())]
}

const peerMixes = (choose) => ({
  'd3-random': async () => {
    const library = await import('d3-random')
    const build = (source) => TWENTY.map(([, [name, ...parameters]]) => library[name].source(source)(...parameters))
    return choose(use((await fiveSources()).flatMap(build)))
  },
  stdlib: async () => {
    const modules = await Promise.all(TWENTY.map(([, , [name]]) => import(`@stdlib/random/base/${name}/lib/index.js`)))
    const build = (prng) =>
      TWENTY.map(([, , [, ...parameters]], i) => modules[i].default.factory(...parameters, { prng }))
    return choose(use((await fiveSources()).flatMap(build)))
  },
})

async function pureRandDie() {
  const { uniformInt } = await import('pure-rand/distribution/uniformInt')
  const names = ['xorshift128plus', 'xoroshiro128plus', 'mersenne', 'congruential32']
  const generators = await Promise.all(
    names.map(async (name) => (await import(`pure-rand/generator/${name}`))[name](42)),
  )
  use(generators.map((rng) => () => uniformInt(rng, 1, 6)))
  const [rng] = generators
  return () => uniformInt(rng, 1, 6)
}

const one = (name, index) => ({
  name: `mixed process: ${name}`,
  ours: ourMix((draws) => draws[index]),
  peers: peerMixes((draws) => draws[index]),
})

export default [
  { name: 'mixed process: all 100 pairs in turn', ours: ourMix(inTurn), peers: peerMixes(inTurn) },
  {
    name: 'mixed process: int(1, 6)',
    ours: ourMix(
      (_, { g }) =>
        () =>
          g.int(1, 6),
    ),
    peers: { 'pure-rand': pureRandDie, 'd3-random': peerMixes((draws) => draws[19])['d3-random'] },
  },
  one('normal', 0),
  one('exponential', 2),
  one('gamma(2.5)', 8),
]
