// The moments of a truncated distribution.
import type { Part } from '../../distribution.js'
import { summedMoments } from '../atoms.js'
import { LEAST_MASS } from '../reach.js'
import {
  type FrozenMoments,
  frozenAtoms,
  frozenIntegers,
  frozenIntegrated,
  frozenMixed,
} from '../summary/frozen-moments.js'
import {
  type Integrated,
  type Moments,
  mappedMoments,
  mixedMoments,
  momentsOf,
  ORDERS,
  remainingMoments,
} from '../summary/moments.js'
import { integratedMoments } from '../summary/tail-moments.js'
import { wide } from '../summary/wide.js'
import type { Truncation } from './truncation.js'

const integrate = (d: Truncation): Integrated => integratedMoments(d, [d.noise, d.noise], LEAST_MASS / d.mass)

const exactPieces = ({ pieces }: Truncation): Part[] =>
  pieces.map(([d, weight]) => [d, weight * (d.exactMass / d.mass)])

/** The first four moments. */
export function truncatedMoments(d: Truncation): Moments {
  const { inner, low, high } = d
  if (low === high) return { centre: low, powers: ORDERS.map(() => wide(0)) }
  if (d.isWhole) return momentsOf(inner)
  const image = d.truncatedImage()
  if (image) return mappedMoments(image)
  if (d.pieces.length > 0) return mixedMoments(exactPieces(d))
  if (!d.continuous) return summedMoments(d, inner.isIntegerRange)
  const moments = integrate(d)
  if (!moments.guessed.includes(true) || inner.sources || Number.isNaN(inner.mean)) return moments
  const cut = d.cutOff().map(([tail, share]) => [integrate(tail), share] as const)
  return remainingMoments(moments, inner, cut, d.exactMass)
}

/** The frozen mean and variance, or null where there are none. */
export function frozenTruncatedMoments(d: Truncation): FrozenMoments | null {
  if (d.low === d.high || d.isWhole || d.inner.asImage) return null
  if (d.pieces.length > 0) return frozenMixed(d.pieces)
  if (d.continuous) return frozenIntegrated(d, Math.max(d.noise, 1e-305 / d.mass))
  return d.inner.isIntegerRange ? frozenIntegers(d) : frozenAtoms(d)
}

/**
 * Corrects an `integrated` mean near 0, where the two sides of the integral cancel. When the tails that are cut off are
 * small, it subtracts their means from the untruncated one.
 */
export function meanNearZero(d: Truncation, integrated: number): number {
  const { inner } = d
  if (d.mass < 0.99 || d.low >= 0 || d.high <= 0 || inner.hasIntegratedMean?.()) return integrated
  const small = (d.isf(0.25) - d.quantile(0.25)) / 100
  if (!(Math.abs(integrated) < small && Math.abs(inner.mean) < small)) return integrated
  const terms = d.cutOff().map(([tail, share]) => share * tail.mean)
  if (!terms.every((term) => Math.abs(term) < small)) return integrated
  return terms.reduce((rest, term) => rest - term, inner.mean) / d.exactMass
}
