// Adaptive quadrature of several functions at once, by the Clenshaw–Curtis rule. Far from 0 a node rounds by much of its
// panel, so there the weights are fitted to the doubles that are really read.
import { spacing } from './root.js'

/** The values at `x` of some functions, each times `width`. The product may be in range where a value is not. */
export type Integrands = (x: number, width: number) => readonly number[]

/** When `integrate` stops dividing. */
export interface Effort {
  /** For each function, an error that is negligible in a panel. 3e-13 of the panel's integral always is. */
  readonly tolerances: readonly number[]
  /** How many more panels may be divided. It is counted down, so several calls can share it. */
  readonly budget: { splits: number }
  /** Whether a panel that looks smooth must be divided all the same. */
  readonly misses?: (a: number, b: number, integrals: readonly number[]) => boolean
}

/** The weights that give the mean over [-1, 1] of the polynomial through `nodes`, by Gaussian elimination. */
function weightsFor(nodes: readonly number[]): number[] {
  const size = nodes.length
  // Row k holds Legendre's polynomial of degree k at each node, and then its mean.
  const rows = [[...nodes.map(() => 1), 1]]
  for (let k = 0; k + 1 < size; k++) {
    rows.push([...nodes.map((z, j) => ((2 * k + 1) * z * rows[k][j] - (k && k * rows[k - 1][j])) / (k + 1)), 0])
  }
  for (let j = 0; j < size; j++) {
    let best = j
    for (let i = j + 1; i < size; i++) if (Math.abs(rows[i][j]) > Math.abs(rows[best][j])) best = i
    const pivot = rows[best]
    rows[best] = rows[j]
    rows[j] = pivot
    for (const row of rows) {
      const factor = row === pivot ? 0 : row[j] / pivot[j]
      for (let k = j; k <= size; k++) row[k] -= factor * pivot[k]
    }
  }
  return rows.map((row, j) => row[size] / row[j])
}

let ideal: { nodes: number[]; weights: number[] } | undefined

/** The 17 cosines of multiples of π / 16, by halving angles, with their weights. */
function idealRule(): { nodes: number[]; weights: number[] } {
  const nodes = [0]
  for (let i = 0; i < 7; i++) nodes.push(Math.sqrt((1 + nodes[i]) / 2), -Math.sqrt((1 + nodes[i]) / 2))
  nodes.push(-1, 1)
  return { nodes, weights: weightsFor(nodes) }
}

const grain = (a: number, b: number): number => spacing(Math.max(-a, b))

/** It reads both ends, so no step of a monotone function lies outside its nodes. */
function rule(f: Integrands, a: number, b: number): number[] {
  ideal ??= idealRule()
  const width = b - a
  let places = ideal.nodes.map((z) => (z < 0 ? a + width * ((1 + z) / 2) : b - width * ((1 - z) / 2)))
  let { weights } = ideal
  if (grain(a, b) > 2e-15 * width) {
    places = [...new Set(places)]
    weights = weightsFor(places.map((x) => (x - a - (b - x)) / width))
  }
  const sums: number[] = []
  for (let i = 0; i < places.length; i++) {
    const values = f(places[i], width)
    for (let k = 0; k < values.length; k++) sums[k] = (sums[k] ?? 0) + weights[i] * values[k]
  }
  return sums
}

/** The integrals of bounded functions from `from` up to `to`, which are a finite distance apart. */
export function integrate(f: Integrands, from: number, to: number, { tolerances, budget, misses }: Effort): number[] {
  const sums = tolerances.map(() => 0)
  // Wide panels come first, so that a budget that runs out leaves only narrow ones unfinished.
  const queue: [a: number, b: number, whole: number[]][] = from < to ? [[from, to, rule(f, from, to)]] : []
  for (const [a, b, whole] of queue) {
    let best = whole
    if (b - a > 32 * grain(a, b) && budget.splits-- > 0) {
      // Off the centre, or evenly spaced steps could cancel in a panel and its parts alike.
      const cut = a + (b - a) * 0.4619
      const left = rule(f, a, cut)
      const right = rule(f, cut, b)
      best = left.map((value, k) => value + right[k])
      const rough = best.some((value, k) => Math.abs(value - whole[k]) > tolerances[k] + 3e-13 * Math.abs(value))
      if (misses?.(a, b, best) || rough) {
        queue.push([a, cut, left], [cut, b, right])
        continue
      }
    }
    for (let k = 0; k < sums.length; k++) sums[k] += best[k]
  }
  return sums
}
