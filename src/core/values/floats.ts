import { checkFinite } from '../../check/arguments.js'
import { refuseRange } from '../../check/errors.js'
import { type Choices, rangeBelow } from '../random/choices.js'
import { type Fillable, Random } from '../random/random.js'
import type { Recipe } from '../random/recipe.js'
import { numberSampler } from '../random/sampler.js'
import { takeWord } from '../state/registers.js'
import { floatOf, type Source } from '../state/source.js'

/** 2^-53, and the greatest double below 1. */
const STEP = 1.1102230246251565e-16
const LAST = 0.9999999999999999

class Float extends Random<number> {
  /** For deep equality, which may not look at the class. */
  readonly name = 'float'

  drawFrom(source: Source): number {
    return source.float()
  }

  override fillRun(source: Source, target: Fillable<unknown>, start: number, end: number): number {
    const local = { s0: source.s0, s1: source.s1, s2: source.s2, s3: source.s3 }
    for (let i = start; i < end; i++) target[i] = floatOf(takeWord(local), takeWord(local))
    source.setWords(local.s0, local.s1, local.s2, local.s3)
    return end
  }
}

/** A number in [0, 1) with 53 random bits. */
export const float: Random<number> = /* @__PURE__ */ new Float()

/** A number in [0, 1) with 24 random bits, which a `Float32Array` holds exactly. */
export const float32: Random<number> = /* @__PURE__ */ numberSampler(
  { kind: 'real', min: 0, max: 0.9999999403953552, step: 0.000000059604644775390625 },
  (source) => (source.next() >>> 8) / 16777216,
)

/** A number in (0, 1), never 0 or 1, so that its logarithm is finite. */
export const openFloat: Random<number> = /* @__PURE__ */ numberSampler(
  { kind: 'real', min: STEP, max: LAST, step: STEP },
  (source) => source.openFloat(),
)

/** A number in (-1, 1), symmetric about 0 and never 0. */
export const signedFloat: Random<number> = /* @__PURE__ */ numberSampler(
  { kind: 'real', min: -0.9999999999999999, max: LAST, step: STEP, fit: (x) => x || STEP },
  (source) => 2 * source.float() - 1 + STEP,
)

/** Refuses bounds that are not finite, or that leave nothing in [min, max). */
export function checkFloatBounds(fn: string, min: number, max: number): void {
  if (checkFinite(fn, 'min', min) >= checkFinite(fn, 'max', max)) refuseRange(fn, 'max', `above min (${min})`, max)
}

/** Draws from [min, max). A value that rounds up to `max` is drawn again. */
export const drawBetween = (source: Source, min: number, max: number): number => {
  const u = source.float()
  const value = min + u * (max - min)
  return value < max ? value : settleBetween(source, min, max, u)
}

/** The rare cases: a width that overflows, and a value that rounds up. */
function settleBetween(source: Source, min: number, max: number, first: number): number {
  const width = max - min
  for (let u = first; ; u = source.float()) {
    const value = width < Infinity ? min + u * width : 2 * (min / 2 + u * (max / 2 - min / 2))
    if (value < max) return value
  }
}

class FloatBetween extends Random<number> {
  /** For deep equality, which may not look at the class. */
  readonly name = 'floatBetween'

  constructor(
    readonly min: number,
    readonly max: number,
  ) {
    super()
  }

  drawFrom(source: Source): number {
    return drawBetween(source, this.min, this.max)
  }

  override recipe(): Recipe {
    return { kind: 'between', min: this.min, max: this.max }
  }

  override choose(choices: Choices): number {
    return choices.number(rangeBelow(this.min, this.max), (source) => this.drawFrom(source))
  }
}

/** A number in [min, max), for any finite bounds with `min` below `max`. */
export function floatBetween(min: number, max: number): Random<number> {
  checkFloatBounds('floatBetween', min, max)
  return new FloatBetween(min, max)
}
