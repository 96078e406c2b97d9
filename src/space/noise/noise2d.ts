import type { Random } from '../../core/random/random.js'
import type { Source } from '../../core/state/source.js'
import {
  farBits,
  fillGradients,
  GRADIENTS,
  NEAR,
  OCTAVE_STEP,
  REACH,
  SHIFT_X,
  SHIFT_Y,
  SPREAD,
  STRIDE,
  scramble,
} from './lattice.js'
import { firstWeight, type NoiseOptions, NoiseRandom } from './options.js'

/** A smooth, pure function of a point in the plane, with values in [-1, 1]. */
export type Noise2D = (x: number, y: number) => number

const UNSKEW = 54 / 256
const SKEW = UNSKEW / (1 - 2 * UNSKEW)
/** The most that the corners can add up to, rounded up. */
const PEAK = 0.2419

const gradients = /* @__PURE__ */ new Float64Array(2 * GRADIENTS)

/** What a corner adds at the offset (x, y) from it. */
const ramp = (hash: number, x: number, y: number): number => {
  const room = 0.5 - x * x - y * y
  const fade = room + Math.abs(room)
  const at = (Math.imul(hash, SPREAD) >>> 24) << 1
  return fade * fade * fade * (gradients[at] * x + gradients[at + 1] * y)
}

class PlaneNoise extends NoiseRandom<Noise2D> {
  drawFrom(source: Source): Noise2D {
    fillGradients(gradients)
    const { frequency, octaves } = this
    const first = firstWeight(PEAK, octaves)
    const firstSalt = source.next()
    const keyX = source.next()
    const keyY = source.next()
    return (atX, atY) => {
      let x = atX * frequency
      let y = atY * frequency
      let weight = first
      let salt = firstSalt
      let sum = 0
      for (let left = octaves; ; ) {
        const skew = (x + y) * SKEW
        const i = Math.floor(x + (SHIFT_X + (SHIFT_X + SHIFT_Y) * SKEW) + skew)
        const j = Math.floor(y + (SHIFT_Y + (SHIFT_X + SHIFT_Y) * SKEW) + skew)
        const wordX = (Math.imul(i, STRIDE) + keyX) | 0
        const wordY = (Math.imul(j, STRIDE) + keyY) | 0
        let lowX = scramble(wordX) ^ salt
        let lowY = scramble(wordY)
        let highX = scramble((wordX + STRIDE) | 0) ^ salt
        let highY = scramble((wordY + STRIDE) | 0)
        const size = Math.abs(i) + Math.abs(j)
        if (!(size < NEAR)) {
          if (!(size < REACH)) return sum + atX * 0 + atY * 0
          lowX ^= farBits(i, keyX)
          lowY ^= farBits(j, keyY)
          highX ^= farBits(i + 1, keyX)
          highY ^= farBits(j + 1, keyY)
        }
        const unskew = (i + j) * UNSKEW
        const dx = x - (i - unskew) + SHIFT_X
        const dy = y - (j - unskew) + SHIFT_Y
        const stepX = +(dx > dy)
        const middle = lowX ^ highY ^ ((lowX ^ highX ^ lowY ^ highY) & -stepX)
        sum +=
          weight *
          (ramp(lowX ^ lowY, dx, dy) +
            ramp(middle, dx + UNSKEW - stepX, dy + (UNSKEW - 1) + stepX) +
            ramp(highX ^ highY, dx + (2 * UNSKEW - 1), dy + (2 * UNSKEW - 1)))
        if (--left === 0) return sum
        x *= 2
        y *= 2
        weight *= 0.5
        salt = (salt + OCTAVE_STEP) | 0
      }
    }
  }
}

/**
 * Draws a gradient noise function of two coordinates. It neither repeats nor loses smoothness within ±2^31.
 * @example
 * const height = evaluate(noise2D({ frequency: 0.01, octaves: 4 }), seed('map'))
 * height(120, 45) // in [-1, 1], and the same at every call
 */
export function noise2D(options: NoiseOptions = {}): Random<Noise2D> {
  return new PlaneNoise('noise2D', options)
}
