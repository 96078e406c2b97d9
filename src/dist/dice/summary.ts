// The moments and the entropy of a roll, from exact counts. Element i of `below` counts the outcomes
// under the value of index i, and the last counts them all.
import { powerOfTwo } from '../../math/elementary/bits.js'
import { sumError } from '../../math/elementary/double-double.js'
import { log } from '../../math/elementary/log.js'
import { logOfRatio, ratio } from '../../math/elementary/ratio.js'

/** What the first four moments tell. */
export interface Moments {
  readonly mean: number
  readonly variance: number
  readonly skewness: number
  readonly excessKurtosis: number
}

/** The moments of values that lie `unit` apart and end at `highest`. They are exact until the last division. */
export function momentsOf(below: readonly bigint[], highest: number, unit: number): Moments {
  // For an outcome y steps under the highest, sums of sums count y, C(y + 1, 2), C(y + 2, 3) and C(y + 3, 4).
  let [first, second, third, fourth] = [0n, 0n, 0n, 0n]
  for (let i = 1; i < below.length - 1; i++) {
    first += below[i]
    second += first
    third += second
    fourth += third
  }
  const n = below[below.length - 1]
  const squares = 2n * second - first
  const cubes = 6n * (third - second) + first
  const fourthPowers = 24n * fourth - 36n * third + 14n * second - first
  return fromPowerSums([n, first, squares, cubes, fourthPowers], highest, unit)
}

/** The moments of any whole `values`, which rise. */
export function momentsOfValues(values: readonly number[], below: readonly bigint[]): Moments {
  const highest = values[values.length - 1]
  const sums = [0n, 0n, 0n, 0n, 0n]
  values.forEach((value, i) => {
    const y = BigInt(highest) - BigInt(value)
    for (let order = 0, term = below[i + 1] - below[i]; order < sums.length; order++, term *= y) sums[order] += term
  })
  return fromPowerSums(sums, highest, 1)
}

/** From the sums of y^0 to y^4 over the outcomes, where an outcome is `highest - y × unit`. */
function fromPowerSums([n, first, squares, cubes, fourthPowers]: bigint[], highest: number, unit: number): Moments {
  // The central moments of -y, times n to their order.
  const m2 = n * squares - first * first
  const m3 = first * (3n * m2 + first * first) - n * n * cubes
  const m4 = n * n * n * fourthPowers + first * (4n * m3 - first * (6n * m2 + first * first))
  const step = BigInt(unit)
  return {
    mean: ratio(BigInt(highest) * n - step * first, n),
    variance: ratio(step * step * m2, n * n),
    skewness: m2 === 0n ? NaN : (m3 < 0n ? -1 : 1) * Math.sqrt(ratio(m3 * m3, m2 * m2 * m2)),
    excessKurtosis: m2 === 0n ? NaN : ratio(m4 - 3n * m2 * m2, m2 * m2),
  }
}

/** The sum of `term` over the counts of the values that occur. */
function sumOverWays(below: readonly bigint[], term: (ways: bigint) => number): number {
  let sum = 0
  let lost = 0
  for (let i = 1; i < below.length; i++) {
    if (below[i] === below[i - 1]) continue
    const value = term(below[i] - below[i - 1])
    lost += sumError(sum, value, sum + value)
    sum += value
  }
  return sum + lost
}

/** The entropy in nats. */
export function entropyOf(below: readonly bigint[]): number {
  const total = below[below.length - 1]
  // Millions of exact quotients would take many seconds. The total's first 100 bits do, unless one value is near certain.
  const shift = BigInt(Math.max(0, 4 * total.toString(16).length - 104))
  const leading = (count: bigint): number => {
    const bits = count >> shift
    return Number(bits >> 52n) * powerOfTwo(52) + Number(bits & 0xfffffffffffffn)
  }
  const whole = leading(total)
  const entropy = sumOverWays(below, (ways) => {
    const mass = leading(ways) / whole
    return mass > 0 ? -mass * log(mass) : 0
  })
  return entropy > 0.1 ? entropy : sumOverWays(below, (ways) => -ratio(ways, total) * logOfRatio(ways, total))
}
