// The frozen mean and variance within a bin. Their twins are in bin-summary.ts.
import { GAUSS_NODES, GAUSS_WEIGHTS } from '../../math/solvers/panel.js'
import type { Piece } from './restricted-kernel.js'

/**
 * The mean and variance of a bounded distribution that may have atoms, gaps and poles. A stretch is split at its
 * median, taking out any atom there, until a quadrature of the density gives the stretch's known probability.
 */
export function frozenMomentsOf(piece: Piece): readonly [number, number] {
  const { lowest, highest } = piece
  if (lowest === highest) return [lowest, 0]
  const centre = piece.quantile(0.5)
  const unit = Math.min(piece.isf(0.01) - piece.quantile(0.01) || highest - lowest, Number.MAX_VALUE)
  let total = 0
  let first = 0
  let second = 0
  const add = (x: number, mass: number): void => {
    if (!(mass > 0)) return
    const t = Number.isFinite(x - centre) ? (x - centre) / unit : x / unit - centre / unit
    total += mass
    first += mass * t
    second += mass * t * t
  }
  /** Adds the open interval (a, b), which has the probability `mass`. */
  const visit = (a: number, b: number, mass: number, depth: number): void => {
    if (!(mass > 1e-15)) return
    const half = b / 2 - a / 2
    const points = GAUSS_NODES.map((node) => a + half + half * node)
    const masses = points.map((x, i) => GAUSS_WEIGHTS[i] * half * (piece.pdf?.(x) ?? 0))
    const width = (2 * half) / unit
    const miss = Math.abs(masses.reduce((sum, part) => sum + part) - mass)
    // The first splits are forced, since the probability alone cannot show an error in the odd part of the density.
    if (depth > 1 && miss <= 1e-12 && miss <= 1e-6 * mass) {
      for (let i = 0; i < points.length; i++) add(points[i], masses[i])
      return
    }
    const below = piece.cdf(a) + mass / 2
    const x = piece.quantile(Math.min(below, 1))
    if (!(x > a && x < b) || mass * width * Math.max(1, width) < 1e-9) {
      add(Math.max(a, Math.min(x, b)), mass)
      return
    }
    const atom = piece.massAt(x)
    add(x, atom)
    visit(a, x, piece.between(a, x) - atom, depth + 1)
    visit(x, b, piece.between(x, b) - piece.massAt(b), depth + 1)
  }
  add(lowest, piece.massAt(lowest))
  add(highest, piece.massAt(highest))
  visit(lowest, highest, piece.between(lowest, highest) - piece.massAt(highest), 0)
  const shift = first / total
  const mean = Math.max(lowest, Math.min(centre + shift * unit, highest))
  return [mean, Math.max(0, second / total - shift * shift) * unit * unit]
}
