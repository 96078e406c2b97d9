// Sums over more whole numbers than can be visited. On each panel a polynomial is fitted to a few terms and summed
// exactly: the Clenshaw–Curtis rule, with whole numbers for nodes and a sum for the integral.
import { sumError } from '../elementary/double-double.js'

type Term = (k: number) => number

/** The terms from a up to b, without that of b. Past 2^53 there may be no double for b - 1. */
interface Panel {
  readonly a: number
  readonly b: number
  readonly sum: number
  /** About the sum of the terms' absolute values. */
  readonly size: number
  readonly error: number
}

const DEGREE = 32
// In a shorter panel, two nodes could round to the same whole number.
const LEAST_FITTED = 512
const MOST_SPLITS = 500

function addEach(term: Term, a: number, b: number): Panel {
  let sum = 0
  let lost = 0
  let size = 0
  for (let k = a; k < b; k++) {
    const value = term(k)
    lost += sumError(sum, value, sum + value) || 0
    sum += value
    size += Math.abs(value)
  }
  return { a, b, sum: sum + lost, size, error: 0 }
}

/** Chebyshev's extreme points on [-2, 2], level by level and the ends last, which keeps Newton's form stable. */
function chebyshevPoints(degree: number): number[] {
  const points = [0]
  for (let i = 0; points.length < degree - 1; i++) points.push(Math.sqrt(2 + points[i]), -Math.sqrt(2 + points[i]))
  return [...points.slice(0, degree - 1), 2, -2]
}

/**
 * The mean of a polynomial in Newton's form over `count` points, 4 / count apart and centred on 0. Horner's rule rewrites
 * it in their monic orthogonal polynomials, the discrete Chebyshev ones, of which all but the first have mean 0.
 */
function meanOverGrid(differences: readonly number[], nodes: readonly number[], count: number): number {
  let series: number[] = []
  for (let i = nodes.length - 1; i >= 0; i--) {
    const next = [differences[i], ...series]
    for (let j = 0; j < series.length; j++) {
      next[j] -= nodes[i] * series[j]
      if (j > 0) next[j - 1] += ((1 - (j / count) * (j / count)) / (1 - 0.25 / (j * j))) * series[j]
    }
    series = next
  }
  return series[0]
}

function measure(term: Term, a: number, b: number): Panel {
  const count = b - a
  const reach = Math.max(-a, b)
  if (count <= LEAST_FITTED && reach <= Number.MAX_SAFE_INTEGER + 1) return addEach(term, a, b)
  // Past 2^53 a panel may hold too few doubles for all the nodes, and then halving it cannot help.
  const doubles = count / Math.max(1, reach * Number.EPSILON)
  let degree = DEGREE
  while (degree > 1 && degree * degree > 2.4 * doubles) degree /= 2
  const places = chebyshevPoints(degree).map((x) => (x === 2 ? b : a + Math.round(count * ((x + 2) / 4))))
  const nodes = places.map((k) => (k - a - count / 2 + 0.5) / (count / 4))
  const differences = places.map((k) => term(k))
  const size = differences.reduce((sum, value) => sum + Math.abs(value), 0) * (count / places.length)
  for (let i = 1; i <= degree; i++) {
    for (let j = 0; j < i; j++)
      differences[i] = (differences[i] - differences[j]) * (count / 4 / (places[i] - places[j]))
  }
  const error = degree < DEGREE ? 0 : count * (Math.abs(differences[degree]) + Math.abs(differences[degree - 1]))
  return { a, b, sum: count * meanOverGrid(differences, nodes, count), size, error }
}

/** Adds panels from `start` to `end`, each four times as long as the last, until the terms have died away. */
function spread(term: Term, start: number, end: number, panels: Panel[]): void {
  const limit = Math.max(-Number.MAX_VALUE, Math.min(end, Number.MAX_VALUE))
  let width = 2 * LEAST_FITTED * Math.max(1, Math.ceil(Math.abs(start) * Number.EPSILON))
  for (let from = start, total = 0, before = Infinity; from !== limit; width *= 4) {
    const to = end > start ? Math.min(from + width, limit) : Math.max(from - width, limit)
    const panel = measure(term, Math.min(from, to), Math.max(from, to))
    panels.push(panel)
    total += panel.size
    if (!(panel.size > 1e-18 * total || panel.size > before)) {
      if (end !== limit) return
      // One last panel reads the end, where the terms may rise again.
      width = Infinity
    }
    from = to
    before = panel.size
  }
}

/**
 * The sum of `term(k)` over the whole numbers from `first` to `last`, within about 1e-14 of the sum of the terms'
 * absolute values, or their own error if that is more. Either end may be infinite or past 2^53.
 *
 * `term` is called only with whole numbers of the range: mostly under 3,000 times, and never over 600,000. Up to 512
 * terms are added one by one. More must lie on a smooth curve, with no narrow bump but at an end or at `peak`.
 * @param peak About where the terms are largest. It is moved into the range.
 * @example
 * smoothSum((k) => 1 / (k * k), 1, Infinity) // π² / 6
 */
export function smoothSum(term: Term, first: number, last: number, peak = 0): number {
  if (!(first <= last)) return 0
  const start = Math.max(first, Math.min(Math.round(peak) + 0, last))
  const panels: Panel[] = []
  spread(term, start, first, panels)
  spread(term, start, last, panels)
  const final = last < Infinity ? term(last) : 0
  for (let splits = 0; ; splits++) {
    let sum = final
    let size = Math.abs(final)
    let error = 0
    let worst = 0
    for (let i = 0; i < panels.length; i++) {
      sum += panels[i].sum
      size += panels[i].size
      error += panels[i].error
      if (panels[i].error > panels[worst].error) worst = i
    }
    // The estimate is that of the fit, whose errors mostly cancel in the sum.
    if (!(error > 1e-13 * size) || splits === MOST_SPLITS) return sum
    const { a, b } = panels[worst]
    const middle = a + Math.floor((b - a) / 2)
    panels[worst] = measure(term, a, middle)
    panels.push(measure(term, middle, b))
  }
}
