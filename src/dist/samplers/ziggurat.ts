// Marsaglia and Tsang, "The Ziggurat Method for Generating Random Variables" (2000), with 1024 layers, for a density that
// is symmetric about 0. As Doornik (2005) advises, the layer and the value come from different bits: of two words, 10
// bits choose the layer and 53 more, the sign among them, place the value in it.

import type { Fillable, Runs } from '../../core/random/random.js'
import type { OpenBlock, Source, Words } from '../../core/state/source.js'
import { EXP_TABLE } from '../../math/tables/exp.js'

const TWO_53 = 9007199254740992

/** The right half of a density whose peak is 1, at 0. */
export interface Curve {
  /** Where the tail starts. */
  readonly tail: number
  /** The area of each layer. */
  readonly area: number
  density(x: number): number
  inverse(y: number): number
  /** A value from beyond `tail`. */
  drawTail(source: Words): number
}

/** The layers under a curve. While the tables are still all zero the fast test fails, so the slow path can fill them. */
export class Ziggurat {
  /** Each layer's right edge, over 2^53. */
  readonly widths: Float64Array = new Float64Array(1025)
  /** The height of each layer's floor, and then the peak's. */
  readonly heights: Float64Array = new Float64Array(1025)
  /** A first word of a size below its layer's limit gives a point in the core: under the next layer, and so the curve. */
  readonly limits: Int32Array = new Int32Array(1024)
  /** The table of the curve's `exp`, for a recipe. Filling the layers fills it too. */
  readonly powers: Float64Array = EXP_TABLE

  constructor(readonly curve: Curve) {}
}

/** Whether the first word alone shows that the point is in its layer's core. */
export const isCore = (limits: Int32Array, high: number): boolean => (high ^ (high >> 31)) < limits[high & 1023]

/** The point that two words choose: an odd multiple of 2^-53 in (-1, 1), times the right edge of their layer. */
export const pointOf = (widths: Float64Array, high: number, low: number): number =>
  ((high >> 10) * 4294967296 + ((low | 1) >>> 0)) * widths[high & 1023]

/**
 * The whole method, from a first attempt on. It also fills the tables, which makes it too long for V8 to inline. That is
 * wanted: inlined in a user's loop, it takes the registers of the fast path and slows a draw by up to half.
 */
function drawSlowly(ziggurat: Ziggurat, source: Words, firstHigh: number, firstLow: number): number {
  const { widths, heights, limits, curve } = ziggurat
  if (widths[0] === 0) {
    heights[1] = curve.density(curve.tail)
    widths[0] = curve.area / heights[1] / TWO_53
    for (let i = 1; i < 1024; i++) {
      const edge = i === 1 ? curve.tail : curve.inverse(heights[i])
      widths[i] = edge / TWO_53
      heights[i + 1] = i < 1023 ? heights[i] + curve.area / edge : 1
      limits[i - 1] = (Math.floor((widths[i] / widths[i - 1]) * 2097152) - 1) << 10
    }
  }
  for (let high = firstHigh, low = firstLow; ; high = source.next(), low = source.next()) {
    const layer = high & 1023
    let x = pointOf(widths, high, low)
    if (Math.abs(x) >= widths[layer + 1] * TWO_53) {
      const floor = heights[layer]
      if (layer === 0) x = Math.sign(x) * curve.drawTail(source)
      else if (floor + source.float() * (heights[layer + 1] - floor) >= curve.density(Math.abs(x))) continue
    }
    return x
  }
}

/**
 * A value under the curve, never 0. The caller reads the two words, and `isCore` and `pointOf` are spelt out, which keeps
 * a draw within the four calls that JavaScriptCore inlines, and makes it twice as fast there.
 * @example
 * drawUnder(NORMAL, source, source.next(), source.next())
 */
export const drawUnder = (ziggurat: Ziggurat, source: Words, high: number, low: number): number => {
  const layer = high & 1023
  if ((high ^ (high >> 31)) < ziggurat.limits[layer]) {
    return ((high >> 10) * 4294967296 + ((low | 1) >>> 0)) * ziggurat.widths[layer]
  }
  // The plus tells V8 that this is a number. Without it the draws of the fast path above take a third longer.
  return +drawSlowly(ziggurat, source, high, low)
}

/**
 * The runs of values x under the curve, stored as `location + scale * x + sizeScale * |x|`.
 * @internal
 */
export class ZigguratRuns implements Runs {
  constructor(
    readonly ziggurat: Ziggurat,
    readonly location: number,
    readonly scale: number,
    readonly sizeScale: number,
  ) {}

  fillRun(source: Source, target: Fillable<unknown>, start: number, end: number): number {
    const { limits, widths } = this.ziggurat
    // Arithmetic here has V8 unpack the numbers once, and not for each value.
    const a = this.location + 0
    const b = this.scale + 0
    const c = this.sizeScale + 0
    let s0 = source.s0 | 0
    let s1 = source.s1 | 0
    let s2 = source.s2 | 0
    let s3 = source.s3 | 0
    let i = start | 0
    for (const last = end | 0; i < last; i++) {
      let sum = (s0 + s3) | 0
      const high = (((sum << 7) | (sum >>> 25)) + s0) | 0
      if (!isCore(limits, high)) break
      let shifted = s1 << 9
      s2 ^= s0
      s3 ^= s1
      s1 ^= s2
      s0 ^= s3
      s2 ^= shifted
      s3 = (s3 << 11) | (s3 >>> 21)
      sum = (s0 + s3) | 0
      const low = (((sum << 7) | (sum >>> 25)) + s0) | 0
      shifted = s1 << 9
      s2 ^= s0
      s3 ^= s1
      s1 ^= s2
      s0 ^= s3
      s2 ^= shifted
      s3 = (s3 << 11) | (s3 >>> 21)
      const x = pointOf(widths, high, low)
      target[i] = a + b * x + c * Math.abs(x)
    }
    source.setWords(s0, s1, s2, s3)
    return i
  }

  fillBlock(open: OpenBlock, target: Fillable<unknown>, start: number, end: number): number {
    const { limits, widths } = this.ziggurat
    const a = this.location + 0
    const b = this.scale + 0
    const c = this.sizeScale + 0
    const block = open.block
    const last = Math.min(end, start + ((open.end - open.position) >> 1))
    let at = open.position
    let i = start | 0
    for (; i < last && isCore(limits, block[at]); i++, at += 2) {
      const x = pointOf(widths, block[at], block[at + 1])
      target[i] = a + b * x + c * Math.abs(x)
    }
    open.position = at
    return i
  }
}
