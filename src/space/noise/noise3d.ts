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
  SHIFT_Z,
  SPREAD,
  STRIDE,
  scramble,
} from './lattice.js'
import { firstWeight, type NoiseOptions, NoiseRandom } from './options.js'

/** A smooth, pure function of three coordinates, with values in [-1, 1]. */
export type Noise3D = (x: number, y: number, z: number) => number

const UNSKEW = 42 / 256
const SKEW = UNSKEW / (1 - 3 * UNSKEW)
const SHIFT_SKEW = (SHIFT_X + SHIFT_Y + SHIFT_Z) * SKEW
/** From the first corner of a cell to its last, along each axis. */
const LAST = 3 * UNSKEW - 1
/** The most that the corners can add up to, rounded up. */
const PEAK = 0.2105

const gradients = /* @__PURE__ */ new Float64Array(3 * GRADIENTS)

/** What a corner adds at the offset (x, y, z) from it. */
const ramp = (hash: number, x: number, y: number, z: number): number => {
  const room = 0.5 - (x * x + y * y + z * z)
  const fade = room + Math.abs(room)
  const at = (Math.imul(hash, SPREAD) >>> 24) * 3
  return fade * fade * fade * (gradients[at] * x + gradients[at + 1] * y + gradients[at + 2] * z)
}

class SpaceNoise extends NoiseRandom<Noise3D> {
  drawFrom(source: Source): Noise3D {
    fillGradients(gradients)
    const { frequency, octaves } = this
    const first = firstWeight(PEAK, octaves)
    const firstSalt = source.next()
    const keyX = source.next()
    const keyY = source.next()
    const keyZ = source.next()
    return (atX, atY, atZ) => {
      let x = atX * frequency
      let y = atY * frequency
      let z = atZ * frequency
      let weight = first
      let salt = firstSalt
      let sum = 0
      for (let left = octaves; ; ) {
        const skew = (x + y + z) * SKEW
        const i = Math.floor(x + (SHIFT_X + SHIFT_SKEW) + skew)
        const j = Math.floor(y + (SHIFT_Y + SHIFT_SKEW) + skew)
        const k = Math.floor(z + (SHIFT_Z + SHIFT_SKEW) + skew)
        const wordX = (Math.imul(i, STRIDE) + keyX) | 0
        const wordY = (Math.imul(j, STRIDE) + keyY) | 0
        const wordZ = (Math.imul(k, STRIDE) + keyZ) | 0
        let lowX = scramble(wordX) ^ salt
        let lowY = scramble(wordY)
        let lowZ = scramble(wordZ)
        let highX = scramble((wordX + STRIDE) | 0) ^ salt
        let highY = scramble((wordY + STRIDE) | 0)
        let highZ = scramble((wordZ + STRIDE) | 0)
        const size = Math.abs(i) + Math.abs(j) + Math.abs(k)
        if (!(size < NEAR)) {
          if (!(size < REACH)) return sum + atX * 0 + atY * 0 + atZ * 0
          lowX ^= farBits(i, keyX)
          lowY ^= farBits(j, keyY)
          lowZ ^= farBits(k, keyZ)
          highX ^= farBits(i + 1, keyX)
          highY ^= farBits(j + 1, keyY)
          highZ ^= farBits(k + 1, keyZ)
        }
        const unskew = (i + j + k) * UNSKEW
        const dx = x - (i - unskew) + SHIFT_X
        const dy = y - (j - unskew) + SHIFT_Y
        const dz = z - (k - unskew) + SHIFT_Z
        // From corner to corner, the simplex steps along each axis once, in the order of falling offsets.
        const xOverY = +(dx > dy)
        const xOverZ = +(dx > dz)
        const yOverZ = +(dy > dz)
        const rankX = xOverY + xOverZ
        const rankY = 1 + yOverZ - xOverY
        const rankZ = 2 - xOverZ - yOverZ

        let octave = ramp(lowX ^ lowY ^ lowZ, dx, dy, dz) + ramp(highX ^ highY ^ highZ, dx + LAST, dy + LAST, dz + LAST)
        for (let corner = 1; corner < 3; corner++) {
          const stepX = (2 - corner - rankX) >> 31
          const stepY = (2 - corner - rankY) >> 31
          const stepZ = (2 - corner - rankZ) >> 31
          const hash =
            lowX ^ ((lowX ^ highX) & stepX) ^ (lowY ^ ((lowY ^ highY) & stepY)) ^ (lowZ ^ ((lowZ ^ highZ) & stepZ))
          const back = corner * UNSKEW
          octave += ramp(hash, dx + back + stepX, dy + back + stepY, dz + back + stepZ)
        }
        sum += weight * octave
        if (--left === 0) return sum
        x *= 2
        y *= 2
        z *= 2
        weight *= 0.5
        salt = (salt + OCTAVE_STEP) | 0
      }
    }
  }
}

/** Draws a gradient noise function of three coordinates, as `noise2D` does of two. */
export function noise3D(options: NoiseOptions = {}): Random<Noise3D> {
  return new SpaceNoise('noise3D', options)
}
