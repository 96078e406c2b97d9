// The digamma function ψ, the derivative of log Γ, on the positive numbers.
import { log1pmx } from './gamma.js'

/** ψ(x) - log x for x above 0, with a small relative error. It nears -1 / x at 0, and -1 / (2x) far out. */
export function digammaLessLog(x: number): number {
  if (!(x > 0)) return NaN
  // The recurrence (DLMF 5.5.2) adds terms of one sign, so nothing cancels.
  let sum = 0
  let from = x
  for (; from < 12; from++) sum += log1pmx(1 / from)
  // The asymptotic series (DLMF 5.11.2).
  const w = 1 / (from * from)
  const late = 1 / 240 - w * (1 / 132 - w * (691 / 32760 - w * (1 / 12 - w * (3617 / 8160))))
  return sum - (0.5 / from + w * (1 / 12 - w * (1 / 120 - w * (1 / 252 - w * late))))
}
