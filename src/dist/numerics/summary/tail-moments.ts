// E[T^k] is the integral of k t^(k-1) P(T > t). A tail is bounded and monotone, whatever atoms, gaps or poles there are.
import { exp, expm1 } from '../../../math/elementary/exp.js'
import { log } from '../../../math/elementary/log.js'
import { integrate } from '../../../math/solvers/quadrature.js'
import { leastRoot, spacing } from '../../../math/solvers/root.js'
import type { Distribution } from '../../distribution.js'
import { breaksOf } from '../structure.js'
import { type Integrated, ORDERS } from './moments.js'
import { over, plus, raised, times, toDouble, type Wide, wide, wideExp } from './wide.js'

const MAX = Number.MAX_VALUE

/** Whether a probability has no digits under 2^-56, as when it was subtracted from 1. */
export const isCoarse = (p: number): boolean => Number.isInteger(p * 72057594037927936)

/** The probability beyond `x`, which is `distance` from the centre. */
interface Rung {
  readonly x: number
  readonly distance: number
  readonly logTail: number
}

/** The powers of the distance from the centre on one side, and whether each leans on a guess at the far tail. */
interface Side {
  readonly powers: Wide[]
  readonly guessed: boolean[]
}

const NOTHING: Side = {
  powers: [
    [0, 0],
    [0, 0],
    [0, 0],
    [0, 0],
  ],
  guessed: [],
}

/** The tail at distances that double, until it ends or no power of a double could make up for it. */
function climb(logTail: (x: number) => number, centre: number, end: number, sign: number): Rung[] {
  const first = logTail(centre)
  const rungs: Rung[] = [{ x: centre, distance: 0, logTail: first }]
  const reach = Math.min(sign * (Math.max(-MAX, Math.min(end, MAX)) - centre), MAX)
  if (first === -Infinity || !(reach > 0)) return rungs
  const place = (t: number): number => sign * Math.min(sign * centre + t, sign * end, MAX)
  const halved = (t: number): number => Math.min(first - Math.LN2 - logTail(place(t)), 1)
  for (let t = leastRoot(halved, Math.min(8 * spacing(centre), reach), reach, 1, 1); ; t *= 2) {
    // A short last stretch could hold too few doubles for a polynomial.
    const isLast = 1.25 * t >= reach
    const x = !isLast ? place(t) : Math.abs(end - centre) <= MAX ? end : place(reach)
    rungs.push({ x, distance: Math.min(Math.abs(x - centre), MAX), logTail: logTail(x) })
    if (isLast || rungs[rungs.length - 1].logTail < -7000) return rungs
  }
}

/** The a of the t^-a that the last rungs follow, measured over as many as agree, and whether many do. */
function lastDecay(rungs: readonly Rung[], noise: number): [decay: number, straight: boolean] {
  const last = rungs[rungs.length - 1]
  const error = (noise && noise / exp(last.logTail)) + 2e-15 * (1 - last.logTail)
  // With no stretch to measure, the tail has not even halved by the largest double.
  let decay = 0
  let span = 0
  for (let i = rungs.length - 2; i > 0 && span < 100; i--) {
    const longer = log(last.distance / rungs[i].distance)
    const next = (rungs[i].logTail - last.logTail) / longer
    if (span > 0.5 && Math.abs(next - decay) * span > error) break
    decay = next
    span = longer
  }
  return [decay, span > 50]
}

/** What a tail that goes on as a power law from the last rung up to the distance `reach` adds to each power. */
function continued(rungs: readonly Rung[], reach: number, noise: number): Side {
  const { distance, logTail } = rungs[rungs.length - 1]
  const [decay, straight] = lastDecay(rungs, noise)
  const span = log(reach) - log(distance)
  const powers = ORDERS.map((k) => {
    const growth = k - decay
    if (distance === 0) return wide(Infinity)
    const start = times(wide(k), wideExp(logTail), raised(wide(distance), k))
    if (span === Infinity) return growth < (straight ? -1e-9 : -1e-3) ? over(start, wide(-growth)) : wide(Infinity)
    if (!(span > 0)) return wide(0)
    const area = growth === 0 ? span : -expm1(-Math.abs(growth) * span) / Math.abs(growth)
    return times(start, wide(area), wideExp(Math.max(0, growth) * span))
  })
  // Near divergence the rounding of the decay counts as much as a wrong law.
  return { powers, guessed: ORDERS.map((k) => !straight || Math.abs(k - decay) < 0.01) }
}

function side(d: Distribution, centre: number, sign: number, noise: number, underflow: number): Side {
  const end = sign > 0 ? d.highest : d.lowest
  const tail = (x: number): number => (sign > 0 ? d.sf(x) : d.cdf(x))
  const logTail = (x: number): number => (sign > 0 ? d.logSf(x) : d.logCdf(x))
  const rungs = climb(logTail, centre, end, sign)
  // A tail that fades into its rounding errors, or ends by underflow, is trusted only while it has digits.
  const top = rungs[rungs.length - 1]
  const seen = top.logTail > -Infinity || rungs.length === 1 ? top : rungs[rungs.length - 2]
  const least = noise > 0 ? 1024 * noise : top.logTail === -Infinity && top.x !== end ? underflow : 0
  const floor = log(Math.min(noise > 0 ? 1e5 * noise : 1e10 * underflow, 1e-4))
  const faded = rungs.length > 3 && seen.logTail < log(Math.min(least, 1e-4))
  if (faded) rungs.length = Math.max(3, rungs.findIndex((rung) => rung.logTail < floor) + 1)
  const goesOn = faded || (Math.abs(end) === Infinity && rungs[rungs.length - 1].logTail >= -7000)
  const rest = goesOn ? continued(rungs, Math.abs(end - centre), noise) : NOTHING

  // The logarithm of a lower bound of each power. One that diverges needs no integral.
  const scales = ORDERS.map((k) =>
    Math.max(
      ...rungs.map(({ distance, logTail }, i) => (i === 1 ? rungs[0].logTail - 1 : logTail) + k * log(distance)),
    ),
  )
  const breaks = breaksOf(d)
  const budget = { splits: 10_000 + 2 * breaks.length }
  let powers = ORDERS.map(() => wide(0))
  for (let i = 1; i < rungs.length; i++) {
    const near = rungs[i - 1]
    const { x: far, distance } = rungs[i]
    const shares = ORDERS.map((k) =>
      rest.powers[k - 1][0] < Infinity ? exp(near.logTail + k * log(distance) - scales[k - 1]) : 0,
    )
    if (!shares.some((share) => share > 1e-19)) continue
    const height = tail(near.x)
    const inLogs = height < 1e-270
    const integrands = (x: number, width: number): number[] => {
      const t = Math.min(Math.abs(x - centre) / distance, 1)
      const area = (width / distance) * (inLogs ? exp(logTail(x) - near.logTail) : tail(x) / height)
      return [area, 2 * t * area, 3 * t * t * area, 4 * t * t * t * area]
    }
    const effort = { tolerances: shares.map((share) => 3e-16 / share + (noise && (4 * noise) / height)), budget }
    const [low, high] = sign > 0 ? [near.x, far] : [far, near.x]
    const sums = ORDERS.map(() => 0)
    let from = low
    for (const to of [...breaks.filter((x) => x > low && x < high), high]) {
      for (const [k, area] of integrate(integrands, from, to, effort).entries()) sums[k] += area
      from = to
    }
    const unit = inLogs ? wideExp(near.logTail) : wide(height)
    powers = powers.map((sum, k) => plus(sum, times(wide(sums[k]), unit, raised(wide(distance), k + 1))))
  }
  return {
    powers: powers.map((sum, k) => plus(sum, rest.powers[k])),
    guessed: powers.map((sum, k) => rest.guessed[k] === true && !(toDouble(over(rest.powers[k], sum)) <= 1e-14)),
  }
}

/**
 * The moments of any distribution.
 * @param noise The absolute errors of `cdf` and of `sf`.
 * @param underflow The probability under which a tail may have lost digits to underflow.
 */
export function integratedMoments(
  d: Distribution,
  noise: readonly [cdf: number, sf: number],
  underflow = 1e-300,
): Integrated {
  // The median is within one standard deviation of the mean, so the variance cannot cancel.
  const centre = d.median
  const below = side(d, centre, -1, noise[0], underflow)
  const above = side(d, centre, 1, noise[1], underflow)
  return {
    centre,
    powers: above.powers.map((power, i) => plus(power, times(wide(i % 2 ? 1 : -1), below.powers[i]))),
    guessed: above.guessed.map((guessed, i) => guessed || below.guessed[i]),
  }
}
