// Plans the table of a roll. The table of exploding dice has every outcome with up to some number of explosions.
import { log } from '../../math/elementary/log.js'
import { type Group, keepsLowest, keptOf, passingFaces, type Sum } from './expression.js'
import { addWays, best, certain, combine, type Plan, productWork, shared, type Table, totalOf } from './table.js'
import { countWays, MAX_WORK, power, workOf } from './ways.js'

/** Neighbouring faces, each with the same weight. */
type Run = readonly [from: number, to: number, weight: number]

const MAX_EXPLOSIONS = 2000
const TOO_LARGE: Plan = /* @__PURE__ */ Object.assign(/* @__PURE__ */ certain(0), { work: Infinity })

const weightOf = (runs: readonly Run[]): number =>
  runs.reduce((sum, [from, to, each]) => sum + (to - from + 1) * each, 0)
const bitsOf = (weight: number): number => log(weight) / Math.LN2

/** The faces of one die after its rerolls, rising. */
function runsOf(group: Group): Run[] {
  const passing = passingFaces(group)
  if (!group.rerollsOnce) return passing.map(([from, to]) => [from, to, 1])
  // Of the sides² pairs of a roll and a reroll, a face comes second after each rerolled face, and first if it passes.
  const rerolled = group.rerolled.reduce((sum, [from, to]) => sum + to - from + 1, 0)
  return [
    ...group.rerolled.map(([from, to]): Run => [from, to, rerolled]),
    ...passing.map(([from, to]): Run => [from, to, rerolled + group.sides]),
  ].sort((a, b) => a[0] - b[0])
}

/** The sum of the `kept` highest or lowest of `count` dice that do not explode. */
function planDice(runs: readonly Run[], count: number, kept: number, lowest: boolean): Plan {
  const [low, high] = [runs[0][0], runs[runs.length - 1][1]]
  if (kept === 0 || low === high) return certain(kept * low)
  const sides = high - low + 1
  if (runs.length === 1) {
    const pools = [{ count, sides, kept, keepsLowest: lowest, factor: 1 }]
    return {
      ends: [kept * low, kept * high],
      size: kept * (sides - 1) + 1,
      bits: count * bitsOf(sides),
      work: workOf(pools, 1),
      count: () => new Map(countWays(pools, 1).map((ways, i) => [kept * low + i, ways])),
    }
  }
  const faces = (): Table => {
    const table = new Map<number, bigint>()
    for (const [from, to, weight] of runs) for (let face = from; face <= to; face++) table.set(face, BigInt(weight))
    return table
  }
  const die: Plan = { ends: [low, high], size: sides, bits: bitsOf(weightOf(runs)), work: 4 * sides, count: faces }
  return best(die, count, kept, lowest)
}

/** A number of explosions that `count` dice pass with a probability under 2^-precision. It is negative binomial. */
function mostExplosions(count: number, chance: number, precision: number): number {
  let logMass = count * log(1 - chance)
  for (let j = 0; j < MAX_EXPLOSIONS; j++) {
    // The ratio of one mass to the last never rises, so a geometric series bounds the tail.
    const ratio = (chance * (count + j)) / (j + 1)
    logMass += log(ratio)
    if (ratio < 1 && logMass - log(1 - ratio) < -precision * Math.LN2) return j
  }
  return Infinity
}

/**
 * Dice whose explosions add dice. With j explosions, j dice show a face that explodes, and `count` dice show a lower one.
 * They can come in C(count + j - 1, j) orders.
 */
function planExplosions(group: Group, precision: number): Plan {
  const { count, explodesFrom } = group
  const runs = runsOf(group)
  const quiet = runs.flatMap(([from, to, w]): Run[] =>
    from < explodesFrom ? [[from, Math.min(to, explodesFrom - 1), w]] : [],
  )
  const loud = runs.flatMap(([from, to, w]): Run[] =>
    to >= explodesFrom ? [[Math.max(from, explodesFrom), to, w]] : [],
  )
  const [whole, exploding] = [weightOf(runs), weightOf(loud)]
  const most = mostExplosions(count, exploding / whole, precision)
  if (most === Infinity) return TOO_LARGE
  const lowest = keepsLowest(group)
  const bits = (count + most) * bitsOf(whole)
  const quietPlans: Plan[] = []
  const cases: Plan[] = []
  let [low, high, size, work] = [Infinity, -Infinity, 0, 0]
  for (let j = 0; j <= most; j++) {
    const kept = keptOf(group, count + j)
    const quietKept = lowest ? Math.min(kept, count) : Math.max(0, kept - j)
    if (quietPlans[quietKept] === undefined) {
      const plan = planDice(quiet, count, quietKept, lowest)
      quietPlans[quietKept] = shared(plan)
      work += plan.work
    }
    const plan = combine('+', quietPlans[quietKept], planDice(loud, j, kept - quietKept, lowest))
    cases.push(plan)
    low = Math.min(low, plan.ends[0])
    high = Math.max(high, plan.ends[1])
    size += plan.size
    work += plan.work + plan.size * productWork(plan.bits, bits - plan.bits) + productWork(bits, bits)
    if (work > MAX_WORK) return TOO_LARGE
  }
  const mix = (): Table => {
    const table = new Map<number, bigint>()
    // The probability of j explosions, times whole^(count + most).
    let share = power(BigInt(whole - exploding), count) * power(BigInt(whole), most)
    cases.forEach((plan, j) => {
      const part = plan.count()
      const factor = share / totalOf(part)
      for (const [value, ways] of part) addWays(table, value, ways * factor)
      share = (share * BigInt(exploding) * BigInt(count + j)) / (BigInt(whole) * BigInt(j + 1))
    })
    return table
  }
  return { ends: [low, high], size: Math.min(size, high - low + 1), bits, work, count: mix }
}

function planGroup(group: Group, precision: number): Plan {
  const { count } = group
  if (group.explodesFrom === 0) return planDice(runsOf(group), count, keptOf(group, count), keepsLowest(group))
  if (!group.compounds) return planExplosions(group, precision)
  const die = planExplosions({ ...group, count: 1, rule: '', chosen: 0 }, precision + bitsOf(count))
  return best(die, count, keptOf(group, count), keepsLowest(group))
}

/** The plan for a roll. Each group that explodes leaves out a probability under 2^-precision. */
export function planSum({ terms, constant }: Sum, precision: number): Plan {
  const plans = terms.map(({ factor, part }) => {
    const plan =
      'operator' in part
        ? combine(part.operator, planSum(part.left, precision), planSum(part.right, precision))
        : planGroup(part, precision)
    return factor === 1 ? plan : combine('*', plan, certain(factor))
  })
  if (constant !== 0 || plans.length === 0) plans.push(certain(constant))
  return plans.reduce((sum, plan) => combine('+', sum, plan))
}
