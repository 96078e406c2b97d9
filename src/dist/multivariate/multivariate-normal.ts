import { checkFinite, checkNames } from '../../check/arguments.js'
import { rangeError, refuseRange } from '../../check/errors.js'
import { allocateCells, type Cells } from '../../core/collections/weights.js'
import type { Source } from '../../core/state/source.js'
import { LOG_SQRT_2PI } from '../../math/elementary/constants.js'
import { exp } from '../../math/elementary/exp.js'
import { log } from '../../math/elementary/log.js'
import { WeightSum } from '../../math/elementary/weight-sum.js'
import { type Cholesky, factorCorrelations, lessDot } from '../../math/solvers/cholesky.js'
import { cached, PRIVATE_FIELDS } from '../cache.js'
import { checkLocation } from '../parameters.js'
import { standardNormal } from '../samplers/curves.js'
import { refuseUnbound } from '../unbound.js'
import { copyList, copyPoint, MultivariateDistribution, type Vector } from './multivariate-distribution.js'

/** The parameters of `multivariateNormal`. */
export interface MultivariateNormalParams {
  /** Each from -1e300 to 1e300. Default all 0. */
  readonly mean?: Vector
  /** The rows of a symmetric, positive semidefinite matrix. Its correlations may miss either rule by 1e-10. */
  readonly covariance: readonly Vector[]
}

/** What `multivariateNormal` returns. */
export interface MultivariateNormal extends MultivariateDistribution<{ mean: number[]; covariance: number[][] }> {
  /** The standard deviation of each coordinate. */
  readonly standardDeviations: number[]
  /** The density at `x`. A singular covariance has none, and throws a `RangeError`. */
  pdf(x: Vector): number
  /** The natural logarithm of `pdf`, finite also where that underflows. */
  logPdf(x: Vector): number
}

const FN = 'multivariateNormal'
const NAMES = ['mean', 'covariance']
const TOLERANCE = 1e-10
const TOO_MANY_DIMENSIONS = 8000
// Up to here the caller's matrix and its copy fit in a heap of 512 MB. A larger copy lies outside it, in typed arrays.
const MOST_ON_HEAP = 5000

/**
 * The multivariate normal distribution, drawn as a Cholesky factor times independent normal values. With a singular
 * covariance the draws stay in its subspace. In d dimensions, fewer than 8,000, building costs O(d³) and a draw O(d²).
 * @example
 * const body = multivariateNormal({ mean: [170, 70], covariance: [[64, 48], [48, 100]] })
 */
export function multivariateNormal(params: MultivariateNormalParams): MultivariateNormal {
  checkNames(FN, params, NAMES)
  const rows = copyList(FN, 'covariance', params.covariance)
  if (rows.length >= TOO_MANY_DIMENSIONS) {
    refuseRange(FN, 'covariance.length', `below ${TOO_MANY_DIMENSIONS}`, rows.length)
  }
  const matrix = rows.map((row, i) => copyRow(row, i, rows.length))
  const given = params.mean === undefined ? rows.map(() => 0) : copyList(FN, 'mean', params.mean, rows.length)
  const mean = given.map((x, i) => checkLocation(FN, `mean[${i}]`, x) + 0)
  const sds = matrix.map((row, i) => Math.sqrt(row[i]) + 0)
  const distribution = new CorrelatedNormals(mean, matrix, sds)
  // Factoring is the check of the matrix.
  distribution.factor()
  return distribution
}

function copyRow(given: Vector, i: number, size: number): Cells {
  const items = copyList(FN, `covariance[${i}]`, given, size)
  // The copy of a typed array holds boxed numbers, at three times the size.
  const row = size > MOST_ON_HEAP ? new Float64Array(size) : new Array<number>(size)
  for (let j = 0; j < size; j++) {
    row[j] = Number.isFinite(items[j]) ? items[j] : checkFinite(FN, `covariance[${i}][${j}]`, items[j])
  }
  return row[i] >= 0 ? row : refuseRange(FN, `covariance[${i}][${i}]`, 'a variance of at least 0', row[i])
}

/** Checks and factoring work on correlations, so that no tolerance depends on the unit of any coordinate. */
function correlations(matrix: Cells[], sds: number[]): Cells[] {
  const result = matrix.map(() => allocateCells(matrix.length))
  for (let i = 0; i < matrix.length; i++) {
    result[i][i] = matrix[i][i] > 0 ? 1 : 0
    for (let j = 0; j < i; j++) {
      const lower = matrix[i][j] === 0 ? 0 : matrix[i][j] / sds[i] / sds[j]
      const upper = matrix[j][i] === 0 ? 0 : matrix[j][i] / sds[i] / sds[j]
      if (lower !== upper && !(Math.abs(lower - upper) <= TOLERANCE)) {
        const got = `${matrix[j][i]} at [${j}][${i}] and ${matrix[i][j]} at [${i}][${j}]`
        throw rangeError(`${FN}: covariance must be symmetric, got ${got}`)
      }
      result[i][j] = result[j][i] = (lower + upper) / 2
    }
  }
  return result
}

class CorrelatedNormals extends MultivariateDistribution<MultivariateNormal['params']> implements MultivariateNormal {
  readonly name = FN
  #factor: Cholesky | null = null
  #logNormalizer = 0

  constructor(
    readonly centre: number[],
    readonly matrix: Cells[],
    readonly sds: number[],
  ) {
    super()
  }

  factor(): Cholesky {
    if (!(PRIVATE_FIELDS && #factor in this)) return cached(this as CorrelatedNormals, 'findFactor')
    this.#factor ??= this.findFactor()
    return this.#factor
  }

  findFactor(): Cholesky {
    const factor = factorCorrelations(correlations(this.matrix, this.sds), TOLERANCE)
    if (factor !== null) return factor
    throw rangeError(`${FN}: covariance must be positive semidefinite, got a matrix with a negative eigenvalue`)
  }

  drawFrom(source: Source): number[] {
    const { order, rows, rank } = this.factor()
    const x = this.centre.slice()
    for (let k = 0; k < rank; k++) x[order[k]] = standardNormal(source)
    // From the last row up, each result replaces a normal value that no remaining row needs.
    for (let i = rows.length - 1; i >= 0; i--) {
      const row = rows[i]
      let sum = 0
      for (let k = 0; k < row.length; k++) sum += row[k] * x[order[k]]
      x[order[i]] = this.centre[order[i]] + this.sds[order[i]] * sum
    }
    return x
  }

  get params(): MultivariateNormal['params'] {
    return { mean: this.mean, covariance: this.covariance }
  }
  get mean(): number[] {
    return this.centre.slice()
  }
  get covariance(): number[][] {
    return this.matrix.map((row) => this.sds.map((_, j) => row[j]))
  }
  get standardDeviations(): number[] {
    return this.sds.slice()
  }

  pdf(x: Vector): number {
    if (this?.logDensity === undefined) refuseUnbound('pdf')
    return exp(this.logDensity(`${FN}.pdf`, x))
  }
  logPdf(x: Vector): number {
    if (this?.logDensity === undefined) refuseUnbound('logPdf')
    return this.logDensity(`${FN}.logPdf`, x)
  }

  logDensity(fn: string, x: Vector): number {
    const { order, rows, rank } = this.factor()
    const point = copyPoint(fn, x, rows.length)
    if (rank < rows.length) {
      throw rangeError(`${fn}: a singular covariance has no density, got rank ${rank} in ${rows.length} dimensions`)
    }
    const z: number[] = []
    let halfSquare = 0
    for (let i = 0; i < rank; i++) {
      const j = order[i]
      z.push(lessDot((point[j] - this.centre[j]) / this.sds[j], rows[i], z, i) / rows[i][i])
      halfSquare += 0.5 * z[i] * z[i]
      if (halfSquare === Infinity) return -Infinity
    }
    return -halfSquare - this.logNormalizer()
  }

  logNormalizer(): number {
    if (!(PRIVATE_FIELDS && #logNormalizer in this)) return cached(this as CorrelatedNormals, 'findLogNormalizer')
    this.#logNormalizer ||= this.findLogNormalizer()
    return this.#logNormalizer
  }

  findLogNormalizer(): number {
    const { order, rows } = this.factor()
    return rows.reduce((sum, row, i) => sum.add(LOG_SQRT_2PI).add(log(this.sds[order[i]] * row[i])), new WeightSum())
      .high
  }
}
