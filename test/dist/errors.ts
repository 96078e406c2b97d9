import { readFileSync } from 'node:fs'
import { density, isDiscrete, label, logDensity } from './families.js'

/** The error relative to `expected`, or to the least normal double where `expected` is smaller still. */
export function relativeError(actual, expected, floor = 2.3e-308) {
  if (Object.is(actual, expected) || actual === expected) return 0
  const error = Math.abs(actual - expected) / Math.max(Math.abs(expected), floor)
  return Number.isNaN(error) ? Infinity : error
}

/** Every comparison of a family with its mpmath table, as { what, error }. */
export function errorsOf({ name, make, sampling, accuracy }) {
  const table = JSON.parse(readFileSync(new URL(`tables/${name}.json`, import.meta.url), 'utf8'))
  const numbers = (text) => text.split(' ').map(Number)
  return [...sampling, ...accuracy].flatMap((params) => {
    const d = make(params)
    const { moments, summary, rows, logs, windows } = table[label(name, params)]
    const errors = []
    const compare = (call, actual, expected, floor = undefined) =>
      errors.push({
        what: `${label(name, params)}.${call} = ${actual}, not ${expected}`,
        error: relativeError(actual, expected, floor),
      })
    compare('mean', d.mean, numbers(moments)[0])
    compare('variance', d.variance, numbers(moments)[1])
    const [sd, skewness, excessKurtosis, entropy] = numbers(summary)
    compare('sd', d.sd, sd)
    // These three pass through 0, as a logarithm does. A discrete entropy does not.
    compare('skewness', d.skewness, skewness, 1)
    compare('excessKurtosis', d.excessKurtosis, excessKurtosis, 1)
    compare('entropy', d.entropy, entropy, isDiscrete(d) ? undefined : 1)
    for (const [x, logCdf, logSf] of logs.map(numbers)) {
      compare(`logCdf(${x})`, d.logCdf(x), logCdf)
      compare(`logSf(${x})`, d.logSf(x), logSf)
    }
    for (const [a, b, p] of windows.map(numbers)) compare(`probability(${a}, ${b})`, d.probability(a, b), p)
    for (const [x, pdf, logPdf, cdf, sf, inverse] of rows.map(numbers)) {
      compare(`pdf(${x})`, density(d, x), pdf)
      // A logarithm passes through 0, where only its absolute error means anything.
      compare(`logPdf(${x})`, logDensity(d, x), logPdf, 1)
      compare(`cdf(${x})`, d.cdf(x), cdf)
      compare(`sf(${x})`, d.sf(x), sf)
      const [invert, p] = cdf <= sf ? ['quantile', cdf] : ['isf', sf]
      if (p < 1e-300) continue
      if (!isDiscrete(d)) compare(`${invert}(${p})`, d[invert](p), inverse)
      else {
        // Half way up the step at x, or for a step too low to see, any x that is right to the tolerance.
        const halfWay = cdf <= sf ? cdf - pdf / 2 : sf + pdf / 2
        compare(`${invert}(${halfWay})`, d[invert](halfWay), x)
      }
    }
    return errors
  })
}
