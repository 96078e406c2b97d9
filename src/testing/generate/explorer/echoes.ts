import type { Source } from '../../../core/state/source.js'
import { anyOf } from '../../choice/hint.js'
import type { Answer, Range } from '../../choice/range.js'
import { anySign, anySize } from './dice.js'
import { adjacent, beside, holds, widthOf } from './edges.js'

/** A value close to `x`, most often the very next. */
export function nudged(source: Source, range: Range, x: Answer): Answer {
  if (range.kind === 'real' && source.below(3) > 0) {
    const sign = anySign(source)
    return source.next() < 0 ? adjacent(Number(x), sign) : Number(x) * (1 + sign / anySize(source, 1e15))
  }
  return beside(source, range, x, source.below(3) > 0 ? 1 : anySize(source, Math.sqrt(widthOf(range))))
}

/** What arithmetic makes of earlier values: an opposite, a sum, a difference or a multiple. */
function derived(source: Source, x: Answer, other: Answer): Answer {
  const kind = source.below(5)
  if (kind < 2) return -x
  if (kind === 2) return Number(x) * source.int(2, 4)
  return Number(x) + anySign(source) * Number(other)
}

/** One of the `earlier` values again, or a value made of them. Nothing, if that lies outside `range`. */
export function echoOf(source: Source, range: Range, earlier: readonly Answer[]): Answer | undefined {
  const x = source.below(4) === 0 ? earlier[earlier.length - 1] : anyOf(source, earlier)
  const kind = range.kind === 'index' ? 0 : source.below(10)
  const echo = kind < 6 ? x : kind < 8 ? nudged(source, range, x) : derived(source, x, anyOf(source, earlier))
  return holds(range, echo) ? echo : undefined
}
