// Integrals over one short panel, on which a function is nearly a polynomial.

type Curve = (x: number) => number

/** The integral from a to b by the five-point Gauss-Legendre rule (Abramowitz and Stegun, table 25.4). */
export function gaussLegendre(f: Curve, a: number, b: number): number {
  const half = (b - a) / 2
  const pair = (node: number): number => f(a + half * (1 - node)) + f(b - half * (1 - node))
  const sum = (64 / 225) * pair(0) + 0.47862867049936647 * pair(0.5384693101056831)
  return half * (sum + 0.23692688505618908 * pair(0.906179845938664))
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
