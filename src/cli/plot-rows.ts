import type { Distribution, EmpiricalDistribution } from '../dist/index.js'

/** A row of a histogram: the values above the row before, up to and including `upper`. */
export interface Row {
  readonly upper: number
  readonly label: string
}

/** The rows of a histogram, in order. The last reaches to infinity. */
interface Layout {
  readonly rows: readonly Row[]
  readonly isLogarithmic: boolean
}

const MOST_ROWS = 30
/** The share at each end that may go into one open row. */
const TAIL = 0.001

/** The power of ten of a number's first digit. */
const decade = (x: number): number => Number(x.toExponential().split('e')[1])

/** Parsing gives the number that prints as 0.3, which 3 * 0.1 is not. */
const decimal = (digits: number, power: number): number => Number(`${digits}e${power}`)

const show = (x: number): string => (Math.abs(x) >= 1e6 && x.toExponential().length < 7 ? x.toExponential() : `${x}`)

/** The values of a constant, or of data with only a few different ones. */
function fewValues(model: Distribution): number[] | undefined {
  const { min, max } = model.support
  if (min === max) return [min]
  if (model.name !== 'empirical') return undefined
  const filled = (model as EmpiricalDistribution).bins.filter((bin) => bin.count > 0)
  const areAtoms = filled.length <= MOST_ROWS && filled.every((bin) => model.probability(bin.min) > 0)
  return areAtoms ? filled.map((bin) => bin.min) : undefined
}

/** Edges at 1, 2 and 5 times the powers of ten, or at fewer places if those are too many. */
function logarithmicEdges(low: number, high: number): number[] {
  const first = decade(low)
  const decades = decade(high) + 1 - first
  const digits = decades * 3 <= MOST_ROWS ? [1, 2, 5] : [1]
  const stride = Math.ceil(decades / MOST_ROWS)
  const edges: number[] = []
  for (let power = first; power < first + decades + stride; power += stride) {
    edges.push(...digits.map((digit) => decimal(digit, power)))
  }
  return edges.filter((_, i) => (edges[i + 1] ?? Infinity) > low && (edges[i - 1] ?? 0) < high)
}

/** Evenly spaced edges, 1, 2 or 5 times a power of ten apart. */
function linearEdges(low: number, high: number, least: number, isWhole: boolean): number[] {
  const resolution = Math.max(Math.abs(low), Math.abs(high)) * Number.EPSILON
  const rough = Math.max(high / MOST_ROWS - low / MOST_ROWS, isWhole ? 1 : Math.max(resolution, 1e-320))
  const power = decade(rough)
  const digit = [1, 2, 5].find((candidate) => decimal(candidate, power) >= rough) ?? 10
  const step = decimal(digit, power)
  if (isWhole) {
    // A row runs from a round number, or from the least value, to just before the next.
    const start = low - least < step ? least : Math.floor(low / step) * step
    return Array.from({ length: Math.floor((high - start) / step) + 2 }, (_, i) => start - 1 + i * step)
  }
  const first = Math.floor(low / step)
  return Array.from({ length: Math.ceil(high / step) - first + 1 }, (_, i) => decimal((first + i) * digit, power))
}

function edgesOf(model: Distribution, isWhole: boolean): { edges: number[]; isLogarithmic: boolean } {
  const at = (p: number): number => Math.max(-Number.MAX_VALUE, Math.min(model.quantile(p), Number.MAX_VALUE))
  const { min } = model.support
  let low = at(TAIL)
  let high = at(1 - TAIL)
  // Equal widths would put most of such a distribution in one row.
  if (min >= 0 && at(0.9) > 10 * Math.max(at(0.5), isWhole ? 3 : 0) && (isWhole || model.probability(0) === 0)) {
    const floor = isWhole ? 1 : 1e-300
    return { edges: logarithmicEdges(Math.max(low, floor), Math.max(high, floor)), isLogarithmic: true }
  }
  // A heavy tail is cut at a few interquartile ranges, to leave rows for the body.
  const reach = Math.max(4 * (at(0.75) - at(0.25)), isWhole ? MOST_ROWS / 2 : 0)
  if (reach > 0) {
    low = Math.max(low, at(0.25) - reach)
    high = Math.min(high, at(0.75) + reach)
  }
  return { edges: linearEdges(low, high, min, isWhole), isLogarithmic: false }
}

/** Chooses the rows from the distribution alone, so that values can be counted without being kept. */
export function layoutOf(model: Distribution): Layout {
  const values = fewValues(model)
  if (values) {
    const rows = values.map((value, i) => ({ upper: i + 1 < values.length ? value : Infinity, label: show(value) }))
    return { rows, isLogarithmic: false }
  }
  const isWhole = model.kind === 'discrete'
  const { min, max } = model.support
  const { edges, isLogarithmic } = edgesOf(model, isWhole)
  const inner = [...new Set(edges)].filter((edge) => (isWhole ? edge >= min : edge > min) && edge < max)
  const rows = [...inner, Infinity].map((upper, i): Row => {
    const from = i === 0 ? min : inner[i - 1] + (isWhole ? 1 : 0)
    const to = Math.min(upper, max)
    if (from === to) return { upper, label: show(to) }
    if (i === 0 && min < edges[0]) return { upper, label: `<= ${show(to)}` }
    if (i > 0 && (to === Infinity || to > edges[edges.length - 1])) return { upper, label: `> ${show(inner[i - 1])}` }
    return { upper, label: `${show(from)} .. ${show(to)}` }
  })
  return { rows, isLogarithmic }
}
