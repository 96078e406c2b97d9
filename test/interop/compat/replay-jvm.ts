// Replays what scripts/compat/JvmMixed.java prints, for the tests and for scripts/compat/check-jvm.ts.
import { isDeepStrictEqual } from 'node:util'
import * as R from '../../../src/index.js'
import * as compat from '../../../src/interop/compat/index.js'

const ulps = (count, size) => count * Number.EPSILON * Math.abs(size) + Number.MIN_VALUE

/** How far a value may be from the original's, `x`, given the call's arguments. All other calls must be exact. */
const allowed = {
  'commonsMath.nextGaussian': (x) => ulps(4, x),
  'randomData.nextGaussian': (x, [mu]) => ulps(4, Math.abs(x) + Math.abs(mu)),
  'randomData.nextCauchy': (x, [median]) => ulps(4, Math.abs(x) + Math.abs(median)),
  // The power 1 / shape multiplies an error of the logarithm, and the scale one of a subnormal power.
  'randomData.nextWeibull': (x, [shape, scale]) => ulps(4 + 1 / shape, x) + scale * Number.MIN_VALUE,
  'randomData.nextGamma': (x, [shape, scale]) => ulps(8, Math.max(x, shape < 1 ? 0 : scale)) + scale * Number.MIN_VALUE,
  // So does the exponential of a logit over the shape, which can reach 745.
  'randomData.nextBeta': (x) => ulps(8 + 4 * Math.abs(Math.log(x || 1)), x),
  // The solver stops within twice its accuracy of 1e-9.
  'randomData.nextChiSquare': () => 2e-9,
  'randomData.nextF': (x) => 2e-9 * Math.max(1, x),
  'randomData.nextT': (x) => 2e-9 * Math.max(1, Math.abs(x)),
}

/** Where the original's own cdf is too coarse for its solver: how far its rounding can move the root `x`. */
const coarse = {
  // It subtracts terms near df log(df) in an exponent.
  'randomData.nextChiSquare': (_, [df]) => 2e-9 + ulps(2 * Math.log(1 + df) * Math.sqrt(df), df),
  // It rounds df1 x / (df2 + df1 x), which is near 1.
  'randomData.nextF': (x, [df1, df2]) => 2e-9 * x + ulps((2 * df1 * x) / df2, x),
}

/** The calls of one printed stream, each with our value and a verdict. `pass` gets the state between any two. */
export function replay(line, pass = (state) => state) {
  const [module, seed, calls] = JSON.parse(line, (_, value) => (value?.long ? BigInt(value.long) : value))
  let state = compat[module].seed(...seed)
  return calls.map(([name, args, expected]) => {
    const [owner, method] = name.split('.')
    const [drawn, next] = R.run(compat[owner][method](...args), state)
    state = pass(next)
    const value = ArrayBuffer.isView(drawn) ? [...drawn] : drawn
    const error = name in allowed ? Math.abs(value - expected) : Infinity
    let verdict = 'wrong'
    if (isDeepStrictEqual(value, expected)) verdict = 'identical'
    else if (expected === null) verdict = 'threw'
    else if (error <= allowed[name]?.(expected, args)) verdict = 'close'
    else if (error <= coarse[name]?.(Math.max(value, expected), args)) verdict = 'coarse'
    return { name, args, expected, value, verdict }
  })
}
