// The ziggurat of Marsaglia and Tsang (2000) under the logistic density, with the layout and use of bits of the normal's.
// Inversion takes about twice as long, for its logarithm and division.
import type { Source } from '../../core/source.js'
import { exp } from '../../math/exp.js'
import { log } from '../../math/log.js'
import { buildLayers } from './ziggurat.js'

/** Where the tail starts, and the area of each layer under sech²(x/2): logistic_ziggurat_constants.py. */
export const LOGISTIC_LAYERS = { tail: 10.022245395374373, area: 0.001957435135793971 }

// The 1025 right edges of the layers, then the density at those edges. The slow path fills it on first use.
const LAYERS = /* @__PURE__ */ new Float64Array(2050)
const HEIGHTS = 1025

// The slow path answers here, since a number returned from a call that was not inlined is allocated.
const RESULT = /* @__PURE__ */ new Float64Array(1)

function density(x: number): number {
  const odds = exp(-x)
  return (4 * odds) / ((1 + odds) * (1 + odds))
}

const inverse = (y: number): number => 2 * log((1 + Math.sqrt(1 - y)) / Math.sqrt(y))

const pointOf = (high: number, low: number): number =>
  ((high >> 11) * 4294967296 + (low >>> 0) + 0.5) * 2.220446049250313e-16 * LAYERS[high & 1023]

function settle(source: Source, firstHigh: number, firstLow: number): void {
  if (LAYERS[0] === 0) buildLayers(LAYERS, LOGISTIC_LAYERS, density, inverse)
  for (let high = firstHigh, low = firstLow; ; high = source.next(), low = source.next()) {
    const layer = high & 1023
    const x = pointOf(high, low)
    RESULT[0] = x
    if (Math.abs(x) < LAYERS[layer + 1]) return
    if (layer === 0) break
    const floor = LAYERS[HEIGHTS + layer]
    if (floor + source.float() * (LAYERS[HEIGHTS + layer + 1] - floor) < density(x)) return
  }
  // The tail, by inversion.
  const size = log((1 + exp(LAYERS[1])) / source.openFloat() - 1)
  RESULT[0] = RESULT[0] < 0 ? -size : size
}

/** A standard logistic value, never 0, and below 47 in size. */
export const standardLogistic = (source: Source): number => {
  const high = source.next()
  const low = source.next()
  const x = pointOf(high, low)
  if (Math.abs(x) < LAYERS[(high & 1023) + 1]) return x
  settle(source, high, low)
  return RESULT[0]
}
