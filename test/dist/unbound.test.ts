import { expect, it } from 'vitest'
import * as D from '../../src/dist/index.js'

const COMMON = 'cdf sf logCdf logSf quantile isf probability'

it.each([
  [D.normal(), `${COMMON} pdf logPdf`],
  [D.poisson({ mean: 3 }), `${COMMON} pmf logPmf`],
  [D.empirical([1, 2, 4]), `${COMMON} pdf logPdf`],
  [D.categorical([['a', 1]]), 'pmf'],
  [D.multivariateNormal({ covariance: [[1]] }), 'pdf logPdf'],
  [D.dirichlet({ alpha: [1, 2] }), 'pdf logPdf'],
  [D.multinomial({ n: 2, weights: [1, 2] }), 'pmf logPmf'],
])('a method without its distribution names itself and the cure: %#', (distribution, methods) => {
  for (const method of methods.split(' ')) {
    const message = `${method}: called without its distribution; pass (x) => d.${method}(x), not d.${method}`
    expect(() => [0.1, 0.5].map(distribution[method])).toThrow(message)
    expect(() => ({ [method]: distribution[method] })[method](0.5)).toThrow(message)
  }
})
