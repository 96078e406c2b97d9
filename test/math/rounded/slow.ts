import { slowCosh, slowExp, slowExpm1, slowSinh, slowTanh } from '../../../src/math/rounded/slow/exponential.js'
import { slowAcos, slowAsin, slowAtan2 } from '../../../src/math/rounded/slow/inverse-trig.js'
import { slowAcosh, slowAsinh, slowAtanh, slowLog, slowLog1p } from '../../../src/math/rounded/slow/logarithm.js'
import { slowCbrt, slowHypot, slowPow } from '../../../src/math/rounded/slow/power.js'
import { slowCos, slowSin, slowTan } from '../../../src/math/rounded/slow/trig.js'

/** Each function by its slow path alone. */
export const slow = {
  acos: slowAcos,
  acosh: slowAcosh,
  asin: slowAsin,
  asinh: slowAsinh,
  atan: (x) => slowAtan2(x, 1),
  atan2: slowAtan2,
  atanh: slowAtanh,
  cbrt: slowCbrt,
  cos: slowCos,
  cosh: slowCosh,
  exp: slowExp,
  expm1: slowExpm1,
  hypot: (...values) => slowHypot(values),
  log: slowLog,
  log10: (x) => slowLog(x, 10),
  log1p: slowLog1p,
  log2: (x) => slowLog(x, 2),
  pow: slowPow,
  sin: slowSin,
  sinh: slowSinh,
  tan: slowTan,
  tanh: slowTanh,
}
