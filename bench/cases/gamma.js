import { d3, draws, ours, stdlib } from '../contenders.js'

/** Calls `f` on 64 evenly spaced points of (0, top) in turn. */
function sweep(f, top) {
  let i = 0
  return () => {
    i = (i + 1) & 63
    return f(((i + 0.5) / 64) * top)
  }
}

const versusStats = (method, shape, top) => ({
  name: `gamma(${shape}) ${method}`,
  ours: ours(({ D }) => {
    const d = D.gamma({ shape })
    return sweep((x) => d[method](x), top)
  }),
  peers: {
    'stdlib stats': async () => {
      const { default: f } = await import(`@stdlib/stats/base/dists/gamma/${method}/lib/index.js`)
      return sweep(f.factory(shape, 1), top)
    },
  },
})

export default [
  {
    name: 'gamma(2.5)',
    target: 2,
    ours: draws((D) => D.gamma({ shape: 2.5 })),
    peers: { ...d3('randomGamma', 2.5), ...stdlib('gamma', 2.5, 1) },
  },
  {
    name: 'gamma(0.3)',
    ours: draws((D) => D.gamma({ shape: 0.3 })),
    peers: { ...d3('randomGamma', 0.3), ...stdlib('gamma', 0.3, 1) },
  },
  {
    name: 'chi-squared(5)',
    ours: draws((D) => D.chiSquared({ df: 5 })),
    peers: stdlib('chisquare', 5),
  },
  ...[2.5, 0.3].map((shape) => ({
    name: `inverse gamma(${shape})`,
    ours: draws((D) => D.inverseGamma({ shape, scale: 2 })),
    peers: stdlib('invgamma', shape, 2),
  })),
  versusStats('cdf', 2.5, 8),
  versusStats('cdf', 100.3, 160),
  versusStats('quantile', 2.5, 1),
  versusStats('quantile', 100.3, 1),
]
