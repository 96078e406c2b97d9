import type { NumberRange } from '../../../core/random/choices.js'
import type { Source } from '../../../core/state/source.js'
import { anyOf } from '../../choice/hint.js'
import { type Answer, originOf, type Range } from '../../choice/range.js'
import { anySign, anySize, bitsOf, power } from './dice.js'

/** The bits of machine integers, with and without a sign, and of a double's whole numbers. */
const WIDTHS = [7, 8, 15, 16, 24, 31, 32, 53, 63, 64]
const LEAST_NORMAL = 2.2250738585072014e-308

/** How far apart the values of `range` usually lie. A distribution's bounds say nothing of that. */
export function widthOf(range: Range): number {
  if (range.kind === 'bigint' || range.tail === undefined) return Number(range.max) - Number(range.min)
  return range.tail(0.05, true) - range.tail(0.05, false)
}

export const hasTails = (range: Range): boolean => range.kind !== 'bigint' && range.tail !== undefined

export const holds = (range: Range, x: Answer): boolean => x >= range.min && x <= range.max

/** `x + by`, exactly if `x` is a bigint. */
export const moved = (x: Answer, by: number): Answer => (typeof x === 'bigint' ? x + BigInt(Math.round(by)) : x + by)

/** `x` or `-x`, whichever the range holds; either if both. */
function signed(source: Source, range: Range, x: Answer): Answer | undefined {
  const first = source.next() < 0 ? -x : x
  return holds(range, first) ? first : holds(range, -first) ? -first : undefined
}

/** `x + by` or `x - by`, whichever the range holds; either if both. */
export function beside(source: Source, range: Range, x: Answer, by: number): Answer {
  const step = by * anySign(source)
  return holds(range, moved(x, step)) ? moved(x, step) : moved(x, -step)
}

/** A power of two or of ten, a round multiple of one, or a whole number beside it. */
function roundNumber(source: Source, range: Range): Answer | undefined {
  const reach = Math.max(Number(range.max), -Number(range.min))
  // A range that ends just short of a power of two still holds the number beside it.
  const bits = reach < 1e19 ? bitsOf(reach + 1) : range.kind === 'bigint' ? range.max.toString(2).length + 1 : 72
  const kind = source.below(6)
  let base = 2
  let exponent = source.below(bits)
  if (kind < 2 && bits > WIDTHS[0]) {
    do exponent = anyOf(source, WIDTHS)
    while (exponent >= bits)
  } else if (kind > 2) {
    base = 10
    exponent = source.below(Math.ceil(bits * 0.3))
  }
  const factor = kind === 5 ? source.int(2, 9) : 1
  const round =
    range.kind === 'bigint'
      ? BigInt(factor) * (base === 2 ? 1n << BigInt(exponent) : BigInt(`1${'0'.repeat(exponent)}`))
      : factor * power(base, exponent)
  return signed(source, range, source.next() < 0 ? round : moved(round, anySign(source)))
}

function wholeEdge(source: Source, range: Range): Answer | undefined {
  const origin = originOf(range)
  const kind = source.below(10)
  if (kind < 5) {
    const { min, max } = range
    const which = source.below(origin > min && origin < max ? 3 : 2)
    const end = which === 0 ? min : which === 1 ? max : origin
    return kind < 4 ? end : beside(source, range, end, anySize(source, 3))
  }
  if (kind < 7) return beside(source, range, origin, anySize(source, widthOf(range) / 2))
  return roundNumber(source, range)
}

/** The double next to `x`, or the one after, in the direction of `sign`. */
export const adjacent = (x: number, sign: number): number =>
  x + sign * Math.max(Math.abs(x) * Number.EPSILON, Number.MIN_VALUE)

/** A number as people write it: a few digits, with the point anywhere among them. */
function decimal(source: Source, range: NumberRange): Answer | undefined {
  const scale = anyOf(source, [1, 2, 10, 100, 1000])
  const units = anySize(source, Math.min(widthOf(range), 1000) * scale)
  return beside(source, range, Math.round(originOf(range) as number), units / scale)
}

function realEdge(source: Source, range: NumberRange): Answer | undefined {
  const { min, max, specials = [] } = range
  if (specials.length > 0 && source.below(12) < specials.length) return anyOf(source, specials)
  switch (source.below(9)) {
    case 0:
    case 1:
      return anyOf(source, [min, max, originOf(range)])
    case 2:
    case 5:
      return signed(source, range, anyOf(source, [Number.MIN_VALUE, LEAST_NORMAL * source.float(), LEAST_NORMAL]))
    case 3:
      return beside(source, range, anyOf(source, [min, max, originOf(range)]), 1 / power(10, source.int(1, 20)))
    case 4:
      return roundNumber(source, range)
    default:
      return decimal(source, range)
  }
}

/** A value far out in a tail of a distribution, or at a finite end of it. */
function tailValue(source: Source, range: NumberRange, tail: (p: number, upper: boolean) => number): number {
  const upper = source.next() < 0
  const end = upper ? range.max : range.min
  if (Math.abs(end) < Number.MAX_SAFE_INTEGER && source.below(3) === 0) return end
  return tail(1 / power(10, anySize(source, 15) + 1), upper)
}

/** A value at which programs tend to change their ways, or nothing if this try found none. */
export function edgeOf(source: Source, range: Range): Answer | undefined {
  if (range.kind === 'bigint') return wholeEdge(source, range)
  if (range.kind === 'index') {
    const which = source.below(3)
    return which === 0 ? range.min : which === 1 ? range.max : undefined
  }
  if (range.tail === undefined) return range.kind === 'real' ? realEdge(source, range) : wholeEdge(source, range)
  // The bounds of a distribution may be far beyond any value that it would give in the age of the universe.
  const far = tailValue(source, range, range.tail)
  if (source.below(4) > 0) return far
  return anyOf(source, [0, Math.round(far), Math.round(range.tail(source.openFloat(), false))])
}
