import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import * as D from '../../src/dist/index.js'
import { relativeError } from './errors.js'

// Written by scripts/dist/derived.py.
const table = JSON.parse(readFileSync(new URL('derived.json', import.meta.url), 'utf8'))

function build([name, ...args]) {
  if (name === 'mixture') return D.mixture(args.map(([part, weight]) => [build(part), weight]))
  if (!Array.isArray(args[0])) return D[name](args[0])
  const d = build(args[0])
  if (name !== 'fromCdf') return D[name](d, args[1])
  const { min, max } = d.support
  return D.fromCdf({ cdf: (x) => d.cdf(x), sf: (x) => d.sf(x), pdf: (x) => d.pdf(x), min, max })
}

const numbers = (text) => text.split(' ').map(Number)

test.each(table.map((row) => [JSON.stringify(row.spec).replaceAll('"', ''), row]))(
  '%s agrees with mpmath',
  (_, row) => {
    const d = build(row.spec)
    const compare = (call, actual, expected, floor = undefined) =>
      expect.soft(relativeError(actual, expected, floor), `${call} = ${actual}, not ${expected}`).toBeLessThan(1e-12)
    const [mean, variance, sd, skewness, excessKurtosis, entropy] = numbers(row.summary)
    // A mean of 0 is a difference of two sides, each about the size of sd.
    compare('mean', d.mean, mean, Math.abs(mean) < 1e-15 * sd && sd < 100 ? sd : undefined)
    compare('variance', d.variance, variance)
    compare('sd', d.sd, sd)
    compare('skewness', d.skewness, skewness, 1)
    compare('excessKurtosis', d.excessKurtosis, excessKurtosis, 1)
    compare('entropy', d.entropy, entropy, 'pdf' in d ? 1 : undefined)
    for (const [x, logCdf, logSf] of row.logs.map(numbers)) {
      compare(`logCdf(${x})`, d.logCdf(x), logCdf)
      compare(`logSf(${x})`, d.logSf(x), logSf)
    }
    for (const [a, b, p] of row.windows.map(numbers)) compare(`probability(${a}, ${b})`, d.probability(a, b), p)
    for (const [p, x] of row.quantiles.map(numbers)) {
      compare(`quantile(${p})`, d.quantile(p), x)
      if (1 - (1 - p) === p) compare(`isf(${1 - p})`, d.isf(1 - p), x)
      if (p === 0.5) compare('median', d.median, x)
    }
  },
)
