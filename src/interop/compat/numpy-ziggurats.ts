import { wholeOutputs } from '../../algorithms/numpy-pcg64.js'
import type { NumpyRecipe } from '../../algorithms/numpy-recipe.js'
import { Random } from '../../core/random/random.js'
import type { Source } from '../../core/state/source.js'
import { exp } from '../../math/rounded/exp.js'
import { log1p } from '../../math/rounded/log.js'
import {
  EXPONENTIAL_EDGE,
  EXPONENTIAL_HEIGHTS,
  EXPONENTIAL_LIMITS,
  EXPONENTIAL_WIDTHS,
} from '../../math/tables/numpy-exponential.js'
import { NORMAL_EDGE, NORMAL_HEIGHTS, NORMAL_LIMITS, NORMAL_WIDTHS } from '../../math/tables/numpy-normal.js'

// NumPy's ziggurats of 256 layers (Marsaglia and Tsang, "The Ziggurat Method for Generating Random Variables", 2000).
// One 64-bit output gives a layer and a position in it. Layer 0 holds the tail.

/** NumPy's double: the top 53 bits of one output. */
export function double(source: Source): number {
  const outputs = wholeOutputs(source)
  return ((outputs.next() >>> 11) + (outputs.next() >>> 0) * 0x20_0000) / 9007199254740992
}

/** A uniform height within a layer. */
const heightIn = (source: Source, heights: Float64Array, layer: number): number =>
  (heights[layer - 1] - heights[layer]) * double(source) + heights[layer]

function normalTail(source: Source): number {
  for (;;) {
    const excess = (-1 / NORMAL_EDGE) * log1p(-double(source))
    if (-2 * log1p(-double(source)) > excess * excess) return NORMAL_EDGE + excess
  }
}

/** From the lowest bit up, an output holds 8 bits of layer, the sign, and 52 bits of position. */
export function standardNormal(source: Source): number {
  const outputs = wholeOutputs(source)
  for (;;) {
    const low = outputs.next()
    const layer = low & 0xff
    const position = (low >>> 9) + (outputs.next() & 0x1fff_ffff) * 0x80_0000
    const x = position * NORMAL_WIDTHS[layer] * (1 - ((low >>> 7) & 2))
    if (position < NORMAL_LIMITS[layer]) return x
    // The tail takes its sign from bit 8 of the position.
    if (layer === 0) return low & 0x2_0000 ? -normalTail(source) : normalTail(source)
    if (heightIn(source, NORMAL_HEIGHTS, layer) < exp(-0.5 * x * x)) return x
  }
}

/** From the lowest bit up, an output holds 3 unused bits, 8 bits of layer, and 53 bits of position. */
export function standardExponential(source: Source): number {
  const outputs = wholeOutputs(source)
  for (;;) {
    const low = outputs.next()
    const layer = (low >>> 3) & 0xff
    const position = (low >>> 11) + (outputs.next() >>> 0) * 0x20_0000
    const x = position * EXPONENTIAL_WIDTHS[layer]
    if (position < EXPONENTIAL_LIMITS[layer]) return x
    if (layer === 0) return EXPONENTIAL_EDGE - log1p(-double(source))
    if (heightIn(source, EXPONENTIAL_HEIGHTS, layer) < exp(-x)) return x
  }
}

/** @internal What `numpy.normal` returns. */
export class NumpyNormal extends Random<number> {
  constructor(
    readonly loc: number,
    readonly scale: number,
  ) {
    super()
  }

  drawFrom(source: Source): number {
    return this.loc + this.scale * standardNormal(source)
  }

  override recipe(): NumpyRecipe {
    const layers = { widths: NORMAL_WIDTHS, limits: NORMAL_LIMITS }
    return { kind: 'numpyNormal', layers, location: this.loc, scale: this.scale }
  }
}
