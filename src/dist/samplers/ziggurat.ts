// Marsaglia and Tsang, "The Ziggurat Method for Generating Random Variables" (2000), with 1024 layers. As Doornik
// (2005) advises, the layer and the value come from different bits: of two words, 10 bits choose the layer and 52 more
// (53 with the normal's sign) place the value in it.
import type { Source } from '../../core/source.js'
import { exp } from '../../math/exp.js'
import { log } from '../../math/log.js'

/** Where the tails start, and the area of each layer under e^(-x²/2) and e^(-x): ziggurat_constants.py. */
export const NORMAL_LAYERS = { tail: 4.038849846109504, area: 0.001226324646353088 }
export const EXPONENTIAL_LAYERS = { tail: 9.256164544265543, area: 0.0009796789906620208 }

// Each holds the 1025 right edges of the layers, then the density at those edges. While one is still all zero the
// fast test fails, so the slow path can fill it and the fast path needs no check of its own.
const NORMAL = /* @__PURE__ */ new Float64Array(2050)
const EXPONENTIAL = /* @__PURE__ */ new Float64Array(2050)
const HEIGHTS = 1025

// The slow paths answer here, since a number returned from a call that was not inlined is allocated.
const RESULT = /* @__PURE__ */ new Float64Array(1)

/** Fills `table` with the edges and heights of layers of equal area under `density`. */
export function buildLayers(
  table: Float64Array,
  { tail, area }: { tail: number; area: number },
  density: (x: number) => number,
  inverse: (y: number) => number,
): void {
  table[0] = area / density(tail)
  table[1] = tail
  table[HEIGHTS + 1] = density(tail)
  for (let i = 2; i < 1024; i++) {
    table[HEIGHTS + i] = table[HEIGHTS + i - 1] + area / table[i - 1]
    table[i] = inverse(table[HEIGHTS + i])
  }
  table[HEIGHTS + 1024] = 1
}

const signedUnit = (high: number, low: number): number =>
  ((high >> 11) * 4294967296 + (low >>> 0) + 0.5) * 2.220446049250313e-16

const unit = (high: number, low: number): number =>
  ((high >>> 12) * 4294967296 + (low >>> 0) + 0.5) * 2.220446049250313e-16

/** A uniform height within a layer. */
const heightIn = (table: Float64Array, layer: number, source: Source): number =>
  table[HEIGHTS + layer] + source.float() * (table[HEIGHTS + layer + 1] - table[HEIGHTS + layer])

const bell = (x: number): number => exp(-0.5 * x * x)

/** The normal ziggurat's table, for a sampler that places values in the layers itself. */
export const NORMAL_TABLE: Float64Array = NORMAL

/** `x` if it lies under the bell in its layer, else a value from the tail for layer 0, and NaN to reject. */
export function acceptNormal(source: Source, layer: number, x: number): number {
  if (Math.abs(x) < NORMAL[layer + 1]) return x
  if (layer > 0) return heightIn(NORMAL, layer, source) < bell(x) ? x : NaN
  // Marsaglia, "Generating a Variable from the Tail of the Normal Distribution" (1964).
  for (;;) {
    const excess = -log(source.openFloat()) / NORMAL[1]
    if (-2 * log(source.openFloat()) > excess * excess) return Math.sign(x) * (NORMAL[1] + excess)
  }
}

/** Fills the normal's table on first use. */
export function prepareNormal(): void {
  if (NORMAL[0] === 0) buildLayers(NORMAL, NORMAL_LAYERS, bell, (y) => Math.sqrt(-2 * log(y)))
}

function settleNormal(source: Source, firstHigh: number, firstLow: number): void {
  prepareNormal()
  for (let high = firstHigh, low = firstLow; ; high = source.next(), low = source.next()) {
    RESULT[0] = acceptNormal(source, high & 1023, signedUnit(high, low) * NORMAL[high & 1023])
    if (!Number.isNaN(RESULT[0])) return
  }
}

/** A standard normal value, never 0, and below 14 in size. */
export const standardNormal = (source: Source): number => {
  const high = source.next()
  const low = source.next()
  const x = signedUnit(high, low) * NORMAL[high & 1023]
  if (Math.abs(x) < NORMAL[(high & 1023) + 1]) return x
  settleNormal(source, high, low)
  return RESULT[0]
}

const decay = (x: number): number => exp(-x)

function settleExponential(source: Source, firstHigh: number, firstLow: number): void {
  if (EXPONENTIAL[0] === 0) buildLayers(EXPONENTIAL, EXPONENTIAL_LAYERS, decay, (y) => -log(y))
  let offset = 0
  for (let high = firstHigh, low = firstLow; ; high = source.next(), low = source.next()) {
    const layer = high & 1023
    const x = unit(high, low) * EXPONENTIAL[layer]
    RESULT[0] = offset + x
    if (x < EXPONENTIAL[layer + 1]) return
    // The tail is the whole distribution again, moved right.
    if (layer === 0) offset += EXPONENTIAL[1]
    else if (heightIn(EXPONENTIAL, layer, source) < decay(x)) return
  }
}

/** An exponential value with mean 1, never 0. */
export const standardExponential = (source: Source): number => {
  const high = source.next()
  const low = source.next()
  const x = unit(high, low) * EXPONENTIAL[high & 1023]
  if (x < EXPONENTIAL[(high & 1023) + 1]) return x
  settleExponential(source, high, low)
  return RESULT[0]
}
