import type { Random } from '../../core/random/random.js'
import type { Source } from '../../core/state/source.js'
import {
  farBits,
  fillGradients,
  GRADIENTS,
  MIX_X,
  MIX_Y,
  NEAR,
  OCTAVE_STEP,
  point,
  REACH,
  SHIFT_X,
  SHIFT_Y,
  SPREAD,
  STRIDE,
  scramble,
} from './lattice.js'
import { firstWeight, type NoiseOptions, NoiseRandom } from './options.js'
import { drawTiled } from './tiled.js'

/** A smooth, pure function of two coordinates, with values in [-1, 1]. It is NaN if one of them is not finite. */
export type Noise2D = (x: number, y: number) => number

const UNSKEW = 54 / 256
const SKEW = UNSKEW / (1 - 2 * UNSKEW)
/** From the first corner of a cell to its last, along each axis. */
const LAST = 2 * UNSKEW - 1
/** The most that the corners can add up to, rounded up. */
const PEAK = 0.2419

const slopesX = /* @__PURE__ */ new Float64Array(GRADIENTS)
const slopesY = /* @__PURE__ */ new Float64Array(GRADIENTS)

/** What a corner adds at the offset (x, y) from it. */
const ramp = (hash: number, x: number, y: number): number => {
  const room = 0.5 - (x * x + y * y)
  const fade = room + Math.abs(room)
  const at = Math.imul(hash, SPREAD) >>> 24
  return fade * fade * (fade * (slopesX[at] * x + slopesY[at] * y))
}

/** Reads `point`, and leaves the value of one octave in `point[0]`. */
function octave(salt: number, keyX: number, keyY: number): void {
  const x = point[0]
  const y = point[1]
  const skew = (x + y) * SKEW
  const i = Math.floor(x + skew)
  const j = Math.floor(y + skew)
  const wordX = (Math.imul(i, STRIDE) + keyX) | 0
  const wordY = (Math.imul(j, STRIDE) + keyY) | 0
  let lowX = scramble(wordX, MIX_X) ^ salt
  let lowY = scramble(wordY, MIX_Y)
  let highX = scramble((wordX + STRIDE) | 0, MIX_X) ^ salt
  let highY = scramble((wordY + STRIDE) | 0, MIX_Y)
  const size = Math.abs(x) + Math.abs(y)
  if (!(size < NEAR)) {
    if (!(size < REACH)) {
      point[0] = 0
      return
    }
    lowX ^= farBits(i, keyX)
    lowY ^= farBits(j, keyY)
    highX ^= farBits(i + 1, keyX)
    highY ^= farBits(j + 1, keyY)
  }
  const unskew = i * UNSKEW + j * UNSKEW
  const dx = x - (i - unskew)
  const dy = y - (j - unskew)
  // The middle corner is a step along the axis of the larger offset.
  const stepX = +(dx > dy)
  const middle = lowX ^ highY ^ ((lowX ^ highX ^ lowY ^ highY) & -stepX)
  point[0] =
    ramp(lowX ^ lowY, dx, dy) +
    ramp(highX ^ highY, dx + LAST, dy + LAST) +
    ramp(middle, dx + UNSKEW - stepX, dy + (UNSKEW - 1) + stepX)
}

class RandomNoise2D extends NoiseRandom<Noise2D> {
  drawFrom(source: Source): Noise2D {
    if (this.period !== undefined) return drawTiled(source, this, this.period)
    fillGradients([slopesX, slopesY])
    const { frequency, octaves, persistence, lacunarity } = this
    const first = firstWeight(PEAK, this)
    const salt = source.next()
    const keyX = source.next()
    const keyY = source.next()
    return (x, y) => {
      // NaN if a coordinate is not finite, and otherwise 0.
      let sum = x * 0 + y * 0
      for (let n = 0, scale = frequency, weight = first; n < octaves; n++, scale *= lacunarity, weight *= persistence) {
        point[0] = x * scale + SHIFT_X
        point[1] = y * scale + SHIFT_Y
        octave((salt + Math.imul(n, OCTAVE_STEP)) | 0, keyX, keyY)
        sum += weight * point[0]
      }
      return sum
    }
  }
}

/**
 * Draws a gradient noise function of two coordinates. Without a `period`, it neither repeats nor loses smoothness
 * within ±2^31.
 * @example
 * const height = evaluate(noise2D({ frequency: 0.01, octaves: 4 }), seed('map'))
 * height(120, 45) // in [-1, 1], and the same at every call
 */
export function noise2D(options: NoiseOptions = {}): Random<Noise2D> {
  return new RandomNoise2D('noise2D', 2, options)
}
