import type { Random } from '../../core/random/random.js'
import type { Source } from '../../core/state/source.js'
import {
  farBits,
  fillGradients,
  GRADIENTS,
  MIX_X,
  MIX_Y,
  MIX_Z,
  NEAR,
  OCTAVE_STEP,
  point,
  REACH,
  SHIFT_X,
  SHIFT_Y,
  SHIFT_Z,
  SPREAD,
  STRIDE,
  scramble,
} from './lattice.js'
import { firstWeight, type NoiseOptions, NoiseRandom } from './options.js'
import { drawTiled } from './tiled.js'

/** A smooth, pure function of three coordinates, with values in [-1, 1]. It is NaN if one of them is not finite. */
export type Noise3D = (x: number, y: number, z: number) => number

const UNSKEW = 42 / 256
const SKEW = UNSKEW / (1 - 3 * UNSKEW)
/** From the first corner of a cell to its last, along each axis. */
const LAST = 3 * UNSKEW - 1
/** From the first corner to the second and to the third, along an axis of each rank. */
const SECOND = /* @__PURE__ */ Float64Array.of(UNSKEW, UNSKEW, UNSKEW - 1)
const THIRD = /* @__PURE__ */ Float64Array.of(2 * UNSKEW, 2 * UNSKEW - 1, 2 * UNSKEW - 1)
/** The most that the corners can add up to, rounded up. */
const PEAK = 0.2105

const slopesX = /* @__PURE__ */ new Float64Array(GRADIENTS)
const slopesY = /* @__PURE__ */ new Float64Array(GRADIENTS)
const slopesZ = /* @__PURE__ */ new Float64Array(GRADIENTS)

/** What a corner adds at the offset (x, y, z) from it. */
const ramp = (hash: number, x: number, y: number, z: number): number => {
  const room = 0.5 - (x * x + y * y + z * z)
  const fade = room + Math.abs(room)
  const at = Math.imul(hash, SPREAD) >>> 24
  return fade * fade * (fade * (slopesX[at] * x + slopesY[at] * y + slopesZ[at] * z))
}

/** Reads `point`, and leaves the value of one octave in `point[0]`. */
function octave(salt: number, keyX: number, keyY: number, keyZ: number): void {
  const x = point[0]
  const y = point[1]
  const z = point[2]
  const skew = (x + y + z) * SKEW
  const i = Math.floor(x + skew)
  const j = Math.floor(y + skew)
  const k = Math.floor(z + skew)
  const wordX = (Math.imul(i, STRIDE) + keyX) | 0
  const wordY = (Math.imul(j, STRIDE) + keyY) | 0
  const wordZ = (Math.imul(k, STRIDE) + keyZ) | 0
  let lowX = scramble(wordX, MIX_X) ^ salt
  let lowY = scramble(wordY, MIX_Y)
  let lowZ = scramble(wordZ, MIX_Z)
  let highX = scramble((wordX + STRIDE) | 0, MIX_X) ^ salt
  let highY = scramble((wordY + STRIDE) | 0, MIX_Y)
  let highZ = scramble((wordZ + STRIDE) | 0, MIX_Z)
  const size = Math.abs(x) + Math.abs(y) + Math.abs(z)
  if (!(size < NEAR)) {
    if (!(size < REACH)) {
      point[0] = 0
      return
    }
    lowX ^= farBits(i, keyX)
    lowY ^= farBits(j, keyY)
    lowZ ^= farBits(k, keyZ)
    highX ^= farBits(i + 1, keyX)
    highY ^= farBits(j + 1, keyY)
    highZ ^= farBits(k + 1, keyZ)
  }
  const unskew = i * UNSKEW + j * UNSKEW + k * UNSKEW
  const dx = x - (i - unskew)
  const dy = y - (j - unskew)
  const dz = z - (k - unskew)
  // From corner to corner, the simplex steps once along each axis, in the order of falling offsets.
  const xOverY = +(dx > dy)
  const xOverZ = +(dx > dz)
  const yOverZ = +(dy > dz)
  const rankX = xOverY + xOverZ
  const rankY = 1 + yOverZ - xOverY
  const rankZ = 2 - xOverZ - yOverZ
  const flipX = lowX ^ highX
  const flipY = lowY ^ highY
  const flipZ = lowZ ^ highZ
  const low = lowX ^ lowY ^ lowZ
  const high = highX ^ highY ^ highZ
  const second = low ^ (flipX & ((1 - rankX) >> 31)) ^ (flipY & ((1 - rankY) >> 31)) ^ (flipZ & ((1 - rankZ) >> 31))
  const third = low ^ (flipX & ((0 - rankX) >> 31)) ^ (flipY & ((0 - rankY) >> 31)) ^ (flipZ & ((0 - rankZ) >> 31))
  point[0] =
    ramp(low, dx, dy, dz) +
    ramp(high, dx + LAST, dy + LAST, dz + LAST) +
    (ramp(second, dx + SECOND[rankX], dy + SECOND[rankY], dz + SECOND[rankZ]) +
      ramp(third, dx + THIRD[rankX], dy + THIRD[rankY], dz + THIRD[rankZ]))
}

class RandomNoise3D extends NoiseRandom<Noise3D> {
  drawFrom(source: Source): Noise3D {
    if (this.period !== undefined) return drawTiled(source, this, this.period)
    fillGradients([slopesX, slopesY, slopesZ])
    const { frequency, octaves, persistence, lacunarity } = this
    const first = firstWeight(PEAK, this)
    const salt = source.next()
    const keyX = source.next()
    const keyY = source.next()
    const keyZ = source.next()
    return (x, y, z) => {
      // NaN if a coordinate is not finite, and otherwise 0.
      let sum = x * 0 + y * 0 + z * 0
      for (let n = 0, scale = frequency, weight = first; n < octaves; n++, scale *= lacunarity, weight *= persistence) {
        point[0] = x * scale + SHIFT_X
        point[1] = y * scale + SHIFT_Y
        point[2] = z * scale + SHIFT_Z
        octave((salt + Math.imul(n, OCTAVE_STEP)) | 0, keyX, keyY, keyZ)
        sum += weight * point[0]
      }
      return sum
    }
  }
}

/** Draws a gradient noise function of three coordinates, as `noise2D` does of two. */
export function noise3D(options: NoiseOptions = {}): Random<Noise3D> {
  return new RandomNoise3D('noise3D', 3, options)
}
