// PCG XSL RR 128/64. Each half of the state waits for one product a step, so one stream keeps the multiplier busy.
// biome-ignore-all lint/correctness/noPrecisionLoss: a u64 literal is exact in AssemblyScript
import { OUTPUT, setWord, word } from './layout'
import { setWide, wide } from './wide'

const HALF: usize = 8

const MULTIPLIER_HIGH: u64 = 0x2360ed051fc65da4
const MULTIPLIER_LOW: u64 = 0x4385df649fccf645
const MASK: u64 = 0xffffffff

// WebAssembly has no 128-bit product. So the low half of the state is held as two 32-bit pieces, in the low bits of
// `first` and `second`, and a step takes six products. Joining the pieces between steps would take 1.4 times as long.

function piece(x: u64): u64 {
  return u64(u32(x))
}

function nextFirst(first: u64, increment: u64): u64 {
  return piece(first) * (MULTIPLIER_LOW & MASK) + (increment & MASK)
}

/** Its high bits are the carry. It cannot overflow: the pieces of `MULTIPLIER_LOW` add up to under 0.9 × 2^32. */
function nextSecond(first: u64, second: u64, increment: u64): u64 {
  const rest = piece(first) * (MULTIPLIER_LOW >> 32) + (increment >> 32) + (nextFirst(first, increment) >> 32)
  return piece(second) * (MULTIPLIER_LOW & MASK) + rest
}

/** The next high half, but for the carry. */
function nextHigh(high: u64, first: u64, second: u64, increment: u64): u64 {
  const upper = piece(second) * ((MULTIPLIER_HIGH << 32) + (MULTIPLIER_LOW >> 32))
  return high * MULTIPLIER_LOW + (piece(first) * MULTIPLIER_HIGH + increment + upper)
}

function output(high: u64, first: u64, second: u64): u64 {
  return rotr<u64>(high ^ ((second << 32) | piece(first)), high >> 58)
}

export function generate(count: u32): usize {
  let high = wide(0)
  let first: u64 = word(3)
  let second: u64 = word(2)
  const incrementHigh = wide(4)
  const incrementLow = wide(6)
  const half = word(HALF)
  // The output of the state as it stands comes first. Its high half is still to be used if `half` is 1.
  store<u64>(OUTPUT, output(high, first, second))
  const bytes: usize = 4 * (count - half)
  let at: usize = 0
  // Four steps a turn take a sixth less time.
  for (; at + 32 <= bytes; at += 32) {
    high = nextHigh(high, first, second, incrementHigh) + (nextSecond(first, second, incrementLow) >> 32)
    second = nextSecond(first, second, incrementLow)
    first = nextFirst(first, incrementLow)
    store<u64>(at, output(high, first, second), OUTPUT + 8)

    high = nextHigh(high, first, second, incrementHigh) + (nextSecond(first, second, incrementLow) >> 32)
    second = nextSecond(first, second, incrementLow)
    first = nextFirst(first, incrementLow)
    store<u64>(at, output(high, first, second), OUTPUT + 16)

    high = nextHigh(high, first, second, incrementHigh) + (nextSecond(first, second, incrementLow) >> 32)
    second = nextSecond(first, second, incrementLow)
    first = nextFirst(first, incrementLow)
    store<u64>(at, output(high, first, second), OUTPUT + 24)

    high = nextHigh(high, first, second, incrementHigh) + (nextSecond(first, second, incrementLow) >> 32)
    second = nextSecond(first, second, incrementLow)
    first = nextFirst(first, incrementLow)
    store<u64>(at, output(high, first, second), OUTPUT + 32)
  }
  for (; at < bytes; at += 8) {
    high = nextHigh(high, first, second, incrementHigh) + (nextSecond(first, second, incrementLow) >> 32)
    second = nextSecond(first, second, incrementLow)
    first = nextFirst(first, incrementLow)
    store<u64>(at, output(high, first, second), OUTPUT + 8)
  }
  setWide(0, high)
  setWord(2, u32(second))
  setWord(3, u32(first))
  setWord(HALF, (count + half) & 1)
  return OUTPUT + 8 - 4 * half
}
