// Cholesky's method with diagonal pivoting, which also factors a singular matrix and finds its rank (Higham, "Analysis
// of the Cholesky Decomposition of a Semi-definite Matrix", 1990).

/** A lower trapezoidal L, such that element (i, j) of L Lᵀ is element (order[i], order[j]) of the matrix. */
export interface Cholesky {
  readonly order: readonly number[]
  /** Row i holds the first min(i + 1, rank) elements. */
  readonly rows: readonly ArrayLike<number>[]
  readonly rank: number
}

/** `start` less the dot product of the first `length` elements. */
export function lessDot(start: number, a: ArrayLike<number>, b: ArrayLike<number>, length: number): number {
  let rest = start
  for (let k = 0; k < length; k++) rest -= a[k] * b[k]
  return rest
}

/**
 * Factors a symmetric matrix whose diagonal holds only 1 and 0. Returns null if it is not positive semidefinite: if
 * the factor misses an element by more than `tolerance`.
 */
export function factorCorrelations(matrix: readonly ArrayLike<number>[], tolerance: number): Cholesky | null {
  const size = matrix.length
  const order = matrix.map((_, i) => i)
  // Typed arrays lie outside the heap, whose limit a large factor could pass. Short ones are slow to make.
  const rows = matrix.map((): number[] | Float64Array => (size > 512 ? new Float64Array(size) : []))
  const unexplained = matrix.map((row, i) => row[i])
  // A pivot that rounding alone could have left counts as 0.
  const noise = 16 * size * Number.EPSILON
  let rank = 0
  for (; rank < size; rank++) {
    let best = rank
    for (let i = rank + 1; i < size; i++) if (unexplained[order[i]] > unexplained[order[best]]) best = i
    const pivot = order[best]
    if (!(unexplained[pivot] > noise)) break
    order[best] = order[rank]
    order[rank] = pivot
    const root = Math.sqrt(unexplained[pivot])
    rows[pivot][rank] = root
    for (let i = rank + 1; i < size; i++) {
      const other = order[i]
      const element = lessDot(matrix[pivot][other], rows[pivot], rows[other], rank) / root
      rows[other][rank] = element
      unexplained[other] -= element * element
    }
  }
  const left = order.slice(rank)
  const fits = left.every((i) =>
    left.every((j) => Math.abs(lessDot(matrix[i][j], rows[i], rows[j], rank)) <= tolerance),
  )
  return fits ? { order, rows: order.map((i, k) => rows[i].slice(0, Math.min(k + 1, rank))), rank } : null
}
