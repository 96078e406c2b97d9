import { checkNumber, copyItems } from '../../check/arguments.js'
import { refuseRange, refuseType } from '../../check/errors.js'
import { NamedRandom } from '../named-random.js'
import { saveCall } from '../saved/save.js'
import type { SavedDistribution } from '../saved/types.js'

/** Numbers in an array or a typed array. */
export type Vector = ArrayLike<number> & Iterable<number>

/** A distribution of vectors. Each draw is a new array, and so is each array that a property returns. */
export abstract class MultivariateDistribution<Params = unknown> extends NamedRandom<number[]> {
  /** The parameters, with defaults filled in. Passing them to the constructor gives the same distribution. */
  abstract get params(): Params
  /** The mean of each coordinate. */
  abstract get mean(): number[]
  /** The covariance matrix, as an array of rows. Past 23,000 dimensions it throws a `RangeError`. */
  abstract get covariance(): number[][]

  /** Another name for `mean`. */
  get means(): number[] {
    return this.mean
  }

  /** @internal */
  save(path: string, depth: number): SavedDistribution {
    return saveCall(this.name, this.params, path, depth)
  }

  /** @internal */
  shownArguments(): unknown[] {
    return [this.params]
  }
}

// Such a matrix just fits in 4 GB, the largest heap that Node 20 takes by default.
const MOST_ROWS = 23_000

/** Refuses to write out a covariance matrix that would exhaust the memory. */
export function checkMatrixSize(name: string, dimensions: number): void {
  if (dimensions > MOST_ROWS)
    refuseRange(`${name}.covariance`, 'the number of dimensions', `at most ${MOST_ROWS}`, dimensions)
}

/** Copies a list that is not empty. Given a `length`, it must have that one. */
export function copyList<A>(fn: string, name: string, list: Iterable<A>, length?: number): A[] {
  if (typeof list !== 'object') refuseType(fn, name, 'an array', list)
  const copy = copyItems(fn, name, list)
  if (length !== undefined && copy.length !== length) refuseRange(fn, `${name}.length`, `${length}`, copy.length)
  return copy.length > 0 ? copy : refuseRange(fn, `${name}.length`, 'at least 1', 0)
}

/** Copies the argument of a density: `length` numbers, none of them NaN. */
export function copyPoint(fn: string, x: Vector, length: number): number[] {
  const point = copyList(fn, 'x', x, length)
  for (let i = 0; i < length; i++) {
    if (typeof point[i] !== 'number' || Number.isNaN(point[i])) checkNumber(fn, `x[${i}]`, point[i])
  }
  return point
}
