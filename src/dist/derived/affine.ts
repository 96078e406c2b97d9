import { checkFinite, checkNames } from '../../check/arguments.js'
import { refuseRange } from '../../check/errors.js'
import type { Distribution } from '../distribution.js'
import { checkLocation } from '../parameters.js'
import { mapAny } from './affine-continuous.js'
import { checkDistribution, type SameKind } from './derived.js'

/** The map of `affine`. */
export interface AffineParams {
  /** From -1e300 to 1e300. Default 0. */
  readonly location?: number
  /** From 1e-300 to 1e300 in size, of either sign. Default 1. */
  readonly scale?: number
}

type Filled<D> = Required<AffineParams> & { readonly distribution: D }

const NAMES = ['location', 'scale']

/**
 * The distribution of `location + scale * x`, where x is a draw of `distribution`. A negative scale mirrors it. An atom
 * lies at the rounded value of that expression, which is the value drawn. `params` is `{ distribution, location, scale }`.
 * @example
 * const returns = affine(studentT({ df: 4 }), { location: 0.05, scale: 0.2 })
 */
export function affine<D extends Distribution>(distribution: D, map: AffineParams = {}): SameKind<D, Filled<D>> {
  checkDistribution('affine', 'distribution', distribution)
  checkNames('affine', map, NAMES)
  const { location = 0, scale = 1 } = map
  checkLocation('affine', 'location', location)
  const size = Math.abs(checkFinite('affine', 'scale', scale))
  if (size < 1e-300 || size > 1e300) refuseRange('affine', 'scale', 'from 1e-300 to 1e300, of either sign', scale)
  return mapAny(distribution, location + 0, scale) as SameKind<D, Filled<D>>
}
