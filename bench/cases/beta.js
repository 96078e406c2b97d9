import { d3, draws, ours, stdlib } from '../contenders.js'

/** Calls `f` on 64 evenly spaced points of (min, max) in turn. */
function sweep(f, min, max) {
  let i = 0
  return () => {
    i = (i + 1) & 63
    return f(min + ((i + 0.5) / 64) * (max - min))
  }
}

/** Rows for the cdf on (min, max), and for the quantile. */
const versusStats = (family, build, parameters, min, max) =>
  [
    ['cdf', min, max],
    ['quantile', 0, 1],
  ].map(([method, from, to]) => ({
    name: `${family}(${parameters.join(', ')}) ${method}`,
    ours: ours(({ D }) => {
      const d = build(D, ...parameters)
      return sweep((x) => d[method](x), from, to)
    }),
    peers: {
      'stdlib stats': async () => {
        const { default: f } = await import(`@stdlib/stats/base/dists/${family}/${method}/lib/index.js`)
        return sweep(f.factory(...parameters), from, to)
      },
    },
  }))

const betaOf = (D, alpha, beta) => D.beta({ alpha, beta })
const tOf = (D, df) => D.studentT({ df })

const betaDraws = (alpha, beta, target) => ({
  name: `beta(${alpha}, ${beta})`,
  target,
  ours: draws((D) => betaOf(D, alpha, beta)),
  peers: { ...d3('randomBeta', alpha, beta), ...stdlib('beta', alpha, beta) },
})

/** No peer has PERT, so each draws its beta, which is then shifted and scaled. */
function pertDraws(min, mode, max) {
  const width = max - min
  const shapes = [1 + (4 * (mode - min)) / width, 1 + (4 * (max - mode)) / width]
  const scaled = (make) => async () => {
    const draw = await make()
    return () => min + width * draw()
  }
  const betas = Object.entries({ ...d3('randomBeta', ...shapes), ...stdlib('beta', ...shapes) })
  return {
    name: `PERT(${min}, ${mode}, ${max})`,
    ours: draws((D) => D.pert({ min, mode, max })),
    peers: Object.fromEntries(betas.map(([name, make]) => [name, scaled(make)])),
  }
}

export default [
  betaDraws(2, 5, 2),
  betaDraws(0.5, 0.5, 1),
  betaDraws(0.3, 4, 1),
  pertDraws(2, 3, 8),
  pertDraws(2, 5, 8),
  { name: 't(5)', ours: draws((D) => tOf(D, 5)), peers: stdlib('t', 5) },
  { name: 'F(5, 12)', ours: draws((D) => D.fisherF({ df1: 5, df2: 12 })), peers: stdlib('f', 5, 12) },
  ...versusStats('beta', betaOf, [2, 5], 0, 1),
  ...versusStats('beta', betaOf, [2.5, 5.3], 0, 1),
  ...versusStats('beta', betaOf, [200.5, 4000], 0.035, 0.06),
  ...versusStats('t', tOf, [5], -4, 4),
  ...versusStats('t', tOf, [100], -4, 4),
]
