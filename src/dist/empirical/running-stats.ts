/** 2^-900, 2^300 and 2^200. A unit is a power of two, so changing it rounds nothing that matters. */
const FIRST_UNIT = 1.1830521861667747e-271
const UNIT_STEP = 2.037035976334486e90
const MAX_OFFSET = 1.6069380442589903e60

/**
 * Count, ends, mean and variance of a stream of finite numbers (Welford, "Note on a Method for Calculating Corrected
 * Sums of Squares and Products", 1962). Values are measured from the first, so that a large offset costs no digits,
 * and in a unit that grows with them, so that no square overflows or underflows.
 */
export class RunningStats {
  count = 0
  min = Infinity
  max = -Infinity
  origin = 0
  unit = FIRST_UNIT
  shift = 0
  squares = 0

  add(x: number): void {
    if (this.count++ === 0) this.origin = x
    if (x < this.min) this.min = x
    if (x > this.max) this.max = x
    let offset = (x - this.origin) / this.unit
    if (!(Math.abs(offset) <= MAX_OFFSET)) offset = this.growUnit(x)
    const step = offset - this.shift
    this.shift += step / this.count
    this.squares += step * (offset - this.shift)
  }

  /** Grows the unit until the offset of `x` fits, and returns that offset. */
  growUnit(x: number): number {
    const gap = x - this.origin
    for (;;) {
      const offset = Number.isFinite(gap) ? gap / this.unit : x / this.unit - this.origin / this.unit
      if (Math.abs(offset) <= MAX_OFFSET) return offset
      this.unit *= UNIT_STEP
      this.shift /= UNIT_STEP
      this.squares /= UNIT_STEP * UNIT_STEP
    }
  }

  get mean(): number {
    const { origin, unit, shift } = this
    const mean = Number.isFinite(shift * unit) ? origin + shift * unit : (origin / unit + shift) * unit
    return Math.max(this.min, Math.min(mean, this.max)) + 0
  }

  /** The sample variance, with the divisor count - 1. It is 0 for one value. */
  get variance(): number {
    return this.min < this.max ? (this.squares / (this.count - 1)) * this.unit * this.unit : 0
  }

  /** The root of the sample variance. It is finite, and 0 only if all values are equal. */
  get sd(): number {
    if (!(this.min < this.max)) return 0
    const sd = Math.sqrt(this.squares / (this.count - 1)) * this.unit
    return Math.max(Number.MIN_VALUE, Math.min(sd, Number.MAX_VALUE))
  }
}
