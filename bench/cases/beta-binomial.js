import { draws, ours } from '../contenders.js'

/** No peer has the family, so each draws its beta and then its binomial. `make` gets the two as plain functions. */
const composed = (make) => ({
  'd3-random beta, then binomial': async () => {
    const { randomBeta, randomBinomial, randomLcg } = await import('d3-random')
    const source = randomLcg(42)
    const binomial = randomBinomial.source(source)
    const beta = randomBeta.source(source)
    return make({ fixedBeta: beta, beta: (a, b) => beta(a, b)(), binomial: (n, p) => binomial(n, p)() })
  },
  'stdlib beta, then binomial': async () => {
    const { default: beta } = await import('@stdlib/random/base/beta/lib/index.js')
    const { default: binomial } = await import('@stdlib/random/base/binomial/lib/index.js')
    const fixedBeta = (a, b) => beta.factory(a, b, { seed: 42 })
    return make({ fixedBeta, beta: beta.factory({ seed: 42 }), binomial: binomial.factory({ seed: 43 }) })
  },
})

/** Calls `f` with the shapes 2.5 to 9.5 in turn. */
function varying(f) {
  let i = 0
  return () => {
    i = (i + 1) & 7
    return f(2.5 + i)
  }
}

const drawing = ([n, alpha, beta]) => ({
  name: `betaBinomial(${n}, ${alpha}, ${beta})`,
  ours: draws((D) => D.betaBinomial({ n, alpha, beta })),
  peers: composed(({ fixedBeta, binomial }) => {
    const p = fixedBeta(alpha, beta)
    return () => binomial(n, p())
  }),
})

const building = (n) => ({
  name: `build betaBinomial(${n}) inside flatMap, and draw`,
  ours: ours(({ R, D, g }) => {
    const program = R.of(0).flatMap(varying((alpha) => D.betaBinomial({ n, alpha, beta: 5 })))
    return () => g.draw(program)
  }),
  peers: composed(({ beta, binomial }) => varying((alpha) => binomial(n, beta(alpha, 5)))),
})

export default [
  ...[
    [20, 2, 5],
    [1000, 2, 5],
    [1000, 0.5, 0.5],
  ].map(drawing),
  ...[20, 100, 1000].map(building),
]
