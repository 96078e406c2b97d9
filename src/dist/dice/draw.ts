// Rolls dice from left to right. Each die is rerolled and explodes before the next is rolled.
import type { Source } from '../../core/state/source.js'
import { type Group, keepsLowest, keptOf, operate, type Sum } from './expression.js'

function drawFace(source: Source, { sides, rerolled, rerollsOnce }: Group): number {
  if (rerollsOnce) {
    const first = source.int(1, sides)
    return rerolled.some(([from, to]) => first >= from && first <= to) ? source.int(1, sides) : first
  }
  // One draw among the faces that pass has the odds of rerolling, however few they are.
  let passing = sides
  for (const [from, to] of rerolled) passing -= to - from + 1
  let face = source.int(1, passing)
  for (const [from, to] of rerolled) if (face >= from) face += to - from + 1
  return face
}

function drawGroup(source: Source, group: Group): number {
  const dice: number[] = []
  for (let i = 0; i < group.count; i++) {
    let face = drawFace(source, group)
    dice.push(face)
    while (group.explodesFrom > 0 && face >= group.explodesFrom) {
      face = drawFace(source, group)
      if (group.compounds) dice[i] += face
      else dice.push(face)
    }
  }
  if (group.rule !== '') dice.sort(keepsLowest(group) ? (a, b) => a - b : (a, b) => b - a)
  let sum = 0
  for (let i = keptOf(group, dice.length) - 1; i >= 0; i--) sum += dice[i]
  return sum
}

/** One value of a roll. */
export function drawSum(source: Source, { terms, constant }: Sum): number {
  let sum = 0
  for (const { factor, part } of terms) {
    const value =
      'operator' in part
        ? operate(part.operator, drawSum(source, part.left), drawSum(source, part.right))
        : drawGroup(source, part)
    sum += factor * value
  }
  return sum + constant
}
