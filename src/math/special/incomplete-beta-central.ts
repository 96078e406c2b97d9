// The incomplete beta function near the mean of two large shapes: a uniform expansion in the manner of Temme
// (DLMF 8.18.9), with its coefficients found as they are needed.
//
// Let n = a + b, σ² = ab / n and v = (n t - a) / σ, and change the variable of integration from t to ζ, where ζ² / 2 is
// the deviance at t. The integrand becomes φ(ζ) ζ / v, times Stirling's corrections, and v obeys
// v v' = ζ (1 + σ (1/a - 1/b) v - v² / n). That gives the power series of v / ζ, and so of its reciprocal, whose terms
// integrate to moments of the normal tail. The series converge for ζ² below about 4π min(a, b).
import { LOG_SQRT_2PI } from '../elementary/constants.js'
import { exp } from '../elementary/exp.js'
import { betaDeviance, stirlingBalance } from './incomplete-beta-term.js'
import { millsRatio } from './normal.js'

const MOST_TERMS = 24

/** The coefficients of v / ζ, of its square, and of its reciprocal. */
const ROOT = /* @__PURE__ */ new Float64Array(MOST_TERMS)
const SQUARE = /* @__PURE__ */ new Float64Array(MOST_TERMS)
const RECIPROCAL = /* @__PURE__ */ new Float64Array(MOST_TERMS)

/** I(x; a, b), for shapes above 300 and an x at most four standard deviations below the mean. */
export function centralTail(a: number, b: number, x: number, y: number, lost: number): number {
  const n = a + b
  const deviance = betaDeviance(a, b, x, y, lost).high
  const z = Math.sqrt(2 * deviance)
  // The series are in -ζ, which is positive on this side.
  const skew = (a - b) / n / Math.sqrt(a * (b / n))
  ROOT[0] = SQUARE[0] = RECIPROCAL[0] = 1
  // The integrals of u^k φ(u) / φ(z) from z on, for the last two k.
  let older = millsRatio(z)
  let moment = 1
  let power = 1
  let sum = older
  for (let k = 1, last = 1; k < MOST_TERMS; k++) {
    SQUARE[k] = (2 * (skew * ROOT[k - 1] - (k > 1 ? SQUARE[k - 2] / n : 0))) / (k + 2)
    let cross = 0
    let mixed = 0
    for (let j = 1; j < k; j++) {
      cross += ROOT[j] * ROOT[k - j]
      mixed += ROOT[j] * RECIPROCAL[k - j]
    }
    ROOT[k] = 0.5 * (SQUARE[k] - cross)
    RECIPROCAL[k] = -ROOT[k] - mixed
    const term = RECIPROCAL[k] * moment
    sum += term
    // Equal shapes make every other term vanish, so it takes two small ones to stop.
    if (Math.abs(term) + last < 1e-16 * sum) break
    last = Math.abs(term)
    power *= z
    const next = power + k * older
    older = moment
    moment = next
  }
  return exp(stirlingBalance(a, b) - LOG_SQRT_2PI - deviance) * sum
}
