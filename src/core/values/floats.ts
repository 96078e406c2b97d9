import { checkFinite } from '../../check/arguments.js'
import { refuseRange } from '../../check/errors.js'
import { type Choices, type NumberRange, rangeBelow } from '../random/choices.js'
import { Random, type Runs } from '../random/random.js'
import { type CoreRecipe, recipeSampler } from '../random/recipe.js'
import { numberSampler } from '../random/sampler.js'
import { floatOf, type Source } from '../state/source.js'

/** 2^-53, and the greatest double below 1. */
const STEP = 1.1102230246251565e-16
const LAST = 0.9999999999999999

const FLOAT_RUNS: Runs = {
  fillRun(source, target, start, end) {
    let s0 = source.s0 | 0
    let s1 = source.s1 | 0
    let s2 = source.s2 | 0
    let s3 = source.s3 | 0
    for (let i = start | 0, last = end | 0; i < last; i++) {
      let sum = (s0 + s3) | 0
      const high = (((sum << 7) | (sum >>> 25)) + s0) | 0
      let shifted = s1 << 9
      s2 ^= s0
      s3 ^= s1
      s1 ^= s2
      s0 ^= s3
      s2 ^= shifted
      s3 = (s3 << 11) | (s3 >>> 21)
      sum = (s0 + s3) | 0
      const low = (((sum << 7) | (sum >>> 25)) + s0) | 0
      shifted = s1 << 9
      s2 ^= s0
      s3 ^= s1
      s1 ^= s2
      s0 ^= s3
      s2 ^= shifted
      s3 = (s3 << 11) | (s3 >>> 21)
      target[i] = floatOf(high, low)
    }
    source.setWords(s0, s1, s2, s3)
    return end
  },
  fillBlock(open, target, start, end) {
    const block = open.block
    const last = Math.min(end, start + ((open.end - open.position) >> 1))
    let at = open.position
    for (let i = start; i < last; i++, at += 2) target[i] = floatOf(block[at], block[at + 1])
    open.position = at
    return last
  },
}

class Float extends Random<number> {
  /** For deep equality, which may not look at the class. */
  readonly name = 'float'

  drawFrom(source: Source): number {
    return source.float()
  }

  override runs(): Runs {
    return FLOAT_RUNS
  }

  override recipe(): CoreRecipe {
    return { kind: 'float' }
  }
}

/** A number in [0, 1) with 53 random bits. */
export const float: Random<number> = /* @__PURE__ */ new Float()

const FLOAT32_RANGE: NumberRange = { kind: 'real', min: 0, max: 0.9999999403953552, step: 0.000000059604644775390625 }

const drawFloat32 = (source: Source): number => (source.next() >>> 8) / 16777216

/** A number in [0, 1) with 24 random bits, which a `Float32Array` holds exactly. */
export const float32: Random<number> = /* @__PURE__ */ recipeSampler(
  drawFloat32,
  (): CoreRecipe => ({ kind: 'float32' }),
  (choices) => choices.number(FLOAT32_RANGE, drawFloat32),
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
export const drawBetween = (source: Source, min: number, max: number): number =>
  placeBetween(source, min, max, source.float())

/**
 * `drawBetween`, given its first float. A caller that spells out `Source.float` stays within the four calls that
 * JavaScriptCore inlines. It may do so only where there is no reader, as a recording source has a `float` of its own.
 */
export const placeBetween = (source: Source, min: number, max: number, u: number): number => {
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
    const u = source.reader === null ? floatOf(source.next(), source.next()) : source.float()
    return placeBetween(source, this.min, this.max, u)
  }

  override recipe(): CoreRecipe {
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
