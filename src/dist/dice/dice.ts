import { describe, rangeError } from '../../check/errors.js'
import type { DiscreteDistribution } from '../discrete-distribution.js'
import type { DiceParams } from './counted-dice.js'
import { parseSum } from './notation.js'
import { plainDice } from './plain-dice.js'
import { canTable, TabledDice } from './tabled-dice.js'

export type { DiceParams }

/**
 * The roll that dice notation describes, with exact odds. `2d6` is two dice of six sides, `d%` has 100 sides, and `dF`
 * shows -1, 0 or 1. `kh3` and `kl3` keep the three highest or lowest, and `dh1` and `dl1` drop one. `!` explodes, `r1`
 * rerolls every 1, and `ro<3` rerolls a 1 or a 2 once. Rolls combine by `+`, `-`, `*`, brackets and `/`, which rounds down.
 * @example
 * const strength = dice('4d6kh3+2')
 * strength.pmf(20) // 21/1296
 * dice('(2d6!+3)/2').sf(9) // the chance of 10 or more
 */
export function dice(notation: string): DiscreteDistribution<DiceParams> {
  const sum = parseSum(notation)
  const plain = plainDice(sum)
  if (plain !== undefined) return plain
  if (canTable(sum)) return new TabledDice(sum)
  throw rangeError(
    `dice: ${describe(notation)} has too many outcomes to count, or values past 2^53; combine several smaller rolls`,
  )
}
