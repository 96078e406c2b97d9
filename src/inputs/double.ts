import { checkNames, checkNumber } from '../check/arguments.js'
import { refuseRange, refuseType } from '../check/errors.js'
import type { Choices, NumberRange } from '../core/random/choices.js'
import { Random } from '../core/random/random.js'
import type { Source } from '../core/state/source.js'
import { drawBetween } from '../core/values/floats.js'
import { anyOf } from '../testing/choice/hint.js'

/** The options of `double`. The bounds are both included, and -0 counts as below 0. */
export interface DoubleOptions {
  /** -Infinity by default. */
  readonly min?: number
  /** Infinity by default. */
  readonly max?: number
  /** Whether NaN may be drawn. By default it may if neither bound is given. */
  readonly nan?: boolean
}

/** The half-width of the range of everyday numbers. */
const EVERYDAY = 1000

const view = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8))
const isNegative = (x: number): boolean => x < 0 || Object.is(x, -0)
const inOrder = (a: number, b: number): boolean => a < b || (a === b && (isNegative(a) || !isNegative(b)))

/** The high word of `x`, as a whole number that is in the order of the doubles. */
function highRank(x: number): number {
  view.setFloat64(0, x)
  const high = view.getInt32(0)
  return high < 0 ? high ^ 0x7fffffff : high
}

/** It is its own range for property tests, which keep the range of every choice. */
class Double extends Random<number> implements NumberRange {
  readonly kind = 'real'
  /** Those of the bounds, the zeros and NaN that may be drawn. */
  readonly edges: readonly number[]
  /** Those of NaN, the infinities and -0 that may be drawn. */
  readonly specials: readonly number[]

  constructor(
    readonly min: number,
    readonly max: number,
    readonly nan: boolean,
  ) {
    super()
    this.edges = [min, max, 0, -0, Number.NaN].filter((x) => this.has(x))
    this.specials = [Number.NaN, Infinity, -Infinity, -0].filter((x) => this.has(x))
  }

  has(x: number): boolean {
    return Number.isNaN(x) ? this.nan : inOrder(this.min, x) && inOrder(x, this.max)
  }

  drawFrom(source: Source): number {
    const kind = source.below(16)
    if (kind === 15) return anyOf(source, this.edges)
    if (kind >= 9) return this.drawBits(source)
    const x = this.drawEvenly(source)
    return kind < 3 && this.has(Math.round(x)) ? Math.round(x) : x
  }

  /** Evenly between finite bounds. An infinite one stands in for a number near zero or near the other bound. */
  drawEvenly(source: Source): number {
    const { min, max } = this
    const low = min > -Number.MAX_VALUE ? min : Math.min(2 * max, 0) - EVERYDAY
    const high = max < Number.MAX_VALUE ? max : Math.max(2 * min, 0) + EVERYDAY
    if (!(low < high && Number.isFinite(low) && Number.isFinite(high))) return this.drawBits(source)
    return this.fit(drawBetween(source, low, high))
  }

  /** Evenly among the doubles, so that each order of magnitude is as likely as the next. */
  drawBits(source: Source): number {
    const rank = source.int(highRank(this.min), highRank(this.max))
    const low = source.next()
    view.setInt32(0, rank < 0 ? rank ^ 0x7fffffff : rank)
    view.setInt32(4, low)
    const x = view.getFloat64(0)
    return this.fit(Number.isNaN(x) ? rank * Infinity : x)
  }

  fit(x: number): number {
    return Math.min(Math.max(x, this.min), this.max)
  }

  override choose(choices: Choices): number {
    return choices.number(this, (source) => this.drawFrom(source))
  }
}

/**
 * Any double from `min` to `max`: a mix of whole numbers, everyday fractions, every order of magnitude, and now and then
 * a bound, a zero or NaN. For an even spread use `floatBetween`.
 * @example
 * const finite = double({ min: -Number.MAX_VALUE, max: Number.MAX_VALUE })
 */
export function double(options: DoubleOptions = {}): Random<number> {
  checkNames('double', options, ['min', 'max', 'nan'])
  const { min = -Infinity, max = Infinity, nan = options.min === undefined && options.max === undefined } = options
  if (!inOrder(checkNumber('double', 'min', min), checkNumber('double', 'max', max))) {
    refuseRange('double', 'max', `at least min (${min})${min === max ? ', and -0 is below 0' : ''}`, max)
  }
  if (typeof nan !== 'boolean') refuseType('double', 'nan', 'a boolean', nan)
  return new Double(min, max, nan)
}
