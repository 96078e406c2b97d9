import type { NumberRange } from '../core/random/choices.js'
import type { ContinuousDistribution } from './continuous-distribution.js'
import type { DiscreteDistribution } from './discrete-distribution.js'
import type { Distribution } from './distribution.js'

/** Whether `x` has mass or density. Logarithms keep a far tail from passing for a gap. */
function canGive(d: Distribution, x: number): boolean {
  if (d.kind === 'discrete') return (d as DiscreteDistribution).logPmf(x) > -Infinity
  return (d as ContinuousDistribution).logPdf(x) > -Infinity || d.massAt(x) > 0
}

/** `x`, or for one in a gap the end of the support below it. */
function fitTo(d: Distribution, x: number): number | undefined {
  if (canGive(d, x)) return x
  const below = d.cdf(x)
  const end = below < 0.5 ? d.quantile(below) : d.isf(d.sf(x))
  return Number.isFinite(end) && canGive(d, end) ? end : undefined
}

/** @internal The support of `d`, as property tests choose from it. */
export function rangeOf(d: Distribution): NumberRange {
  const { MAX_SAFE_INTEGER } = Number
  const isWhole = d.isIntegerRange && (d.highest <= MAX_SAFE_INTEGER || d.sf(MAX_SAFE_INTEGER) === 0)
  const limit = isWhole ? MAX_SAFE_INTEGER : Number.MAX_VALUE
  let centre: number | undefined
  return {
    kind: isWhole ? 'integer' : 'real',
    min: Math.max(d.lowest, -Number.MAX_VALUE),
    max: Math.min(d.highest, limit),
    isDiscrete: d.kind === 'discrete',
    /** With no end to head for, a value shrinks toward the middle. Few draws ask, and a quantile can be slow. */
    get origin() {
      if (d.lowest === -Infinity && d.highest === Infinity) centre ??= Number(d.quantile(0.5).toPrecision(15))
      return centre
    },
    fit: (x) => fitTo(d, x),
    tail: (p, upper) => (upper ? d.isf(p) : d.quantile(p)),
  }
}
