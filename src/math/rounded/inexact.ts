// Our functions for the members of `Math` that ECMAScript lets each engine approximate in its own way.
export { acos, asin } from './asin.js'
export { atan, atan2 } from './atan.js'
export { exp, expm1 } from './exp.js'
export { acosh, asinh, atanh, cosh, sinh, tanh } from './hyperbolic.js'
export { log, log1p, log2, log10 } from './log.js'
export { cbrt, hypot, pow } from './power.js'
export { cos, sin, tan } from './trig.js'
