// A conversion is a function `(at, end, out)`. It reads the words from the address `at` up to `end`, and writes values
// from the address `out` on. It stops before a value that needs the sampler's slow path, or where too few words are left
// for a turn of its loop. It notes how far it has read, and returns how far it has written. It may write a vector too many.
//
// Each repeats the operations of a sampler's `drawFrom` in their order, so that every rounding is the same.
import { PARAMETERS, POSITION, SCRATCH } from '../../vector/layout'

/** Ends a conversion. */
export function stop(at: usize, out: usize): usize {
  store<u32>(POSITION, at)
  return out
}

/** The constant with this index. */
export function parameter(index: usize): f64 {
  return load<f64>(index << 3, PARAMETERS)
}

/** The constant with this index, in both lanes. */
export function parameters(index: usize): v128 {
  return v128.load64_splat(index << 3, PARAMETERS)
}

/** These bits in both lanes. They pass through memory, since V8 builds a constant vector anew wherever a loop uses it. */
export function bits(value: u64): v128 {
  store<u64>(SCRATCH + 64, value)
  return v128.load64_splat(SCRATCH + 64)
}

/** This number in both lanes. */
export function both(value: f64): v128 {
  return bits(reinterpret<u64>(value))
}

/** The bits of 2^n. An integer in the low bits of that double adds itself, times 2^(n - 52), with no conversion. */
export function power(n: i32): u64 {
  return u64(1023 + n) << 52
}

/** 2^n. */
export function twoTo(n: i32): f64 {
  return reinterpret<f64>(power(n))
}

/** A whole number modulo 2^32, if its size is below 2^51. It spares the range checks of a conversion. */
export function wrap(whole: f64): i32 {
  return i32(reinterpret<u64>(whole + 1.5 * twoTo(52)))
}
