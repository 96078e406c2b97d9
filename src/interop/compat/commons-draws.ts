import { mt19937Spare, oneOfPair, well19937cSpare } from '../../algorithms/spare.js'
import type { Source } from '../../core/state/source.js'
import { log } from '../../math/rounded/log.js'
import { cos, sin } from '../../math/rounded/trig.js'

// The draws of Commons Math's generators on which all its deviates rest.

/** `nextDouble()`. */
export const double = (source: Source): number =>
  ((source.next() >>> 6) * 0x400_0000 + (source.next() >>> 6)) * Number.EPSILON

/** `double` with 2^-53 in place of 0, where the original would give an infinity or never end. */
export const positiveDouble = (source: Source): number => double(source) || Number.EPSILON / 2

/** `nextGaussian()`, by the Box-Muller transform. */
export const gaussian = /* @__PURE__ */ oneOfPair([mt19937Spare, well19937cSpare], (source) => {
  const angle = 2 * Math.PI * double(source)
  const radius = Math.sqrt(-2 * log(positiveDouble(source)))
  return [radius * cos(angle), radius * sin(angle)]
})
