import { checkInteger, MAX_LENGTH } from '../../check/arguments.js'
import type { Random } from '../random/random.js'
import { sampler } from '../random/sampler.js'
import type { Source } from '../state/source.js'
import { allocateNumbers } from './numbers.js'

/** Up to this many cuts, an insertion sort saves allocating a typed array. */
const MAX_INSERTED = 64

function sort(cuts: number[] | Float64Array): void {
  if (!Array.isArray(cuts)) return void cuts.sort()
  for (let i = 1; i < cuts.length; i++) {
    const cut = cuts[i]
    let j = i
    for (; j > 0 && cuts[j - 1] > cut; j--) cuts[j] = cuts[j - 1]
    cuts[j] = cut
  }
}

/**
 * The parts are the gaps between count - 1 cuts in 0 to `sum`, drawn from Pólya's urn: each cut is any of those
 * positions or a repeat of any earlier cut. A sequence then has a probability in proportion to the product of the
 * factorials of its multiplicities, which makes all multisets equally likely (Bose–Einstein statistics). Unlike stars
 * and bars this needs no set of used places, and no number above `sum`.
 */
function drawPartition(source: Source, sum: number, count: number): number[] {
  const cuts = count - 1 > MAX_INSERTED ? new Float64Array(count - 1) : new Array<number>(count - 1)
  for (let i = 0; i < cuts.length; i++) {
    const choice = source.int(0 - i, sum)
    cuts[i] = choice < 0 ? cuts[choice + i] : choice
  }
  sort(cuts)
  const parts = allocateNumbers(count)
  let previous = 0
  for (let i = 0; i < count - 1; i++) {
    parts[i] = cuts[i] - previous
    previous = cuts[i]
  }
  parts[count - 1] = sum - previous
  return parts
}

/**
 * `count` whole numbers of at least 0 that add up to `sum`, each such array equally likely. `sum` is any safe integer
 * from 0 and does not affect the cost; `count` is at most 2^25.
 * @example
 * const skillPoints = partition(20, 4)
 */
export function partition(sum: number, count: number): Random<number[]> {
  // Adding 0 turns -0 into 0.
  const total = checkInteger('partition', 'sum', sum, 0, Number.MAX_SAFE_INTEGER) + 0
  checkInteger('partition', 'count', count, total > 0 ? 1 : 0, MAX_LENGTH)
  return sampler((source) => (count === 0 ? [] : drawPartition(source, total, count)))
}
