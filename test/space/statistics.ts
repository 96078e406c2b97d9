// Each check below fails on a right sampler with a chance of at most FALSE_ALARM, 1e-7. The files in this folder make
// fewer than 2,000 of them, so a new stream would fail by chance less than once in 5,000 times.
import * as R from '../../src/index.js'
import { FALSE_ALARM } from '../dist/statistics.js'

export const drawMany = (random, count, seed = 'space') => R.evaluate(R.array(random, count), R.seed(seed))

/** How far a share of `count` independent draws may be from its chance, by the Dvoretzky–Kiefer–Wolfowitz bound. */
export const allowance = (count) => Math.sqrt(Math.log(2 / FALSE_ALARM) / (2 * count))

/** Whether `values` are uniform on [0, 1], by the largest gap between the distribution functions. */
export function isUniform(values) {
  const sorted = Float64Array.from(values).sort()
  const limit = allowance(sorted.length) - 0.5 / sorted.length
  return sorted.every((value, i) => Math.abs(value - (i + 0.5) / sorted.length) <= limit)
}

/** Whether two samples of one size share a law, by the same bound for the two-sample statistic. */
export function areAlike(first, second) {
  const [a, b] = [first, second].map((values) => Float64Array.from(values).sort())
  const lag = Math.ceil(Math.SQRT2 * allowance(a.length) * a.length)
  return a.every((_, i) => i < lag || (a[i - lag] <= b[i] && b[i - lag] <= a[i]))
}

export const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length

/** The points of a grid of `base` whole numbers from `-less` up, along each of `n` axes. */
export const gridOf = (n, base, less) =>
  Array.from({ length: base ** n }, (_, k) =>
    Array.from({ length: n }, (_, axis) => (Math.floor(k / base ** axis) % base) - less),
  )

/** For each number of dimensions, every axis and diagonal, once. */
export const WAYS = [0, 1, 2, 3, 4].map((n) => gridOf(n, 3, 1).filter((way) => way.find((x) => x !== 0) > 0))

export const along = (point, way, length) => point.map((x, axis) => x + length * way[axis])

/** The correlation of `a` and `b`, in standard errors. Between unrelated fields it passes 6.5 once in 10^10 times. */
export const likeness = (a, b) =>
  Math.abs(mean(a.map((x, i) => x * b[i]))) / Math.sqrt(mean(a.map((x, i) => (x * b[i]) ** 2)) / a.length)
export const UNRELATED = 6.5
