import * as R from '../../src/index.js'

// Each check rests on a bound that holds for any sample size, and raises a false alarm with at most this probability.
export const FALSE_ALARM = 1e-7
export const DRAWS = 1_000_000

/** How many of the sorted `values` are at most `x`. */
function countUpTo(values, x) {
  let [low, high] = [0, values.length]
  while (low < high) {
    const middle = (low + high) >> 1
    if (values[middle] <= x) low = middle + 1
    else high = middle
  }
  return low
}

/** Chernoff's bound: a binomial count is this far from n p with probability at most 2 exp(-n KL). */
function isSurprising(count, n, p, tests) {
  const term = (seen, expected) => (seen === 0 ? 0 : seen * Math.log(seen / expected))
  return term(count, n * p) + term(n - count, n * (1 - p)) > Math.log((2 * tests) / FALSE_ALARM)
}

/** What is wrong with the draws of `random`, judged by the functions of the distribution `d`. */
export function faultsOf(random, d, seed, n = DRAWS) {
  const values = R.thaw(R.seed(seed)).fill(new Float64Array(n), random).sort()
  const faults = []
  if (!(values[0] >= d.support.min && values[n - 1] <= d.support.max)) faults.push('support')

  // A draw is a real number rounded to a double, so the cdf is read only where the next doubles change it little.
  const isResolved = (x) =>
    'pmf' in d || (Math.abs(x) < 1e308 && d.probability(x, x + Math.abs(x) * 5e-16 + 1e-320) < 1e-6)

  // Kolmogorov-Smirnov at 500 ranks, with the bound of Dvoretzky, Kiefer and Wolfowitz, which holds with ties too.
  const limit = Math.sqrt(Math.log(2 / FALSE_ALARM) / (2 * n))
  const ranks = Array.from({ length: 500 }, (_, i) => values[Math.floor((i * (n - 1)) / 499)])
  const points = [...new Set([...ranks, d.quantile(0.5)])].filter(isResolved)
  if (points.length === 0) faults.push('nothing to judge')
  if (points.some((x) => !(Math.abs(countUpTo(values, x) / n - d.cdf(x)) <= limit))) faults.push('cdf')

  const edges = [0.02, 2e-3, 2e-4, 2e-5, 1e-7].flatMap((p) => [d.quantile(p), d.isf(p)]).filter(isResolved)
  if (edges.some((x) => isSurprising(countUpTo(values, x), n, d.cdf(x), 10))) faults.push('tails')

  // The normal approximation to a sample moment needs light tails, and 6.5 standard errors leave room for its error.
  const [mean, sd] = [d.mean, Math.sqrt(d.variance)]
  if (sd > Math.abs(mean) * 1e-13 && sd < 1e150 && d.isf(1e-12) - d.quantile(1e-12) < 100 * sd) {
    let [first, second, fourth] = [0, 0, 0]
    for (let i = 0; i < n; i++) {
      const z = (values[i] - mean) / sd
      first += z / n
      second += (z * z) / n
      fourth += ((z * z - 1) * (z * z - 1)) / n
    }
    if (!(Math.abs(first) <= 6.5 / Math.sqrt(n))) faults.push('mean')
    if (!(Math.abs(second - 1) <= 6.5 * Math.sqrt(fourth / n) + 1e-9)) faults.push('variance')
  }
  return faults
}
