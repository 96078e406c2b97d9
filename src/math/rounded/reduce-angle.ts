// An angle as a count of steps of π/256, and a remainder of at most about half a step.

import { highWord, powerOfTwo } from '../elementary/bits.js'
import { highHalf, productError, sumError } from '../elementary/double-double.js'
import { STEP_1, STEP_2, STEP_3, STEP_4, STEP_REST, STEPS } from '../tables/rounded-trig.js'
import { TWO_OVER_PI_BITS } from '../tables/trig.js'
import { estimate } from './estimate.js'

// Adding this and taking it away again rounds to an integer.
const TO_INTEGER = 6755399441055744

/** The digits of 2/π in base 2^24, once they are needed. */
let digits: Float64Array | undefined

function digitsOfTwoOverPi(): Float64Array {
  return new Float64Array(50).map((_, i) => Number((TWO_OVER_PI_BITS >> BigInt(1176 - 24 * i)) & 0xffffffn))
}

/** A count of steps less its whole turns, exactly. */
function withinTurn(steps: number): number {
  return steps - 512 * Math.trunc(steps / 512)
}

/**
 * Payne and Hanek's reduction (SIGNUM Newsletter 18, 1983). Each half of x times a digit is exact. Earlier digits give
 * whole turns, and later ones under 2^-105 steps. The 16 terms sum to under 2^13 steps, within 2^-86: 2^-92 radians.
 */
function reduceHuge(x: number): number {
  digits ??= digitsOfTwoOverPi()
  const first = Math.max(0, Math.floor((((highWord(x) >> 20) & 0x7ff) - 1077) / 24))
  const scaled = x * powerOfTwo(-17 - 24 * first)
  const head = highHalf(scaled)
  let sum = 0
  let low = 0
  for (let i = first, weight = 1; i < first + 8; i++, weight /= 16777216) {
    const a = withinTurn(head * (digits[i] * weight))
    const b = withinTurn((scaled - head) * (digits[i] * weight))
    const both = a + b
    const next = sum + both
    low += sumError(a, b, both) + sumError(sum, both, next)
    sum = next
  }
  const k = sum + TO_INTEGER - TO_INTEGER
  const steps = sum - k + low
  const step = Math.PI / 256
  const angle = steps * step
  estimate[0] = angle
  estimate[1] = productError(steps, step, angle) + (steps * STEP_REST + sumError(sum - k, low, steps) * step)
  estimate[2] = 1e-27
  return k | 0
}

/**
 * Returns the count of steps in a finite x, up to whole turns. It estimates the remainder, with a low part below 2^-58
 * and an error bound. The bound leaves out 2^-102 of the remainder itself.
 */
export function reduceAngle(x: number): number {
  if (Math.abs(x) > 1.6e6) return reduceHuge(x)
  // Cody and Waite's method: k is below 2^27, so all is exact down to the last piece. That is below k 2^-87,
  // and the bound allows it 32 roundings, here and in the caller.
  const k = x * STEPS + TO_INTEGER - TO_INTEGER
  const rough = x - k * STEP_1 - k * STEP_2
  const head = rough - k * STEP_3
  estimate[0] = head
  estimate[1] = rough - head - k * STEP_3 - k * STEP_4
  estimate[2] = Math.abs(k) * 2.3e-41
  return k | 0
}
