import { checkFinite, copyItems } from '../../check/arguments.js'
import { refuseRange } from '../../check/errors.js'

/** A copy of `weights`, which must be one finite number for each of `count` items. */
export function copyWeights(fn: string, name: string, weights: Iterable<number>, count: number): number[] {
  const copy = copyItems(fn, name, weights)
  if (copy.length !== count) refuseRange(fn, `${name}.length`, `the number of items (${count})`, copy.length)
  for (const weight of copy) checkFinite(fn, `each item of ${name}`, weight)
  return copy
}

/** The sums of the first one, two, three... weights, rounded at each step. */
export function runningSums(weights: readonly number[]): number[] {
  let sum = 0
  return weights.map((weight) => {
    sum += weight
    return sum
  })
}

/** The index of the first sum above `value`, or else the last index. It probes where Python's `bisect` does. */
export function firstAbove(sums: readonly number[], value: number): number {
  let low = 0
  let high = sums.length - 1
  while (low < high) {
    const middle = (low + high) >>> 1
    if (value < sums[middle]) high = middle
    else low = middle + 1
  }
  return low
}
