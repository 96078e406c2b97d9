// Floats, bounded integers and weighted indices. shared.ts tells what a conversion is.
import { TABLE } from '../../vector/layout'
import { bits, both, parameter, parameters, power, stop, twoTo, wrap } from './shared'

const HIGH_MASK: u64 = 0xffffffe0

/** `floatOf` in each lane. The other arguments are `HIGH_MASK`, 2^20, 1/2, and the sum of those two. */
function floats(words: v128, mask: v128, highUnit: v128, lowUnit: v128, units: v128): v128 {
  const high = v128.or(v128.and(words, mask), highUnit)
  return f64x2.add(f64x2.sub(high, units), v128.or(i64x2.shr_u(words, 38), lowUnit))
}

/** `float`. */
export function float(at: usize, end: usize, out: usize): usize {
  const mask = bits(HIGH_MASK)
  const highUnit = bits(power(20))
  const lowUnit = bits(power(-1))
  const units = f64x2.add(highUnit, lowUnit)
  for (; at + 64 <= end; at += 64, out += 64) {
    v128.store(out, floats(v128.load(at), mask, highUnit, lowUnit, units))
    v128.store(out, floats(v128.load(at, 16), mask, highUnit, lowUnit, units), 16)
    v128.store(out, floats(v128.load(at, 32), mask, highUnit, lowUnit, units), 32)
    v128.store(out, floats(v128.load(at, 48), mask, highUnit, lowUnit, units), 48)
  }
  return stop(at, out)
}

/** `drawBetween`. Its constants are min, max - min and max. */
export function between(at: usize, end: usize, out: usize): usize {
  const min = parameters(0)
  const width = parameters(1)
  const max = parameters(2)
  const mask = bits(HIGH_MASK)
  const highUnit = bits(power(20))
  const lowUnit = bits(power(-1))
  const units = both(twoTo(20) + 0.5)
  for (; at + 16 <= end; at += 16, out += 16) {
    const u = floats(v128.load(at), mask, highUnit, lowUnit, units)
    const value = f64x2.add(min, f64x2.mul(u, width))
    if (i64x2.bitmask(f64x2.lt(value, max)) !== 3) break
    v128.store(out, value)
  }
  return stop(at, out)
}

/** NumPy's `uniform`. Its constants are the low end and the width. */
export function numpyUniform(at: usize, end: usize, out: usize): usize {
  const location = parameters(0)
  const scale = parameters(1)
  const mask = bits(0x1fffff)
  const highUnit = bits(power(20))
  const lowUnit = bits(power(-1))
  const units = both(twoTo(20) + 0.5)
  for (; at + 16 <= end; at += 16, out += 16) {
    const outputs = v128.load(at)
    const high = v128.or(i64x2.shr_u(outputs, 32), highUnit)
    const u = f64x2.add(f64x2.sub(high, units), v128.or(v128.and(i64x2.shr_u(outputs, 11), mask), lowUnit))
    v128.store(out, f64x2.add(location, f64x2.mul(scale, u)))
  }
  return stop(at, out)
}

/** `float32`, as doubles. */
export function float32(at: usize, end: usize, out: usize): usize {
  const step = both(twoTo(-24))
  for (; at + 8 <= end; at += 8, out += 16) {
    v128.store(out, f64x2.mul(f64x2.convert_low_i32x4_s(i32x4.shr_u(v128.load64_zero(at), 8)), step))
  }
  return stop(at, out)
}

/** `Source.int` for int32s. Its constants are min, the count, below 2^32, and 2^32 mod count. It skips unfair words. */
export function int(at: usize, end: usize, out: usize): usize {
  const min = wrap(parameter(0))
  const count = u32(wrap(parameter(1)))
  const unfair = u32(wrap(parameter(2)))
  const mins = i32x4.splat(min)
  const counts = i32x4.splat(count)
  const unfairs = i32x4.splat(unfair)
  // Where unfair words are common, the test for four at once would be mispredicted.
  if (unfair < 1 << 26) {
    for (; at + 16 <= end; at += 16, out += 16) {
      const words = v128.load(at)
      const first = i64x2.extmul_low_i32x4_u(words, counts)
      const second = i64x2.extmul_high_i32x4_u(words, counts)
      if (i32x4.bitmask(i32x4.ge_u(v128.shuffle<u32>(first, second, 0, 2, 4, 6), unfairs)) !== 15) break
      v128.store(out, i32x4.add(v128.shuffle<u32>(first, second, 1, 3, 5, 7), mins))
    }
  }
  for (; at < end; at += 4) {
    const product = u64(load<u32>(at)) * count
    store<i32>(out, min + i32(product >> 32))
    out += usize(u32(product) >= unfair) << 2
  }
  return stop(at, out)
}

/** `int` as doubles, for any min and a count up to 2^32. */
export function wideInt(at: usize, end: usize, out: usize): usize {
  const min = parameter(0)
  const count = u64(parameter(1))
  const unfair = u32(wrap(parameter(2)))
  for (; at < end; at += 4) {
    const product = u64(load<u32>(at)) * count
    store<f64>(out, min + f64(i64(product >> 32)))
    out += usize(u32(product) >= unfair) << 3
  }
  return stop(at, out)
}

/** `drawAlias`. Its constants are the number of columns, and 2^32 mod that. */
export function alias(at: usize, end: usize, out: usize): usize {
  const columns = u64(parameter(0))
  const unfair = u32(parameter(1))
  for (; at + 8 <= end; at += 8, out += 4) {
    const product = u64(load<u32>(at)) * columns
    const column = u32(product >> 32)
    const gap = load<f64>(column << 4, TABLE) - f64(load<u32>(at, 4))
    if (u32(product) < unfair || gap * (1 - gap) > 0) break
    const other = wrap(load<f64>(column << 4, TABLE + 8))
    // A mask, since a branch here cannot be predicted.
    store<u32>(out, other ^ ((other ^ column) & -i32(gap > 0)))
  }
  return stop(at, out)
}
