import { checkFinite, checkFunction, checkInteger, checkNames } from '../../check/arguments.js'
import { refuseRange, refuseType } from '../../check/errors.js'
import { parseIfText } from '../saved/parse.js'
import type { SavedEmpirical } from '../saved/types.js'
import { Binned } from './binned.js'
import { Digest, MAX_BINS } from './digest.js'
import { indexed } from './indexed.js'
import { checkSaved } from './saved.js'
import type { EmpiricalDistribution, EmpiricalKernel, EmpiricalOptions } from './types.js'

export type { EmpiricalDistribution, EmpiricalOptions } from './types.js'

const NAME = 'empirical'
const NAMES = ['bins', 'kernel']

/**
 * A distribution shaped like `data`, by the variable-kernel method of Apache Commons Math's `EmpiricalDistribution`.
 * Equal-width bins run from the least value to the greatest. A draw picks a bin by its share of the data, and then a
 * value from the bin's kernel, restricted to the bin. Only statistics of the bins are kept, not the values.
 *
 * `data` holds at least one finite number. An iterable that is no array or typed array is copied, up to 33,554,432
 * values. It may also be a saved distribution, as for `empiricalFromJSON`.
 * @example
 * const latency = empirical([12, 15, 14, 90, 13, 16, 85], { bins: 4 })
 * latency.sf(50) // 2/7
 */
export function empirical(
  data: Iterable<number> | SavedEmpirical,
  options: EmpiricalOptions = {},
): EmpiricalDistribution {
  checkNames(NAME, options, NAMES)
  const { bins, kernel } = checkEmpiricalOptions(NAME, options)
  if (typeof data === 'string') {
    refuseType(NAME, 'data', 'numbers, not text (empiricalFromJSON reads a saved distribution)', data)
  }
  if (typeof data === 'object' && data !== null && !(Symbol.iterator in data) && 'format' in data) {
    const saved = checkSaved(NAME, data, kernel !== undefined)
    if (options.bins !== undefined && bins !== saved.bins) {
      refuseRange(NAME, 'bins', `left out or as saved (${saved.bins})`, bins)
    }
    return new Binned(NAME, saved, kernel)
  }
  const values = indexed(NAME, data as Iterable<number>)
  if (values.length === 0) refuseRange(NAME, 'the number of values', 'at least 1', 0)
  let min = Infinity
  let max = -Infinity
  for (let i = 0; i < values.length; i++) {
    const x = values[i]
    if (!Number.isFinite(x)) checkFinite(NAME, `the value at index ${i}`, x)
    if (x < min) min = x
    if (x > max) max = x
  }
  const digest = new Digest(min, max, bins)
  for (let i = 0; i < values.length; i++) digest.add(values[i])
  return empiricalFromDigest(digest, kernel)
}

/**
 * Restores what `JSON.stringify` wrote for an empirical distribution, from the text or the parsed object. The copy
 * draws the same values. A custom `kernel` is not saved and must be passed again.
 * @example
 * const copy = empiricalFromJSON(JSON.stringify(empirical([1, 2, 2, 5])))
 */
export function empiricalFromJSON(
  json: string | SavedEmpirical,
  options: Pick<EmpiricalOptions, 'kernel'> = {},
): EmpiricalDistribution {
  const fn = 'empiricalFromJSON'
  checkNames(fn, options, ['kernel'])
  const { kernel } = checkEmpiricalOptions(fn, options)
  return new Binned(fn, checkSaved(fn, parseIfText(fn, json), kernel !== undefined), kernel)
}

/** Checks `bins` and `kernel` and fills in the default. Other names are the caller's to check. */
export function checkEmpiricalOptions(
  fn: string,
  { bins = 1000, kernel }: EmpiricalOptions,
): { bins: number; kernel: EmpiricalKernel | undefined } {
  if (kernel !== undefined) checkFunction(fn, 'kernel', kernel)
  return { bins: checkInteger(fn, 'bins', bins, 1, MAX_BINS), kernel }
}

/** The distribution of the values in `digest`, which must include its `min` and `max`. */
export function empiricalFromDigest(digest: Digest, kernel?: EmpiricalKernel): EmpiricalDistribution {
  return new Binned(NAME, digest.save(kernel === undefined ? 'gaussian' : 'custom'), kernel)
}
