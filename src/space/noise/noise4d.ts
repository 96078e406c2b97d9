import type { Random } from '../../core/random/random.js'
import type { Source } from '../../core/state/source.js'
import {
  farBits,
  fillGradients,
  GRADIENTS,
  NEAR,
  OCTAVE_STEP,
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

/** A smooth, pure function of four coordinates, with values in [-1, 1]. */
export type Noise4D = (x: number, y: number, z: number, w: number) => number

const UNSKEW = 35 / 256
const SKEW = UNSKEW / (1 - 4 * UNSKEW)
const SHIFT_SKEW = (SHIFT_X + SHIFT_Y + SHIFT_Z + SHIFT_W) * SKEW
/** From the first corner of a cell to its last, along each axis. */
const LAST = 4 * UNSKEW - 1
/** The most that the corners can add up to, rounded up. */
const PEAK = 0.1928

const gradients = /* @__PURE__ */ new Float64Array(4 * GRADIENTS)

/** What a corner adds at the offset (x, y, z, w) from it. */
const ramp = (hash: number, x: number, y: number, z: number, w: number): number => {
  const room = 0.5 - (x * x + y * y + z * z + w * w)
  const fade = room + Math.abs(room)
  const at = (Math.imul(hash, SPREAD) >>> 24) * 4
  return (
    fade * fade * fade * (gradients[at] * x + gradients[at + 1] * y + gradients[at + 2] * z + gradients[at + 3] * w)
  )
}

class SpaceTimeNoise extends NoiseRandom<Noise4D> {
  drawFrom(source: Source): Noise4D {
    fillGradients(gradients)
    const { frequency, octaves } = this
    const first = firstWeight(PEAK, octaves)
    const firstSalt = source.next()
    const keyX = source.next()
    const keyY = source.next()
    const keyZ = source.next()
    const keyW = source.next()
    return (atX, atY, atZ, atW) => {
      let x = atX * frequency
      let y = atY * frequency
      let z = atZ * frequency
      let w = atW * frequency
      let weight = first
      let salt = firstSalt
      let sum = 0
      for (let left = octaves; ; ) {
        const skew = (x + y + z + w) * SKEW
        const i = Math.floor(x + (SHIFT_X + SHIFT_SKEW) + skew)
        const j = Math.floor(y + (SHIFT_Y + SHIFT_SKEW) + skew)
        const k = Math.floor(z + (SHIFT_Z + SHIFT_SKEW) + skew)
        const l = Math.floor(w + (SHIFT_W + SHIFT_SKEW) + skew)
        const wordX = (Math.imul(i, STRIDE) + keyX) | 0
        const wordY = (Math.imul(j, STRIDE) + keyY) | 0
        const wordZ = (Math.imul(k, STRIDE) + keyZ) | 0
        const wordW = (Math.imul(l, STRIDE) + keyW) | 0
        let lowX = scramble(wordX) ^ salt
        let lowY = scramble(wordY)
        let lowZ = scramble(wordZ)
        let lowW = scramble(wordW)
        let highX = scramble((wordX + STRIDE) | 0) ^ salt
        let highY = scramble((wordY + STRIDE) | 0)
        let highZ = scramble((wordZ + STRIDE) | 0)
        let highW = scramble((wordW + STRIDE) | 0)
        const size = Math.abs(i) + Math.abs(j) + Math.abs(k) + Math.abs(l)
        if (!(size < NEAR)) {
          if (!(size < REACH)) return sum + atX * 0 + atY * 0 + atZ * 0 + atW * 0
          lowX ^= farBits(i, keyX)
          lowY ^= farBits(j, keyY)
          lowZ ^= farBits(k, keyZ)
          lowW ^= farBits(l, keyW)
          highX ^= farBits(i + 1, keyX)
          highY ^= farBits(j + 1, keyY)
          highZ ^= farBits(k + 1, keyZ)
          highW ^= farBits(l + 1, keyW)
        }
        const unskew = (i + j + k + l) * UNSKEW
        const dx = x - (i - unskew) + SHIFT_X
        const dy = y - (j - unskew) + SHIFT_Y
        const dz = z - (k - unskew) + SHIFT_Z
        const dw = w - (l - unskew) + SHIFT_W
        // From corner to corner, the simplex steps along each axis once, in the order of falling offsets.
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

        let octave =
          ramp(lowX ^ lowY ^ lowZ ^ lowW, dx, dy, dz, dw) +
          ramp(highX ^ highY ^ highZ ^ highW, dx + LAST, dy + LAST, dz + LAST, dw + LAST)
        for (let corner = 1; corner < 4; corner++) {
          const stepX = (3 - corner - rankX) >> 31
          const stepY = (3 - corner - rankY) >> 31
          const stepZ = (3 - corner - rankZ) >> 31
          const stepW = (3 - corner - rankW) >> 31
          const hash =
            lowX ^
            ((lowX ^ highX) & stepX) ^
            (lowY ^ ((lowY ^ highY) & stepY)) ^
            (lowZ ^ ((lowZ ^ highZ) & stepZ)) ^
            (lowW ^ ((lowW ^ highW) & stepW))
          const back = corner * UNSKEW
          octave += ramp(hash, dx + back + stepX, dy + back + stepY, dz + back + stepZ, dw + back + stepW)
        }
        sum += weight * octave
        if (--left === 0) return sum
        x *= 2
        y *= 2
        z *= 2
        w *= 2
        weight *= 0.5
        salt = (salt + OCTAVE_STEP) | 0
      }
    }
  }
}

/** Draws a gradient noise function of four coordinates, as `noise2D` does of two. */
export function noise4D(options: NoiseOptions = {}): Random<Noise4D> {
  return new SpaceTimeNoise('noise4D', options)
}
