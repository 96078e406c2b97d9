// Values from a ziggurat, two at a time. shared.ts tells what a conversion is.
//
// The table holds the layers' right edges. A point is taken here if it lies under the next layer, which is the first test of
// the slow path too. So this needs no table of limits, and one load gives a layer's edge and the next one's.
import { HEIGHTS, POSITION, POWERS, TABLE } from '../../vector/layout'
import { bits, both, parameter, parameters, power, stop, twoTo } from './shared'

/** All the bits of a double but its sign. */
const SIZE: u64 = u64.MAX_VALUE >> 1

/** Turns the table's widths, which are over 2^53, into edges. */
export function unscale(): void {
  const full = both(twoTo(53))
  for (let at: usize = 0; at < 8 * 1025; at += 16) v128.store(at, f64x2.mul(v128.load(at, TABLE), full), TABLE)
}

/** The two edges for the first word at `at`. */
function layerOf(at: usize): v128 {
  return v128.load((load<u32>(at) & 1023) << 3, TABLE)
}

function firsts(a: v128, b: v128): v128 {
  return v128.shuffle<u64>(a, b, 0, 2)
}

function seconds(a: v128, b: v128): v128 {
  return v128.shuffle<u64>(a, b, 1, 3)
}

/** The integer of `pointOf` over 2^53, from the bits of each first word that `mask` keeps, and from each second word. */
function fractionOf(words: v128, mask: v128, highUnit: v128, lowUnit: v128, units: v128): v128 {
  return f64x2.add(
    f64x2.sub(v128.xor(v128.and(words, mask), highUnit), units),
    v128.or(i64x2.shr_u(words, 32), lowUnit),
  )
}

const HIGH_MASK: u64 = 0xfffffc00
/** 2^21, and a bit that moves a signed word up by 2^31. */
const HIGH_UNIT: u64 = (u64(1023 + 21) << 52) | 0x80000000

/** What `fractionOf` has added to its two parts. */
function sumOfUnits(): v128 {
  return both(twoTo(21) + 1.5)
}

/** `location + scale * x`, where x keeps only the bits in `kept`. */
function scaled(at: usize, end: usize, out: usize, location: v128, scale: v128, kept: v128): usize {
  const mask = bits(HIGH_MASK)
  const highUnit = bits(HIGH_UNIT)
  const lowUnit = bits(power(-1) | 1)
  const units = sumOfUnits()
  const size = bits(SIZE)
  for (; at + 16 <= end; at += 16, out += 16) {
    const a = layerOf(at)
    const b = layerOf(at + 8)
    const x = f64x2.mul(fractionOf(v128.load(at), mask, highUnit, lowUnit, units), firsts(a, b))
    v128.store(out, f64x2.add(location, f64x2.mul(scale, v128.and(x, kept))))
    const taken = i64x2.bitmask(f64x2.lt(v128.and(x, size), seconds(a, b)))
    if (taken !== 3) return stop(at + 8 * (taken & 1), out + 8 * (taken & 1))
  }
  return stop(at, out)
}

const STEPS_PER_UNIT = 92.33248261689366
const STEP_HIGH = 0.010830424696223417
const STEP_LOW = 2.572804622327669e-14

/** `exp`, for an x below 708 in size. */
function exp(x: f64): f64 {
  const rounded = x * STEPS_PER_UNIT + 1.5 * twoTo(52)
  const k = rounded - 1.5 * twoTo(52)
  const r = x - k * STEP_HIGH - k * STEP_LOW
  const r2 = r * r
  const series = r + r2 * (1.0 / 2 + r * (1.0 / 6) + r2 * (1.0 / 24 + r * (1.0 / 120) + r2 * (1.0 / 720)))
  const whole = i32(reinterpret<u64>(rounded))
  const t = load<f64>((whole & 63) << 4, POWERS)
  return (t + t * (series + load<f64>((whole & 63) << 4, POWERS + 8))) * twoTo(whole >> 6)
}

/**
 * The normal or the exponential. Its constants are the location, the scale, and 1 for the exponential. It also tests a
 * point in a layer's wedge, as `drawSlowly` does, and so stops only for the tail.
 */
export function symmetric(at: usize, end: usize, out: usize): usize {
  const isExponential = parameter(2) === 1
  while (true) {
    out = scaled(at, end, out, parameters(0), parameters(1), bits(isExponential ? SIZE : u64.MAX_VALUE))
    at = load<u32>(POSITION)
    const row = (load<u32>(at) & 1023) << 3
    if (at + 16 > end || row === 0) return out
    const point = (i64(load<i32>(at) >> 10) << 32) | i64(load<u32>(at, 4) | 1)
    const x = f64(point) * twoTo(-53) * load<f64>(row, TABLE)
    const u = f64(load<u32>(at, 8) >> 5) * twoTo(-27) + f64(load<u32>(at, 12) >> 6) * twoTo(-53)
    const floor = load<f64>(row, HEIGHTS)
    const isUnder = floor + u * (load<f64>(row, HEIGHTS + 8) - floor) < exp(isExponential ? -abs(x) : -0.5 * x * x)
    store<f64>(out, parameter(0) + parameter(1) * (isExponential ? abs(x) : x))
    out += usize(isUnder) << 3
    at += 16
  }
}

/** `LogNormal.valueAt` with `expSum`, for exponents below 708 in size. Its constants are mu and sigma. */
export function logNormal(at: usize, end: usize, out: usize): usize {
  const last = scaled(at, end, out, both(0), parameters(1), bits(u64.MAX_VALUE))
  const mu = parameters(0)
  const stepsPerUnit = both(STEPS_PER_UNIT)
  const stepHigh = both(STEP_HIGH)
  const stepLow = both(STEP_LOW)
  const rounder = both(1.5 * twoTo(52))
  const c2 = both(1.0 / 2)
  const c3 = both(1.0 / 6)
  const c4 = both(1.0 / 24)
  const c5 = both(1.0 / 120)
  const c6 = both(1.0 / 720)
  for (; out < last; out += 16) {
    const offset = v128.load(out)
    const sum = f64x2.add(mu, offset)
    const fromOffset = f64x2.sub(sum, mu)
    const error = f64x2.add(f64x2.sub(mu, f64x2.sub(sum, fromOffset)), f64x2.sub(offset, fromOffset))
    // The low bits of this double are those of the integer k.
    const rounded = f64x2.add(f64x2.mul(f64x2.add(sum, error), stepsPerUnit), rounder)
    const k = f64x2.sub(rounded, rounder)
    const r = f64x2.add(f64x2.sub(sum, f64x2.mul(k, stepHigh)), f64x2.sub(error, f64x2.mul(k, stepLow)))
    const r2 = f64x2.mul(r, r)
    const late = f64x2.add(f64x2.add(c4, f64x2.mul(r, c5)), f64x2.mul(r2, c6))
    const series = f64x2.add(r, f64x2.mul(r2, f64x2.add(f64x2.add(c2, f64x2.mul(r, c3)), f64x2.mul(r2, late))))
    const a = v128.load((i32x4.extract_lane(rounded, 0) & 63) << 4, POWERS)
    const b = v128.load((i32x4.extract_lane(rounded, 2) & 63) << 4, POWERS)
    const t = firsts(a, b)
    const value = f64x2.add(t, f64x2.mul(t, f64x2.add(series, seconds(a, b))))
    v128.store(out, i64x2.add(value, i64x2.shl(i64x2.shr_u(rounded, 6), 52)))
  }
  return last
}

/** `marsagliaTsang` times `scale` in each lane, where its squeeze accepts the first attempt. */
function gammas(at: usize, end: usize, out: usize, d: v128, c: v128, scale: v128): usize {
  const mask = bits(HIGH_MASK)
  const highUnit = bits(HIGH_UNIT)
  const lowUnit = bits(power(-1) | 129)
  const units = sumOfUnits()
  const size = bits(SIZE)
  const byteMask = bits(0xff00000000)
  const byteUnit = bits(power(20))
  const one = both(1)
  const base = both(192)
  const slope = both(38.4)
  for (; at + 16 <= end; at += 16, out += 16) {
    const a = layerOf(at)
    const b = layerOf(at + 8)
    const words = v128.load(at)
    const z = f64x2.mul(fractionOf(v128.andnot(words, byteMask), mask, highUnit, lowUnit, units), firsts(a, b))
    const t = f64x2.mul(c, z)
    const square = f64x2.mul(t, t)
    const root = f64x2.add(t, one)
    v128.store(out, f64x2.mul(scale, f64x2.mul(f64x2.mul(d, root), f64x2.mul(root, root))))
    const byte = f64x2.sub(v128.or(v128.and(words, byteMask), byteUnit), byteUnit)
    const bound = f64x2.mul(f64x2.mul(f64x2.mul(d, square), square), f64x2.add(base, f64x2.mul(slope, t)))
    const isInside = f64x2.lt(v128.and(z, size), seconds(a, b))
    const taken = i64x2.bitmask(v128.and(isInside, f64x2.gt(f64x2.mul(byte, root), bound)))
    if (taken !== 3) return stop(at + 8 * (taken & 1), out + 8 * (taken & 1))
  }
  return stop(at, out)
}

/** Its constants are d, c and the scale, which is too small for a value to overflow. */
export function gamma(at: usize, end: usize, out: usize): usize {
  return gammas(at, end, out, parameters(0), parameters(1), parameters(2))
}

/** A lane for each of the two gamma values. Its constants are the two d and the two c. */
export function beta(at: usize, end: usize, out: usize): usize {
  const d = f64x2(parameter(0), parameter(1))
  const size = (gammas(at, end, out, d, f64x2(parameter(2), parameter(3)), both(1)) - out) & ~15
  for (let i: usize = 0; i < size; i += 16) {
    const x = load<f64>(out + i)
    const y = load<f64>(out + i, 8)
    store<f64>(out + (i >> 1), x > 1024 * y ? 1 - y / (x + y) : x / (x + y))
  }
  return stop(at + size, out + (size >> 1))
}

/** NumPy's normal. Its constants are the location and the scale, and its table has each layer's width and limit. */
export function numpyNormal(at: usize, end: usize, out: usize): usize {
  const location = parameters(0)
  const scale = parameters(1)
  const mask = bits(0xfffffffffffff)
  const unit = bits(power(52))
  const sign = bits(~SIZE)
  for (; at + 16 <= end; at += 16, out += 16) {
    const a = v128.load(usize(load<u8>(at)) << 4, TABLE)
    const b = v128.load(usize(load<u8>(at, 8)) << 4, TABLE)
    const outputs = v128.load(at)
    const size = f64x2.sub(v128.or(v128.and(i64x2.shr_u(outputs, 9), mask), unit), unit)
    const x = v128.xor(f64x2.mul(size, firsts(a, b)), v128.and(i64x2.shl(outputs, 55), sign))
    v128.store(out, f64x2.add(location, f64x2.mul(scale, x)))
    const taken = i64x2.bitmask(f64x2.lt(size, seconds(a, b)))
    if (taken !== 3) return stop(at + 8 * (taken & 1), out + 8 * (taken & 1))
  }
  return stop(at, out)
}
