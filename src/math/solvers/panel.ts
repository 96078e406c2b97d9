// Integrals over one short panel, on which a function is nearly a polynomial.

type Curve = (x: number) => number

/** The nodes on [-1, 1] of the five-point Gauss-Legendre rule (Abramowitz and Stegun, table 25.4). */
export const GAUSS_NODES: readonly number[] = [
  -0.906179845938664, -0.5384693101056831, 0, 0.5384693101056831, 0.906179845938664,
]
/** The weights of `GAUSS_NODES`. */
export const GAUSS_WEIGHTS: readonly number[] = [
  0.23692688505618908, 0.47862867049936647, 0.5688888888888889, 0.47862867049936647, 0.23692688505618908,
]

/** The integral from a to b by that rule. */
export function gaussLegendre(f: Curve, a: number, b: number): number {
  const half = (b - a) / 2
  const pair = (i: number): number => f(a + half * (1 - GAUSS_NODES[i])) + f(b - half * (1 - GAUSS_NODES[i]))
  return half * ((GAUSS_WEIGHTS[2] / 2) * pair(2) + GAUSS_WEIGHTS[3] * pair(3) + GAUSS_WEIGHTS[4] * pair(4))
}

/**
 * The mean of `f` ≥ 0 from a to b within about 1e-13, or NaN if the panel is too long for that.
 *
 * A rule with fixed nodes suffers from their rounding. This one takes the mean of Newton's polynomial through nine
 * doubles, wherever they fall. If the panel holds fewer, they lie around it.
 */
export function panelMean(f: Curve, a: number, b: number): number {
  const width = b - a
  const step = Math.max(width / 8, Math.abs(a) * 2.3e-16, 5e-324)
  const span = width / step
  const nodes: number[] = []
  const terms: number[] = []
  let error = 0
  for (let i = -4; i <= 4; i++) {
    const x = a + (width / 2 + i * step)
    const t = (x - a) / step
    const term = terms.reduce((rest, earlier, j) => (rest - earlier) / (t - nodes[j]), f(x))
    nodes.push(t)
    terms.push(term)
    // The earlier terms count a little, since the last may vanish by chance.
    error = error / 100 + Math.abs(term)
  }
  const mean = gaussLegendre((u) => terms.reduceRight((sum, term, j) => term + sum * (u * span - nodes[j])), 0, 1)
  return error * span * span < 5e-13 * mean + 1e-320 ? mean : NaN
}
