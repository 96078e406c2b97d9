// Cellular noise (after Worley, "A Cellular Texture Basis Function", 1996), with one site anywhere in each cell of a
// square grid. The second nearest site is never 2 away, so five cells along each axis hold it. They are visited from the
// nearest out, until the gap to a cell is more than the second distance so far. The usual search of three cells along
// each axis is wrong now and then, which leaves seams.
import { checkNames, checkPositive } from '../../check/arguments.js'
import { Random } from '../../core/random/random.js'
import type { Source } from '../../core/state/source.js'
import { cellsIn, checkPeriod, indexHash, MIXES, scaleOf, wrap, wrapPoint } from './grid.js'
import { MIX_W, MIX_X, MIX_Y, MIX_Z, NEAR, point, SPREAD, STRIDE, scramble } from './lattice.js'

/** The options of `cellular2D` and `cellular3D`. */
export interface CellularOptions {
  /** Multiplies each coordinate. Sites are about `1 / frequency` apart. The default is 1. */
  readonly frequency?: number
  /** Makes the noise tile, as for `noise2D`. By default nothing repeats. */
  readonly period?: readonly number[]
}

/** What cellular noise gives at a point. Distances are in units of `1 / frequency`, and below 2. */
export interface CellularValue {
  /** The distance to the nearest site. */
  readonly distance: number
  /** The distance to the second nearest. It equals `distance` on the border of two regions. */
  readonly second: number
  /** A uniform value in [0, 1) that belongs to the nearest site, and so is the same all over its region. */
  readonly cell: number
}

/** A pure function of two coordinates. All that it gives is NaN if one of them is not finite. */
export type Cellular2D = (x: number, y: number) => CellularValue

/** A pure function of three coordinates. All that it gives is NaN if one of them is not finite. */
export type Cellular3D = (x: number, y: number, z: number) => CellularValue

/** One draw of the noise. Each array has an item for each axis. */
interface Field {
  readonly dimensions: number
  readonly salt: number
  readonly keys: Int32Array
  /** Null if no axis has one. */
  readonly period: Float64Array | null
  readonly scales: Float64Array
  readonly cells: Float64Array
}

const SPAN = 5
const UNIT = 1 / 4294967296
/** The steps to the cells along an axis, nearest first, from the upper half of a cell. */
const STEPS = /* @__PURE__ */ Int32Array.of(0, 1, -1, 2, -2)

// For each axis, and each of its cells from the nearest out: the way from the point to its centre, the square of the gap
// between the point and the cell, and its hash.
const centres = /* @__PURE__ */ new Float64Array(3 * SPAN)
const gaps = /* @__PURE__ */ new Float64Array(3 * SPAN)
const hashes = /* @__PURE__ */ new Int32Array(3 * SPAN)

/** Fills one axis of `hashes`, around `index` of `count` cells. `side` is the step to the nearer neighbour. */
function hashAny(axis: number, index: number, side: number, key: number, count: number): void {
  for (let n = 0; n < SPAN; n++) {
    hashes[SPAN * axis + n] = indexHash(wrap(index + side * STEPS[n], count), key, MIXES[axis])
  }
}

/** A quicker `hashAny`, where no index wraps or passes 32 bits. */
function hashNear(axis: number, index: number, side: number, key: number): void {
  const at = SPAN * axis
  const mix = MIXES[axis]
  const word = (Math.imul(index, STRIDE) + key) | 0
  const step = Math.imul(side, STRIDE)
  hashes[at] = scramble(word, mix)
  hashes[at + 1] = scramble((word + step) | 0, mix)
  hashes[at + 2] = scramble((word - step) | 0, mix)
  hashes[at + 3] = scramble((word + (step << 1)) | 0, mix)
  hashes[at + 4] = scramble((word - (step << 1)) | 0, mix)
}

/** Fills one axis of those tables for `point`, and says whether the scaled coordinate is finite. */
function locate({ keys, scales, cells }: Field, axis: number): boolean {
  const place = point[axis] * scales[axis]
  const index = Math.floor(place)
  const centre = 0.5 - (place - index)
  const side = 2 * +(centre < 0) - 1
  const gap = 0.5 - Math.abs(centre)
  const at = SPAN * axis
  centres[at] = centre
  centres[at + 1] = centre + side
  centres[at + 2] = centre - side
  centres[at + 3] = centre + 2 * side
  centres[at + 4] = centre - 2 * side
  gaps[at + 1] = gap * gap
  gaps[at + 2] = (1 - gap) * (1 - gap)
  gaps[at + 3] = (1 + gap) * (1 + gap)
  gaps[at + 4] = (2 - gap) * (2 - gap)
  const count = cells[axis]
  if (Math.abs(index) < NEAR && (count === Infinity || (index >= 2 && index + 2 < count))) {
    hashNear(axis, index | 0, side, keys[axis])
  } else hashAny(axis, index, side, keys[axis], count)
  return !Number.isNaN(centre)
}

/** Reads `point`, and leaves there the squares of the two distances, and the value of the nearest site. */
function search(field: Field): void {
  const isSolid = field.dimensions === 3
  if (field.period !== null) wrapPoint(field.period)
  if (!(locate(field, 0) && locate(field, 1) && (!isSolid || locate(field, 2)))) {
    point.fill(Number.NaN)
    return
  }
  let first = 4
  let second = 4
  let nearest = 0
  for (let k = 2 * SPAN, end = isSolid ? 3 * SPAN : k + 1; k < end && gaps[k] < second; k++) {
    const layer = isSolid ? field.salt ^ hashes[k] : field.salt
    for (let j = SPAN; j < 2 * SPAN; j++) {
      const gap = gaps[k] + gaps[j]
      if (gap >= second) break
      const row = layer ^ hashes[j]
      for (let i = 0; i < SPAN && gap + gaps[i] < second; i++) {
        const site = scramble(row ^ hashes[i], SPREAD)
        const x = centres[i] + site * UNIT
        const y = centres[j] + scramble(site, MIX_Y) * UNIT
        let square = x * x + y * y
        if (isSolid) {
          const z = centres[k] + scramble(site, MIX_Z) * UNIT
          square += z * z
        }
        if (square >= second) continue
        if (square < first) {
          second = first
          first = square
          nearest = site
        } else second = square
      }
    }
  }
  point[0] = first
  point[1] = second
  point[2] = (scramble(scramble(nearest, MIX_W), MIX_X) >>> 0) * UNIT
}

class RandomCellular extends Random<(x: number, y: number, z?: number) => CellularValue> {
  readonly frequency: number
  readonly period: readonly number[]

  constructor(
    readonly name: string,
    dimensions: number,
    options: CellularOptions,
  ) {
    super()
    checkNames(name, options, ['frequency', 'period'])
    const { frequency = 1, period = new Array<number>(dimensions).fill(Infinity) } = options
    this.frequency = checkPositive(name, 'frequency', frequency)
    this.period = checkPeriod(name, period, dimensions)
  }

  drawFrom(source: Source): (x: number, y: number, z?: number) => CellularValue {
    const { frequency, period } = this
    const dimensions = period.length
    const field: Field = {
      dimensions,
      salt: source.next(),
      keys: Int32Array.from(period, () => source.next()),
      period: period.some(Number.isFinite) ? Float64Array.from(period) : null,
      scales: Float64Array.from(period, (length) => scaleOf(length, frequency)),
      cells: Float64Array.from(period, (length) => cellsIn(length, frequency)),
    }
    // Short enough to be inlined, so that V8 need not build the object.
    return (x, y, z) => {
      point[0] = x
      point[1] = y
      if (dimensions === 3) point[2] = z as number
      search(field)
      return { distance: Math.sqrt(point[0]), second: Math.sqrt(point[1]), cell: point[2] }
    }
  }
}

/**
 * Draws cellular (Worley) noise: sites are scattered over the plane, and the function tells of the two nearest a point.
 * @example
 * const regions = evaluate(cellular2D({ frequency: 0.02 }), seed('map'))
 * const { distance, second, cell } = regions(120, 45)
 */
export function cellular2D(options: CellularOptions = {}): Random<Cellular2D> {
  return new RandomCellular('cellular2D', 2, options)
}

/** Draws cellular noise of three coordinates, as `cellular2D` does of two. */
export function cellular3D(options: CellularOptions = {}): Random<Cellular3D> {
  return new RandomCellular('cellular3D', 3, options)
}
