// What the noise of every dimension shares. It is simplex noise (Perlin, "Noise Hardware", 2001): space is cut into
// simplices, and each corner adds a ramp of random direction, faded by (1/2 - d²)³ at distance d. That is 0 before the
// opposite face, so the sum has two continuous derivatives.
//
// Three things differ from the usual form:
// - The corner with indices i lies at i - UNSKEW × sum(i), and UNSKEW is a fraction over 256, just under the usual
//   value. A corner's place is then exact far from the origin, and neighbouring cells agree on it.
// - Each index is scrambled alone, with all its bits, before they are joined. A table of 256 would repeat, and so would
//   a hash of a weighted sum of indices, along each direction in which that sum is a multiple of 2^32.
// - The lattice is moved by SHIFT, so that no whole coordinates fall on a corner, where the noise is 0.

/** Added to each coordinate. With these, the noise is about as strong at whole coordinates as anywhere. */
export const SHIFT_X = 0.0731
/** See `SHIFT_X`. */
export const SHIFT_Y = 0.5417
/** See `SHIFT_X`. */
export const SHIFT_Z = 0.4703
/** See `SHIFT_X`. */
export const SHIFT_W = 0.2531

/** While the sizes of a point's coordinates add up to less than this, `farBits` is 0 for its cell's corners. */
export const NEAR = 1e9

/** Past this sum, neighbouring doubles are about a cell apart, and an octave adds nothing. */
export const REACH = 4503599627370496

/** Added to the salt from one octave to the next. */
export const OCTAVE_STEP = 0x3c6ef372

/** An index is first multiplied by this, and added to its axis's key. */
export const STRIDE = 0x2c1b3c6d

/** Each axis scrambles with its own multiplier. With one for all, equal words would cancel along a whole diagonal. */
export const MIX_X = 0x297a2d39
/** See `MIX_X`. */
export const MIX_Y = 0x7feb352d
/** See `MIX_X`. */
export const MIX_Z = 0x1b873593
/** See `MIX_X`. */
export const MIX_W = 0x45d9f3b7

/** The hash of one index, from `index × STRIDE + key`. */
export const scramble = (word: number, mix: number): number => Math.imul(word ^ (word >>> 15), mix)

/** What an index beyond 32 bits adds to its hash, which would otherwise repeat. It is 0 for any other. */
export function farBits(index: number, key: number): number {
  const high = (index - (index | 0)) / 4294967296
  if (high === 0) return 0
  const block = scramble(scramble(high ^ key, MIX_X), MIX_Y)
  return scramble(scramble(block ^ index, MIX_Z), MIX_W)
}

/** Spreads a corner's hash, so that the top 8 bits choose its gradient. */
export const SPREAD = 0x61c88647

/** How many gradients each table holds. */
export const GRADIENTS = 256

/**
 * Fills one table for each axis with the parts of unit vectors, unless that is done. They come from an evenly spread
 * sequence, each with every rotation of its coordinates and every choice of signs, so that no axis or side is favoured.
 */
export function fillGradients(tables: Float64Array[]): void {
  const dimensions = tables.length
  if (tables[dimensions - 1][GRADIENTS - 1] !== 0) return
  const steps = [2, 3, 5, 7].slice(0, dimensions).map(Math.sqrt)
  for (let n = 1, at = 0; at < GRADIENTS; n++) {
    const vector = steps.map((step) => (n * step) % 1)
    const length = Math.sqrt(vector.reduce((sum, x) => sum + x * x, 0))
    if (length > 1) continue
    for (let variant = 0; variant < dimensions << dimensions && at < GRADIENTS; variant++, at++) {
      for (let axis = 0; axis < dimensions; axis++) {
        const size = vector[(axis + (variant >> dimensions)) % dimensions] / length
        tables[axis][at] = (variant >> axis) & 1 ? -size : size
      }
    }
  }
}

/**
 * Carries a point into an octave and its value out, and holds nothing between calls. V8 would allocate each double that
 * it passed to, or got from, a function too long to inline.
 */
export const point: Float64Array = /* @__PURE__ */ new Float64Array(4)
