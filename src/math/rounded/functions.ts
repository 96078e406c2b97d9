import { slowCosh, slowExp, slowExpm1, slowSinh, slowTanh } from './slow/exponential.js'
import { slowAcos, slowAsin, slowAtan2 } from './slow/inverse-trig.js'
import { slowAcosh, slowAsinh, slowAtanh, slowLog, slowLog1p } from './slow/logarithm.js'
import { slowCbrt, slowHypot, slowPow } from './slow/power.js'
import { slowCos, slowSin, slowTan } from './slow/trig.js'

/** `Math.acos`, correctly rounded. */
export function acos(x: number): number {
  return slowAcos(+x)
}

/** `Math.acosh`, correctly rounded. */
export function acosh(x: number): number {
  return slowAcosh(+x)
}

/** `Math.asin`, correctly rounded. */
export function asin(x: number): number {
  return slowAsin(+x)
}

/** `Math.asinh`, correctly rounded. */
export function asinh(x: number): number {
  return slowAsinh(+x)
}

/** `Math.atan`, correctly rounded. */
export function atan(x: number): number {
  return slowAtan2(+x, 1)
}

/** `Math.atan2`, correctly rounded. */
export function atan2(y: number, x: number): number {
  return slowAtan2(+y, +x)
}

/** `Math.atanh`, correctly rounded. */
export function atanh(x: number): number {
  return slowAtanh(+x)
}

/** `Math.cbrt`, correctly rounded. */
export function cbrt(x: number): number {
  return slowCbrt(+x)
}

/** `Math.cos`, correctly rounded. */
export function cos(x: number): number {
  return slowCos(+x)
}

/** `Math.cosh`, correctly rounded. */
export function cosh(x: number): number {
  return slowCosh(+x)
}

/** `Math.exp`, correctly rounded. */
export function exp(x: number): number {
  return slowExp(+x)
}

/** `Math.expm1`, correctly rounded. */
export function expm1(x: number): number {
  return slowExpm1(+x)
}

/** `Math.hypot`, correctly rounded. */
export function hypot(...values: number[]): number {
  return slowHypot(values.map((x) => +x))
}

/** `Math.log`, correctly rounded. */
export function log(x: number): number {
  return slowLog(+x)
}

/** `Math.log10`, correctly rounded. */
export function log10(x: number): number {
  return slowLog(+x, 10)
}

/** `Math.log1p`, correctly rounded. */
export function log1p(x: number): number {
  return slowLog1p(+x)
}

/** `Math.log2`, correctly rounded. */
export function log2(x: number): number {
  return slowLog(+x, 2)
}

/** `Math.pow`, correctly rounded. */
export function pow(x: number, y: number): number {
  return slowPow(+x, +y)
}

/** `Math.sin`, correctly rounded. */
export function sin(x: number): number {
  return slowSin(+x)
}

/** `Math.sinh`, correctly rounded. */
export function sinh(x: number): number {
  return slowSinh(+x)
}

/** `Math.tan`, correctly rounded. */
export function tan(x: number): number {
  return slowTan(+x)
}

/** `Math.tanh`, correctly rounded. */
export function tanh(x: number): number {
  return slowTanh(+x)
}
