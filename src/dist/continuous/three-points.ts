import { checkBetween, checkNames } from '../../check/arguments.js'
import { refuseRange } from '../../check/errors.js'
import { checkLocation } from '../parameters.js'

const NAMES = ['min', 'mode', 'max']

/** Checks the three-point estimate of the family `fn`, and builds its class. */
export function buildThreePoints<D>(
  fn: string,
  params: { readonly min: number; readonly mode: number; readonly max: number },
  Family: new (min: number, mode: number, max: number) => D,
): D {
  checkNames(fn, params, NAMES)
  const min = checkLocation(fn, 'min', params.min)
  const max = checkLocation(fn, 'max', params.max)
  if (max <= min) refuseRange(fn, 'max', `above min (${min})`, max)
  // Adding 0 turns -0 into 0.
  return new Family(min + 0, checkBetween(fn, 'mode', params.mode, min, max) + 0, max + 0)
}
