// Gradient noise that tiles. The lattice of simplex noise does not repeat along the axes, so this has a square grid
// (Perlin, "Improving Noise", 2002): each corner of a cell has a ramp of random direction, and they are blended by
// 6t⁵ - 15t⁴ + 10t³ along each axis, which leaves two continuous derivatives.
import type { Source } from '../../core/state/source.js'
import { cellsIn, indexHash, MIXES, scaleOf, wrap, wrapPoint } from './grid.js'
import {
  fillGradients,
  GRADIENTS,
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
import { firstWeight, type Octaves } from './options.js'

const SHIFTS = /* @__PURE__ */ Float64Array.of(SHIFT_X, SHIFT_Y, SHIFT_Z, SHIFT_W)

/** For each axis: a point's offset in its cell, and the hashes of the cell's two sides. */
const offsets = /* @__PURE__ */ new Float64Array(4)
const sides = /* @__PURE__ */ new Int32Array(8)

/** The gradients of each number of dimensions, as a table for each axis. */
const slopes2 = /* @__PURE__ */ new Float64Array(2 * GRADIENTS)
const slopes3 = /* @__PURE__ */ new Float64Array(3 * GRADIENTS)
const slopes4 = /* @__PURE__ */ new Float64Array(4 * GRADIENTS)
const Y = GRADIENTS
const Z = 2 * GRADIENTS
const W = 3 * GRADIENTS

const fade = (t: number): number => t * t * t * (t * (t * 6 - 15) + 10)
const lerp = (from: number, to: number, t: number): number => from + t * (to - from)
const gradientOf = (hash: number): number => Math.imul(hash, SPREAD) >>> 24

/** One axis of `locate`, for an index of any size. Out of reach, the offset is NaN. */
function locateFar(axis: number, place: number, cells: number, key: number, mix: number): void {
  const index = Math.floor(place)
  const low = wrap(index, cells)
  offsets[axis] = Math.abs(place) < REACH ? place - index : Number.NaN
  sides[2 * axis] = indexHash(low, key, mix)
  sides[2 * axis + 1] = indexHash(wrap(low + 1, cells), key, mix)
}

/**
 * Fills one axis of `offsets` and `sides` for `point`. `grid[at]` is the scale of the coordinate, and the next number is
 * the cells in its period.
 */
function locate(axis: number, grid: Float64Array, at: number, key: number): void {
  const place = point[axis] * grid[at] + SHIFTS[axis]
  const cells = grid[at + 1]
  const mix = MIXES[axis]
  if (Math.abs(place) < NEAR) {
    const index = Math.floor(place)
    const low = index < cells ? index | 0 : 0
    const word = (Math.imul(low, STRIDE) + key) | 0
    offsets[axis] = place - index
    sides[2 * axis] = scramble(word, mix)
    sides[2 * axis + 1] = scramble(low + 1 < cells ? (word + STRIDE) | 0 : key, mix)
  } else locateFar(axis, place, cells, key, mix)
}

/** Blends the corners of the located square, and leaves the value in `offsets[0]`. */
function blend2(salt: number): void {
  const x = offsets[0]
  const y = offsets[1]
  const a = gradientOf(salt ^ sides[0] ^ sides[2])
  const b = gradientOf(salt ^ sides[1] ^ sides[2])
  const c = gradientOf(salt ^ sides[0] ^ sides[3])
  const d = gradientOf(salt ^ sides[1] ^ sides[3])
  const fadeX = fade(x)
  offsets[0] = lerp(
    lerp(slopes2[a] * x + slopes2[Y + a] * y, slopes2[b] * (x - 1) + slopes2[Y + b] * y, fadeX),
    lerp(slopes2[c] * x + slopes2[Y + c] * (y - 1), slopes2[d] * (x - 1) + slopes2[Y + d] * (y - 1), fadeX),
    fade(y),
  )
}

/** `blend2` for a cube, a square of four at a time. */
function blend3(salt: number): void {
  const x = offsets[0]
  const y = offsets[1]
  const fadeX = fade(x)
  const fadeY = fade(y)
  let weight = 1 - fade(offsets[2])
  let sum = 0
  for (let k = 0; k < 2; k++, weight = 1 - weight) {
    const z = offsets[2] - k
    const hash = salt ^ sides[4 + k]
    const a = gradientOf(hash ^ sides[0] ^ sides[2])
    const b = gradientOf(hash ^ sides[1] ^ sides[2])
    const c = gradientOf(hash ^ sides[0] ^ sides[3])
    const d = gradientOf(hash ^ sides[1] ^ sides[3])
    const rampA = slopes3[a] * x + slopes3[Y + a] * y + slopes3[Z + a] * z
    const rampB = slopes3[b] * (x - 1) + slopes3[Y + b] * y + slopes3[Z + b] * z
    const rampC = slopes3[c] * x + slopes3[Y + c] * (y - 1) + slopes3[Z + c] * z
    const rampD = slopes3[d] * (x - 1) + slopes3[Y + d] * (y - 1) + slopes3[Z + d] * z
    sum += weight * lerp(lerp(rampA, rampB, fadeX), lerp(rampC, rampD, fadeX), fadeY)
  }
  offsets[0] = sum
}

/** `blend3` for the four squares of a hypercube. */
function blend4(salt: number): void {
  const x = offsets[0]
  const y = offsets[1]
  const fadeX = fade(x)
  const fadeY = fade(y)
  let sum = 0
  for (let square = 0; square < 4; square++) {
    const z = offsets[2] - (square & 1)
    const w = offsets[3] - (square >> 1)
    const hash = salt ^ sides[4 + (square & 1)] ^ sides[6 + (square >> 1)]
    const a = gradientOf(hash ^ sides[0] ^ sides[2])
    const b = gradientOf(hash ^ sides[1] ^ sides[2])
    const c = gradientOf(hash ^ sides[0] ^ sides[3])
    const d = gradientOf(hash ^ sides[1] ^ sides[3])
    const rampA = slopes4[a] * x + slopes4[Y + a] * y + slopes4[Z + a] * z + slopes4[W + a] * w
    const rampB = slopes4[b] * (x - 1) + slopes4[Y + b] * y + slopes4[Z + b] * z + slopes4[W + b] * w
    const rampC = slopes4[c] * x + slopes4[Y + c] * (y - 1) + slopes4[Z + c] * z + slopes4[W + c] * w
    const rampD = slopes4[d] * (x - 1) + slopes4[Y + d] * (y - 1) + slopes4[Z + d] * z + slopes4[W + d] * w
    const weight = (1 - fade(Math.abs(z))) * (1 - fade(Math.abs(w)))
    sum += weight * lerp(lerp(rampA, rampB, fadeX), lerp(rampC, rampD, fadeX), fadeY)
  }
  offsets[0] = sum
}

/** Draws noise with one coordinate for each length in `period`. It takes as many words as the noise that does not tile. */
export function drawTiled(
  source: Source,
  options: Octaves,
  period: readonly number[],
): (x: number, y: number, z?: number, w?: number) => number {
  const dimensions = period.length
  const slopes = [slopes2, slopes3, slopes4][dimensions - 2]
  fillGradients(period.map((_, axis) => slopes.subarray(axis * GRADIENTS, (axis + 1) * GRADIENTS)))
  const { octaves, persistence, lacunarity } = options
  const axes: number[] = []
  for (let n = 0, frequency = options.frequency; n < octaves; n++, frequency *= lacunarity) {
    for (const length of period) axes.push(scaleOf(length, frequency), cellsIn(length, frequency))
  }
  const grid = Float64Array.from(axes)
  // An octave is largest at the centre of a cell, with every ramp rising toward it: half of the diagonal.
  const first = firstWeight(0.50001 * Math.sqrt(dimensions), options)
  const salt = source.next()
  const keys = Int32Array.from(period, () => source.next())
  const lengths = Float64Array.from(period)
  /** Reads `point`, and leaves the sum of the octaves in `point[0]`. */
  const addOctaves = (): void => {
    let sum = wrapPoint(lengths) ? 0 : Number.NaN
    for (let n = 0, weight = first; n < octaves; n++, weight *= persistence) {
      const layer = (salt + Math.imul(n, OCTAVE_STEP)) | 0
      const at = 2 * dimensions * n
      locate(0, grid, at, keys[0])
      locate(1, grid, at + 2, keys[1])
      if (dimensions > 2) locate(2, grid, at + 4, keys[2])
      if (dimensions > 3) locate(3, grid, at + 6, keys[3])
      if (dimensions === 2) blend2(layer)
      else if (dimensions === 3) blend3(layer)
      else blend4(layer)
      if (!Number.isNaN(offsets[0])) sum += weight * offsets[0]
    }
    point[0] = sum
  }
  return (x, y, z, w) => {
    point[0] = x
    point[1] = y
    if (dimensions > 2) point[2] = z as number
    if (dimensions > 3) point[3] = w as number
    addOctaves()
    return point[0]
  }
}
