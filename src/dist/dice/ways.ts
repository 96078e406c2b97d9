// Counts, in whole numbers, the ways in which dice can give each sum. A list of ways starts at the least sum.

/** `factor` times the sum of the `kept` highest or lowest of `count` dice, each numbered from 1 to `sides`. */
export interface Pool {
  readonly count: number
  readonly sides: number
  readonly kept: number
  readonly keepsLowest: boolean
  readonly factor: number
}

/** The steps that take about a second. */
export const MAX_WORK = 2e7

const zeros = (length: number): bigint[] => new Array<bigint>(length).fill(0n)

/** The ways after adding one more die, whose faces lie `stride` apart. It is a sum over a sliding window. */
function addDie(ways: readonly bigint[], sides: number, stride: number): bigint[] {
  const sums = zeros(ways.length + (sides - 1) * stride)
  for (let i = 0; i < sums.length; i++) {
    if (i >= stride) sums[i] = sums[i - stride]
    if (i < ways.length) sums[i] += ways[i]
    if (i >= sides * stride) sums[i] -= ways[i - sides * stride]
  }
  return sums
}

/** `base` to the power of `exponent`. */
export function power(base: bigint, exponent: number): bigint {
  if (exponent === 0) return 1n
  const root = power(base, exponent >> 1)
  return exponent & 1 ? root * root * base : root * root
}

/** The ways for `count` dice to show at most `face`, with at least `least` of them on it. `least` is at least 1. */
function waysUpTo(face: number, count: number, least: number): bigint {
  // By Horner's rule, the ways with fewer on it: the sum of C(count, j) (face - 1)^(count - j) for j below `least`.
  let fewer = 0n
  for (let j = 0, choices = 1n; j < least; j++) {
    fewer = fewer * BigInt(face - 1) + choices
    choices = (choices * BigInt(count - j)) / BigInt(j + 1)
  }
  return power(BigInt(face), count) - fewer * power(BigInt(face - 1), count - least + 1)
}

/**
 * The ways for the sum of the `kept` highest dice. If the lowest of them shows `face` and `above` dice show more, the sum
 * is kept × face plus that of `above` dice with sides - face sides. Horner's rule adds those dice one at a time.
 */
function highestWays({ count, sides, kept }: Pool): bigint[] {
  const ways = zeros(kept * (sides - 1) + 1)
  const choices = [1n]
  for (let j = 1; j < kept; j++) choices.push((choices[j - 1] * BigInt(count - j + 1)) / BigInt(j))
  for (let face = 1; face <= sides; face++) {
    let excess: bigint[] = []
    for (let above = face === sides ? 0 : kept - 1; above >= 0; above--) {
      const more = excess.length > 0 ? addDie(excess, sides - face, 1) : []
      excess = [choices[above] * waysUpTo(face, count - above, kept - above), ...more]
    }
    for (let i = 0; i < excess.length; i++) ways[kept * (face - 1) + i] += excess[i]
  }
  return ways
}

function addPool(ways: readonly bigint[], pool: Pool, unit: number): readonly bigint[] {
  const stride = Math.abs(pool.factor) / unit
  if (pool.kept === pool.count) {
    let sums = ways
    for (let i = 0; i < pool.count; i++) sums = addDie(sums, pool.sides, stride)
    return sums
  }
  const own = highestWays(pool)
  // The lowest dice mirror the highest, and so does a negative factor.
  if (pool.keepsLowest !== pool.factor < 0) own.reverse()
  const sums = zeros(ways.length + (own.length - 1) * stride)
  for (let j = 0; j < own.length; j++) for (let i = 0; i < ways.length; i++) sums[i + j * stride] += ways[i] * own[j]
  return sums
}

/** The ways for the sum of all pools, at sums `unit` apart. `unit` divides every factor. */
export function countWays(pools: readonly Pool[], unit: number): readonly bigint[] {
  return pools.reduce<readonly bigint[]>((ways, pool) => addPool(ways, pool, unit), [1n])
}

/** About how many steps `countWays` takes. A step on long numbers counts as several. */
export function workOf(pools: readonly Pool[], unit: number): number {
  let length = 1
  let bits = 0
  let work = 0
  for (const { count, sides, kept, factor } of pools) {
    const span = (kept * (sides - 1) * Math.abs(factor)) / unit
    const ownSteps = (kept * (kept - 1) * sides * sides) / 4 + kept * sides * (kept + 20)
    const steps = kept === count ? count * (length + span / 2) : ownSteps + length * kept * sides
    length += span
    bits += count * (32 - Math.clz32(sides - 1))
    work += (steps + 4 * length) * (1 + bits / 1000)
  }
  return work
}
