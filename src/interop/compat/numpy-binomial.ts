import type { Source } from '../../core/state/source.js'
import { exp } from '../../math/rounded/exp.js'
import { log, log1p } from '../../math/rounded/log.js'
import { double } from './numpy-ziggurats.js'

// BINV and BTPE, with the paper's names: Kachitvichyanukul and Schmeiser, "Binomial Random Variate Generation", 1988.
// Both take a p of at most 1/2. The order of the operations is NumPy's.

/** Walks up from 0, and starts again past ten standard deviations. */
function byInversion(n: number, p: number): (source: Source) => number {
  const q = 1 - p
  const massOfZero = exp(n * log1p(-p))
  const last = Math.min(n, n * p + 10 * Math.sqrt(n * p * q + 1))
  return (source) => {
    for (;;) {
      let u = double(source)
      let mass = massOfZero
      for (let k = 0; k <= last; k++) {
        if (u <= mass) return k
        u -= mass
        mass = ((n - k) * p * mass) / ((k + 1) * q)
      }
    }
  }
}

/** The probability of `y` over that of the mode `m`, one step at a time. */
function massRatio(n: number, p: number, m: number, y: number): number {
  const odds = p / (1 - p)
  const a = odds * (n + 1)
  let ratio = 1
  for (let i = m + 1; i <= y; i++) ratio *= a / i - odds
  for (let i = y + 1; i <= m; i++) ratio /= a / i - odds
  return ratio
}

/** What Stirling's formula lacks of log Γ(x). */
function stirlingRest(x: number): number {
  const square = x * x
  return (13860 - (462 - (132 - (99 - 140 / square) / square) / square) / square) / x / 166320
}

/** The logarithm of `massRatio`. The paper adds the last two terms, and so did NumPy before 2.5. */
function logMassRatio(n: number, p: number, m: number, y: number): number {
  const z = n + 1 - m
  const w = n - y + 1
  const leading =
    (m + 0.5) * log((m + 1) / (y + 1)) + (n - m + 0.5) * log(z / w) + (y - m) * log((w * p) / ((y + 1) * (1 - p)))
  return leading + stirlingRest(m + 1) + stirlingRest(z) - stirlingRest(y + 1) - stirlingRest(w)
}

/** Whether the height `v`, as a share of the mode's, is under the probability of `y`. */
function isUnder(n: number, p: number, m: number, y: number, v: number): boolean {
  const variance = n * p * (1 - p)
  const k = Math.abs(y - m)
  if (k <= 20 || k >= variance / 2 - 1) return v <= massRatio(n, p, m, y)
  const rho = (k / variance) * ((k * (k / 3 + 0.625) + 1 / 6) / variance + 0.5)
  const t = (-k * k) / (2 * variance)
  const logV = log(v)
  // Rounding can leave `v` below 0, and NumPy accepts the NaN that follows.
  return logV < t - rho || !(logV > t + rho || logV > logMassRatio(n, p, m, y))
}

/** Rejection from a triangle, two parallelograms and two exponential tails, whose areas add up to p1, ..., p4. */
function byRejection(n: number, p: number): (source: Source) => number {
  const q = 1 - p
  const peak = n * p + p
  const m = Math.floor(peak)
  const p1 = Math.floor(2.195 * Math.sqrt(n * p * q) - 4.6 * q) + 0.5
  const middle = m + 0.5
  const [left, right] = [middle - p1, middle + p1]
  const c = 0.134 + 20.5 / (15.3 + m)
  const [leftRate, rightRate] = [(peak - left) / (peak - left * p), (right - peak) / (right * q)].map(
    (a) => a * (1 + a / 2),
  )
  const p2 = p1 * (1 + 2 * c)
  const p3 = p2 + c / leftRate
  const p4 = p3 + c / rightRate
  return (source) => {
    for (;;) {
      const u = double(source) * p4
      const v = double(source)
      if (u <= p1) return Math.floor(middle - p1 * v + u)
      if (u <= p2) {
        const x = left + (u - p1) / c
        const height = v * c + 1 - Math.abs(m - x + 0.5) / p1
        if (height <= 1 && isUnder(n, p, m, Math.floor(x), height)) return Math.floor(x)
      } else if (u <= p3) {
        const y = Math.floor(left + log(v) / leftRate)
        if (y >= 0 && isUnder(n, p, m, y, v * (u - p2) * leftRate)) return y
      } else {
        const y = Math.floor(right - log(v) / rightRate)
        if (y <= n && isUnder(n, p, m, y, v * (u - p3) * rightRate)) return y
      }
    }
  }
}

/** The draw of NumPy's `binomial`. An `n` or a `p` of 0 takes no word, but a `p` of 1 does. */
export function binomialDraw(n: number, p: number): (source: Source) => number {
  if (n === 0 || p === 0) return () => 0
  const rarer = Math.min(p, 1 - p)
  const draw = rarer * n <= 30 ? byInversion(n, rarer) : byRejection(n, rarer)
  return p <= 0.5 ? draw : (source) => n - draw(source)
}
