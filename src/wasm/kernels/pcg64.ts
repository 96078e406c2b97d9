// PCG XSL RR 128/64. Each half of the state waits for one product a step, so one stream keeps the multiplier busy.
// biome-ignore-all lint/correctness/noPrecisionLoss: a u64 literal is exact in AssemblyScript
import { OUTPUT, setWord, word } from './layout'
import { setWide, wide } from './wide'

const HALF: usize = 8

const MULTIPLIER_HIGH: u64 = 0x2360ed051fc65da4
const MULTIPLIER_LOW: u64 = 0x4385df649fccf645
const MASK: u64 = 0xffffffff

/** The high 64 bits of `a * b + c`, from 32-bit halves. No sum here can overflow. */
function carryOf(a: u64, b: u64, c: u64): u64 {
  const bottom = (a & MASK) * (b & MASK) + (c & MASK)
  const left = (a >> 32) * (b & MASK) + (c >> 32) + (bottom >> 32)
  const right = (a & MASK) * (b >> 32) + (left & MASK)
  return (a >> 32) * (b >> 32) + (left >> 32) + (right >> 32)
}

function output(high: u64, low: u64): u64 {
  return rotr<u64>(high ^ low, high >> 58)
}

export function generate(count: u32): usize {
  let high = wide(0)
  let low = wide(2)
  const incrementHigh = wide(4)
  const incrementLow = wide(6)
  const half = word(HALF)
  // The output of the state as it stands comes first. Its high half is still to be used if `half` is 1.
  store<u64>(OUTPUT, output(high, low))
  const bytes: usize = 4 * (count - half)
  for (let at: usize = 0; at < bytes; at += 8) {
    high = high * MULTIPLIER_LOW + (low * MULTIPLIER_HIGH + incrementHigh + carryOf(low, MULTIPLIER_LOW, incrementLow))
    low = low * MULTIPLIER_LOW + incrementLow
    store<u64>(at, output(high, low), OUTPUT + 8)
  }
  setWide(0, high)
  setWide(2, low)
  setWord(HALF, (count + half) & 1)
  return OUTPUT + 8 - 4 * half
}
