// The ziggurat of Marsaglia and Tsang (2000) under the Gumbel density. That is lopsided, so each of the 1024 layers has
// a left and a right edge. It saves the logarithm in -log(exponential), and so one of two in a Weibull value.
import type { Source } from '../../core/state/source.js'
import { exp, expm1 } from '../../math/elementary/exp.js'
import { log, log1p } from '../../math/elementary/log.js'

/** From gumbel_ziggurat_constant.py. Rounded up, so that the top layer ends just above the peak. */
const BASE_HEIGHT = 7.48985e-5

// Each holds 1025 pairs or values, one for the floor of each layer and one for the top. While the edges are still all
// zero the fast test fails, so the slow path can fill them.
const EDGES = /* @__PURE__ */ new Float64Array(2050)
const HEIGHTS = /* @__PURE__ */ new Float64Array(1025)

const cdf = (x: number): number => exp(-exp(-x))
const sf = (x: number): number => -expm1(-exp(-x))

/** Where the density has this height. Its logarithm is concave, so Newton's method closes in from `outside`. */
function edgeAt(height: number, outside: number): number {
  const target = log(height)
  let x = outside
  for (let step = 1; Math.abs(step) > 1e-9; x -= step) {
    const t = exp(-x)
    step = (x + t + target) / (1 - t)
  }
  return x
}

/** Fills in the left and right edges and the heights of layers of equal area. */
export function buildGumbelLayers(edges: Float64Array, heights: Float64Array): void {
  let left = edgeAt(BASE_HEIGHT, -3)
  let right = edgeAt(BASE_HEIGHT, 12)
  const area = BASE_HEIGHT * (right - left) + cdf(left) + sf(right)
  // The base layer overhangs on the right by the area of both tails.
  edges[0] = left
  edges[1] = left + area / BASE_HEIGHT
  heights[1] = BASE_HEIGHT
  for (let i = 1; i < 1024; i++) {
    edges[2 * i] = left = edgeAt(heights[i], left)
    edges[2 * i + 1] = right = edgeAt(heights[i], right)
    heights[i + 1] = heights[i] + area / (right - left)
  }
}

/** The point of its layer that two words choose: 10 bits for the layer and 52 for the place. */
const pointOf = (high: number, low: number): number => {
  const row = (high & 1023) << 1
  const unit = ((high >>> 12) * 4294967296 + (low >>> 0) + 0.5) * 2.220446049250313e-16
  return EDGES[row] + unit * (EDGES[row + 1] - EDGES[row])
}

/** A value from either tail beyond the base layer, by inversion. */
function drawTail(source: Source): number {
  const below = cdf(EDGES[2])
  const above = sf(EDGES[3])
  const isBelow = source.float() * (below + above) < below
  const u = source.openFloat()
  return -log(isBelow ? -log(u * below) : -log1p(-u * above))
}

/** `x` if it lies under the density in its layer, else a value from a tail for layer 0, and NaN to reject. */
function accept(source: Source, layer: number, x: number): number {
  if (x > EDGES[2 * layer + 2] && x < EDGES[2 * layer + 3]) return x
  if (layer === 0) return drawTail(source)
  return HEIGHTS[layer] + source.float() * (HEIGHTS[layer + 1] - HEIGHTS[layer]) < exp(-x - exp(-x)) ? x : NaN
}

/** The whole method, from a first attempt on. */
function drawSlowly(source: Source, firstHigh: number, firstLow: number): number {
  if (EDGES[0] === 0) buildGumbelLayers(EDGES, HEIGHTS)
  for (let high = firstHigh, low = firstLow; ; high = source.next(), low = source.next()) {
    const x = accept(source, high & 1023, pointOf(high, low))
    if (!Number.isNaN(x)) return x
  }
}

/** A standard Gumbel value (of maxima), between -4 and 47. */
export const standardGumbel = (source: Source): number => {
  const high = source.next()
  const low = source.next()
  const x = pointOf(high, low)
  const row = (high & 1023) << 1
  if (x > EDGES[row + 2] && x < EDGES[row + 3]) return x
  // `drawUnder` explains the plus.
  return +drawSlowly(source, high, low)
}
