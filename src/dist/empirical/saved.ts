import { checkBetween, checkFinite, checkInteger } from '../../check/arguments.js'
import { refuseRange, refuseType } from '../../check/errors.js'
import type { SavedBin, SavedEmpirical } from '../saved/types.js'
import { binOf, MAX_BINS } from './digest.js'

const FORMAT = 'samedice/empirical'

/** Checks a saved distribution field by field, and returns a copy that is marked with the kernel now in use. */
export function checkSaved(fn: string, value: unknown, hasKernel: boolean): SavedEmpirical {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    refuseType(fn, 'the saved distribution', 'an object or its JSON text', value)
  }
  const saved = value as Record<string, unknown>
  if (saved.format !== FORMAT) refuseType(fn, 'saved.format', `"${FORMAT}"`, saved.format)
  if (saved.version !== 1) refuseRange(fn, 'saved.version', '1, the only one that this release reads', saved.version)
  if (saved.kernel !== 'gaussian' && saved.kernel !== 'custom') {
    refuseRange(fn, 'saved.kernel', '"gaussian" or "custom"', saved.kernel)
  }
  if (saved.kernel === 'custom' && !hasKernel) {
    refuseType(fn, 'kernel', 'passed again, since the distribution was saved with a custom one', undefined)
  }
  const bins = checkInteger(fn, 'saved.bins', saved.bins, 1, MAX_BINS)
  const count = checkInteger(fn, 'saved.count', saved.count, 1, Number.MAX_SAFE_INTEGER)
  const min = checkFinite(fn, 'saved.min', saved.min) + 0
  const max = checkBetween(fn, 'saved.max', saved.max, min, Number.MAX_VALUE) + 0
  const mean = checkBetween(fn, 'saved.mean', saved.mean, min, max) + 0
  const overflowed = saved.variance === null && max - min > 1e154
  const variance = overflowed ? null : checkBetween(fn, 'saved.variance', saved.variance, 0, Number.MAX_VALUE) + 0
  if (!Array.isArray(saved.filled)) refuseType(fn, 'saved.filled', 'an array', saved.filled)

  const filled: SavedBin[] = []
  let total = 0
  for (const row of saved.filled as unknown[]) {
    const previous = filled.length === 0 ? -1 : filled[filled.length - 1][0]
    const bin = checkBin(fn, `saved.filled[${filled.length}]`, row, previous, min, max, bins)
    filled.push(bin)
    total += bin[1]
  }
  if (total !== count) refuseRange(fn, 'saved.count', `the sum of the counts in saved.filled (${total})`, count)
  if (filled[0][2] !== min) refuseRange(fn, 'saved.min', `the min of the first bin (${filled[0][2]})`, min)
  const greatest = filled[filled.length - 1][3]
  if (greatest !== max) refuseRange(fn, 'saved.max', `the max of the last bin (${greatest})`, max)
  const kernel = hasKernel ? 'custom' : 'gaussian'
  return { format: FORMAT, version: 1, kernel, bins, count, min, max, mean, variance, filled }
}

function checkBin(
  fn: string,
  name: string,
  row: unknown,
  previous: number,
  min: number,
  max: number,
  bins: number,
): SavedBin {
  if (!Array.isArray(row) || row.length !== 6) refuseType(fn, name, '[index, count, min, max, mean, sd]', row)
  const index = checkInteger(fn, `the index in ${name}`, row[0], previous + 1, bins - 1) + 0
  const count = checkInteger(fn, `the count in ${name}`, row[1], 1, Number.MAX_SAFE_INTEGER)
  const least = checkBetween(fn, `the min in ${name}`, row[2], min, max) + 0
  const greatest = checkBetween(fn, `the max in ${name}`, row[3], least, count === 1 ? least : max) + 0
  if (binOf(min, max, bins, least) !== index) refuseRange(fn, `the min in ${name}`, `within bin ${index}`, least)
  if (binOf(min, max, bins, greatest) !== index) refuseRange(fn, `the max in ${name}`, `within bin ${index}`, greatest)
  const mean = checkBetween(fn, `the mean in ${name}`, row[4], least, greatest) + 0
  const span = Math.min(greatest - least, Number.MAX_VALUE)
  const sd = checkBetween(fn, `the sd in ${name}`, row[5], Math.min(span, Number.MIN_VALUE), span) + 0
  return [index, count, least, greatest, mean, sd]
}
