// Integrals of the von Mises curve e^(-κ (1 - cos θ)) over θ in [0, π]. Each is one Gauss–Legendre sum of positive terms
// over the stretch where the curve has not yet died away, so one method serves every κ and keeps its digits in a tail.
import { atan } from '../elementary/atan.js'
import { exp } from '../elementary/exp.js'
import { log } from '../elementary/log.js'
import { cos, sin } from '../elementary/trig.js'

const ORDER = 40
// Where the logarithm of the curve has fallen by this, the rest adds under 1e-16 even to the fourth moment.
const DEPTH = 48

let rule: (readonly [node: number, weight: number])[] | undefined

/** The lower half of the rule on [0, 1], by Newton's method on the Legendre polynomial. */
function buildRule(): [number, number][] {
  return Array.from({ length: ORDER / 2 }, (_, i) => {
    let x = cos((Math.PI * (i + 0.75)) / (ORDER + 0.5))
    let slope = 0
    for (let step = 0; step < 6; step++) {
      let before = 1
      let value = x
      for (let n = 2; n <= ORDER; n++) [before, value] = [value, ((2 * n - 1) * x * value - (n - 1) * before) / n]
      slope = (ORDER * (before - x * value)) / ((1 - x) * (1 + x))
      x -= value / slope
    }
    return [(1 - x) / 2, 1 / ((1 - x) * (1 + x) * slope * slope)]
  })
}

/** The mean of `f` over [0, 1]. */
function meanOf(f: (u: number) => number): number {
  rule ??= buildRule()
  let sum = 0
  for (const [node, weight] of rule) sum += weight * (f(node) + f(1 - node))
  return sum
}

/** κ (1 - cos θ): by how much the logarithm of the curve lies under its peak. */
export function fallAt(kappa: number, angle: number): number {
  const sine = sin(angle / 2)
  return 2 * kappa * sine * sine
}

/** How far past `angle` the curve falls by `DEPTH`, or all the `rest` of the way to π. */
function reach(kappa: number, angle: number, rest: number): number {
  const s = sin(angle / 2)
  const c = sin(rest / 2)
  const gain = DEPTH / 2 / kappa
  if (gain >= c * c) return rest
  // The sine and the cosine of half the angle at the far end.
  const farS = Math.sqrt(s * s + gain)
  const farC = Math.sqrt(c * c - gain)
  return 2 * atan(gain / ((farS * c + farC * s) * (farC * c + farS * s)))
}

/** The integral from `angle` on for `width`, over the curve at `angle`. `rest` is π - angle, with its own digits. */
export function areaFrom(kappa: number, angle: number, rest: number, width = rest): number {
  const half = Math.min(width, reach(kappa, angle, rest)) / 2
  // cos θ - cos(θ + 2v) = 2 sin(θ + v) sin v.
  const curve = (v: number): number => exp(-2 * kappa * sin(Math.min(angle + v, rest - v)) * sin(v))
  return 2 * half * meanOf((u) => curve(half * u))
}

/** 6 (θ - sin θ) / θ³ from θ², for θ up to 2. */
function sineDeficit(square: number): number {
  let sum = 1
  for (let n = 25; n > 3; n -= 2) sum = 1 - (square * sum) / (n * (n - 1))
  return sum
}

/** The summary of the distribution on [-π, π] whose density goes as the curve. */
export function vonMisesSummary(kappa: number): { sd: number; excessKurtosis: number; entropy: number } {
  // Angles are in units of `width`, so that no power of one underflows.
  const width = reach(kappa, 0, Math.PI)
  const weighted = (f: (u: number) => number): number => meanOf((u) => f(u) * exp(-fallAt(kappa, width * u)))
  const total = weighted(() => 1)
  const expected = (f: (u: number) => number): number => weighted(f) / total
  const second = expected((u) => u * u)
  // Where the curve dies before π, integration by parts gives E[θ⁴] - 3 E[θ²]² = E[θ (θ - sin θ) (θ² - 3 E[θ²])], which
  // keeps its digits as it tends to 0.
  const byParts = (u: number): number => u * u * u * u * sineDeficit(width * u * width * u) * (u * u - 3 * second)
  const cumulant =
    width < 2 ? (width * width * expected(byParts)) / 6 : expected((u) => u * u * u * u) - 3 * second * second
  return {
    sd: width * Math.sqrt(second),
    excessKurtosis: cumulant / (second * second),
    entropy: log(2 * width * total) + expected((u) => fallAt(kappa, width * u)),
  }
}
