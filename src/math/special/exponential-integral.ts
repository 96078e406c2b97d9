import { exp } from '../elementary/exp.js'
import { log } from '../elementary/log.js'
import { EULER_GAMMA } from './exponential-power.js'

/** e^x E₁(x) for x above 0: by the power series up to 1 (DLMF 6.6.2), and then the continued fraction (DLMF 6.9.1). */
export function scaledExponentialIntegral(x: number): number {
  let rest = 0
  if (x > 1) {
    for (let n = 110; n >= 1; n--) rest = n / (1 + n / (x + rest))
    return 1 / (x + rest)
  }
  for (let n = 20; n >= 1; n--) rest = (x / n) * (1 / n - rest)
  return exp(x) * (rest - EULER_GAMMA - log(x))
}
