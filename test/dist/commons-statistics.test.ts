import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { relativeError } from './errors.js'
import { density, families, logDensity } from './families.js'

// The test files of Apache Commons Statistics are not ours to carry. Point COMMONS_STATISTICS at a folder of them.
const folder = process.env.COMMONS_STATISTICS ?? new URL('../../../shared/commons-statistics', import.meta.url).pathname
const present = existsSync(folder)

const CONSTRUCTORS = {
  beta: 'beta alpha beta',
  binomial: 'binomial n p',
  cauchy: 'cauchy location scale',
  chisquared: 'chiSquared df',
  exponential: 'exponential mean',
  f: 'fisherF df1 df2',
  gamma: 'gamma shape scale',
  geometric: 'geometric p',
  gumbel: 'gumbel location scale',
  hypergeometric: 'hypergeometric population successes draws',
  laplace: 'laplace location scale',
  levy: 'levy location scale',
  logistic: 'logistic location scale',
  lognormal: 'logNormal mu sigma',
  loguniform: 'logUniform min max',
  nakagami: 'nakagami shape spread',
  normal: 'normal mean sd',
  pareto: 'pareto scale shape',
  pascal: 'negativeBinomial successes p',
  poisson: 'poisson mean',
  t: 'studentT df',
  triangular: 'triangular min mode max',
  truncatednormal: 'truncatedNormal mean sd min max',
  uniformcontinuous: 'uniform min max',
  uniformdiscrete: 'uniformInt min max',
  weibull: 'weibull shape scale',
  zipf: 'zipf n exponent',
}

// Their discrete distributions end at Java's largest int, where ours have no end.
const INT_MAX = 2147483647

function readProperties(file) {
  const lines = readFileSync(`${folder}/${file}`, 'utf8')
    .replace(/^\s*#.*$/gm, '')
    .replace(/\\\r?\n/g, ' ')
  const parse = (word) => (word === 'max' ? INT_MAX : Number(word.replace(/^(-?)inf(inity)?$/i, '$1Infinity')))
  const entries = [...lines.matchAll(/^([\w.]+) *= *(.*)$/gm)]
  return Object.fromEntries(
    entries.map(([, key, list]) => [
      key,
      list
        .split(/[\s,]+/)
        .filter(Boolean)
        .map(parse),
    ]),
  )
}

/** The comparisons with one file that fail, by key. */
function disagreements(d, data) {
  const found = {}
  function compare(key, at, actual, expected) {
    if (actual === Infinity && expected === INT_MAX) return
    const group = key === 'mean' || key === 'variance' ? 'moments' : key
    const option = (suffix) => data[`${group}.${suffix}`]?.[0] ?? data[`tolerance.${suffix}`]?.[0] ?? 0
    const error = relativeError(actual, expected, key.startsWith('log') ? 1 : undefined)
    if (error <= Math.max(1e-12, option('relative')) || Math.abs(actual - expected) <= option('absolute')) return
    found[`${key} ${at}`.trim()] = [actual, expected]
  }
  const functions = {
    cdf: (x) => d.cdf(x),
    sf: (x) => d.sf(x),
    pdf: (x) => density(d, x),
    logpdf: (x) => logDensity(d, x),
    icdf: (p) => d.quantile(p),
    isf: (p) => d.isf(p),
  }
  for (const [name, values] of Object.entries(data).filter(([key]) => key.endsWith('.values'))) {
    const key = name.replace('.values', '')
    const points = data[`${key}.points`] ?? data[`${key.replace('log', '')}.points`] ?? data['cdf.points']
    const f = functions[key.replace('.hp', '').replace('pmf', 'pdf')]
    for (const [i, expected] of values.entries()) compare(key, points[i], f(points[i]), expected)
  }
  const facts = { mean: d.mean, variance: d.variance, lower: d.support.min, upper: d.support.max }
  for (const [key, actual] of Object.entries(facts)) if (key in data) compare(key, '', actual, data[key][0])
  return found
}

test.skipIf(present)('skipped: the Apache Commons Statistics files are absent', (context) => context.skip())

describe.runIf(present)('Apache Commons Statistics', () => {
  for (const file of present ? readdirSync(folder).filter((name) => name.endsWith('.properties')) : []) {
    const [name, ...keys] = CONSTRUCTORS[file.split('.')[1]].split(' ')
    const family = families.find((candidate) => candidate.name === name)
    if (family === undefined && process.env.DIST) continue
    test(file, () => {
      const data = readProperties(file)
      const d = family.make(Object.fromEntries(keys.map((key, i) => [key, data.parameters[i]])))
      const found = disagreements(d, data)
      for (const [key, expected] of Object.entries(family.disputes?.[file] ?? {})) {
        expect(relativeError(found[key]?.[0], expected), key).toBeLessThanOrEqual(1e-12)
        delete found[key]
      }
      expect(found).toEqual({})
    })
  }
})
