import type { Random } from '../../core/random/random.js'
import type { Source } from '../../core/state/source.js'
import {
  farBits,
  fillGradients,
  GRADIENTS,
  MIX_W,
  MIX_X,
  MIX_Y,
  MIX_Z,
  NEAR,
  OCTAVE_STEP,
  point,
  REACH,
  SHIFT_W,
  SHIFT_X,
  SHIFT_Y,
  SHIFT_Z,
  SPREAD,
  STRIDE,
  scramble,
} from './lattice.js'
import { firstWeight, type NoiseOptions, NoiseRandom } from './options.js'
import { drawTiled } from './tiled.js'

/** A smooth, pure function of four coordinates, with values in [-1, 1]. It is NaN if one of them is not finite. */
export type Noise4D = (x: number, y: number, z: number, w: number) => number

const UNSKEW = 35 / 256
const SKEW = UNSKEW / (1 - 4 * UNSKEW)
/** From the first corner of a cell to its last, along each axis. */
const LAST = 4 * UNSKEW - 1
/** The most that the corners can add up to, rounded up. */
const PEAK = 0.1928

const slopesX = /* @__PURE__ */ new Float64Array(GRADIENTS)
const slopesY = /* @__PURE__ */ new Float64Array(GRADIENTS)
const slopesZ = /* @__PURE__ */ new Float64Array(GRADIENTS)
const slopesW = /* @__PURE__ */ new Float64Array(GRADIENTS)

/** What a corner adds at the offset (x, y, z, w) from it. */
const ramp = (hash: number, x: number, y: number, z: number, w: number): number => {
  const room = 0.5 - (x * x + y * y + z * z + w * w)
  const fade = room + Math.abs(room)
  const at = Math.imul(hash, SPREAD) >>> 24
  return fade * fade * (fade * (slopesX[at] * x + slopesY[at] * y + slopesZ[at] * z + slopesW[at] * w))
}

/** Reads `point`, and leaves the value of one octave in `point[0]`. */
function octave(salt: number, keyX: number, keyY: number, keyZ: number, keyW: number): void {
  const x = point[0]
  const y = point[1]
  const z = point[2]
  const w = point[3]
  const skew = (x + y + z + w) * SKEW
  const i = Math.floor(x + skew)
  const j = Math.floor(y + skew)
  const k = Math.floor(z + skew)
  const l = Math.floor(w + skew)
  const wordX = (Math.imul(i, STRIDE) + keyX) | 0
  const wordY = (Math.imul(j, STRIDE) + keyY) | 0
  const wordZ = (Math.imul(k, STRIDE) + keyZ) | 0
  const wordW = (Math.imul(l, STRIDE) + keyW) | 0
  let lowX = scramble(wordX, MIX_X) ^ salt
  let lowY = scramble(wordY, MIX_Y)
  let lowZ = scramble(wordZ, MIX_Z)
  let lowW = scramble(wordW, MIX_W)
  let highX = scramble((wordX + STRIDE) | 0, MIX_X) ^ salt
  let highY = scramble((wordY + STRIDE) | 0, MIX_Y)
  let highZ = scramble((wordZ + STRIDE) | 0, MIX_Z)
  let highW = scramble((wordW + STRIDE) | 0, MIX_W)
  const size = Math.abs(x) + Math.abs(y) + Math.abs(z) + Math.abs(w)
  if (!(size < NEAR)) {
    if (!(size < REACH)) {
      point[0] = 0
      return
    }
    lowX ^= farBits(i, keyX)
    lowY ^= farBits(j, keyY)
    lowZ ^= farBits(k, keyZ)
    lowW ^= farBits(l, keyW)
    highX ^= farBits(i + 1, keyX)
    highY ^= farBits(j + 1, keyY)
    highZ ^= farBits(k + 1, keyZ)
    highW ^= farBits(l + 1, keyW)
  }
  const unskew = i * UNSKEW + j * UNSKEW + k * UNSKEW + l * UNSKEW
  const dx = x - (i - unskew)
  const dy = y - (j - unskew)
  const dz = z - (k - unskew)
  const dw = w - (l - unskew)
  // From corner to corner, the simplex steps once along each axis, in the order of falling offsets.
  const xOverY = +(dx > dy)
  const xOverZ = +(dx > dz)
  const xOverW = +(dx > dw)
  const yOverZ = +(dy > dz)
  const yOverW = +(dy > dw)
  const zOverW = +(dz > dw)
  const rankX = xOverY + xOverZ + xOverW
  const rankY = 1 + yOverZ + yOverW - xOverY
  const rankZ = 2 + zOverW - xOverZ - yOverZ
  const rankW = 3 - xOverW - yOverW - zOverW
  const flipX = lowX ^ highX
  const flipY = lowY ^ highY
  const flipZ = lowZ ^ highZ
  const flipW = lowW ^ highW
  const low = lowX ^ lowY ^ lowZ ^ lowW
  const high = highX ^ highY ^ highZ ^ highW
  let sum = ramp(low, dx, dy, dz, dw) + ramp(high, dx + LAST, dy + LAST, dz + LAST, dw + LAST)
  // Written out, the five ramps would be more than V8 inlines, and half as fast.
  for (let corner = 1; corner < 4; corner++) {
    const stepX = (3 - corner - rankX) >> 31
    const stepY = (3 - corner - rankY) >> 31
    const stepZ = (3 - corner - rankZ) >> 31
    const stepW = (3 - corner - rankW) >> 31
    const hash = low ^ (flipX & stepX) ^ (flipY & stepY) ^ (flipZ & stepZ) ^ (flipW & stepW)
    const back = corner * UNSKEW
    sum += ramp(hash, dx + back + stepX, dy + back + stepY, dz + back + stepZ, dw + back + stepW)
  }
  point[0] = sum
}

class RandomNoise4D extends NoiseRandom<Noise4D> {
  drawFrom(source: Source): Noise4D {
    if (this.period !== undefined) return drawTiled(source, this, this.period)
    fillGradients([slopesX, slopesY, slopesZ, slopesW])
    const { frequency, octaves, persistence, lacunarity } = this
    const first = firstWeight(PEAK, this)
    const salt = source.next()
    const keyX = source.next()
    const keyY = source.next()
    const keyZ = source.next()
    const keyW = source.next()
    return (x, y, z, w) => {
      // NaN if a coordinate is not finite, and otherwise 0.
      let sum = x * 0 + y * 0 + z * 0 + w * 0
      for (let n = 0, scale = frequency, weight = first; n < octaves; n++, scale *= lacunarity, weight *= persistence) {
        point[0] = x * scale + SHIFT_X
        point[1] = y * scale + SHIFT_Y
        point[2] = z * scale + SHIFT_Z
        point[3] = w * scale + SHIFT_W
        octave((salt + Math.imul(n, OCTAVE_STEP)) | 0, keyX, keyY, keyZ, keyW)
        sum += weight * point[0]
      }
      return sum
    }
  }
}

/** Draws a gradient noise function of four coordinates, as `noise2D` does of two. */
export function noise4D(options: NoiseOptions = {}): Random<Noise4D> {
  return new RandomNoise4D('noise4D', 4, options)
}
