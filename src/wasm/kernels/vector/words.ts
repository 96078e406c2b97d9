// The default algorithm's one stream in four lanes, and the casts to a target's type.
//
// A step of xoshiro128++ is linear over GF(2), so the state a quarter of a batch later is the XOR of 32 entries of a
// table, one for each four bits of the state. Three such jumps start the lanes, and the last lane ends the batch.
import { BATCH, CAST, JUMPS, SCRATCH, STATE, WORDS } from '../../vector/layout'
import { storeLanes } from '../lanes'
import { bits } from './shared'

/** The bytes of words that each lane makes. */
const LANE: usize = BATCH

function rotate(x: v128, count: i32): v128 {
  return v128.or(i32x4.shl(x, count), i32x4.shr_u(x, 32 - count))
}

/** `factor` is 2^7. The shifts are what limits a step, so one of them is a product. */
function output(s0: v128, s3: v128, factor: v128): v128 {
  const sum = i32x4.add(s0, s3)
  return i32x4.add(v128.or(i32x4.mul(sum, factor), i32x4.shr_u(sum, 25)), s0)
}

/** Moves the four states in `SCRATCH` on by a quarter of a batch, and writes the words of each in a row. */
function runLanes(): void {
  storeLanes(SCRATCH, 16, v128.load(SCRATCH), v128.load(SCRATCH, 16), v128.load(SCRATCH, 32), v128.load(SCRATCH, 48))
  let s0 = v128.load(SCRATCH)
  let s1 = v128.load(SCRATCH, 16)
  let s2 = v128.load(SCRATCH, 32)
  let s3 = v128.load(SCRATCH, 48)
  const factor = bits(0x8000000080)
  for (let at: usize = WORDS; at < LANE + WORDS; at += 16) {
    // Four steps, spelt out: a function could not change the state's four variables.
    const a = output(s0, s3, factor)
    let shifted = i32x4.shl(s1, 9)
    s2 = v128.xor(s2, s0)
    s3 = v128.xor(s3, s1)
    s1 = v128.xor(s1, s2)
    s0 = v128.xor(s0, s3)
    s2 = v128.xor(s2, shifted)
    s3 = rotate(s3, 11)

    const b = output(s0, s3, factor)
    shifted = i32x4.shl(s1, 9)
    s2 = v128.xor(s2, s0)
    s3 = v128.xor(s3, s1)
    s1 = v128.xor(s1, s2)
    s0 = v128.xor(s0, s3)
    s2 = v128.xor(s2, shifted)
    s3 = rotate(s3, 11)

    const c = output(s0, s3, factor)
    shifted = i32x4.shl(s1, 9)
    s2 = v128.xor(s2, s0)
    s3 = v128.xor(s3, s1)
    s1 = v128.xor(s1, s2)
    s0 = v128.xor(s0, s3)
    s2 = v128.xor(s2, shifted)
    s3 = rotate(s3, 11)

    const d = output(s0, s3, factor)
    shifted = i32x4.shl(s1, 9)
    s2 = v128.xor(s2, s0)
    s3 = v128.xor(s3, s1)
    s1 = v128.xor(s1, s2)
    s0 = v128.xor(s0, s3)
    s2 = v128.xor(s2, shifted)
    s3 = rotate(s3, 11)

    storeLanes(at, LANE, a, b, c, d)
  }
  storeLanes(SCRATCH, 16, s0, s1, s2, s3)
}

/** Fills the table of the jump. Row i has 16 states: the jumps of those whose only bits are 4i to 4i + 3. */
export function prepare(): void {
  for (let i: usize = 0; i < 32; i++) {
    memory.fill(SCRATCH, 0, 64)
    for (let bit: usize = 0; bit < 4; bit++) store<u8>(16 * bit + (i >> 1), u32(1) << u32(4 * (i & 1) + bit), SCRATCH)
    runLanes()
    const row = usize(JUMPS) + 256 * i
    for (let entry: usize = 1; entry < 16; entry++) {
      const rest = v128.load(row + 16 * (entry & (entry - 1)))
      v128.store(row + 16 * entry, v128.xor(rest, v128.load(16 * ctz(entry), SCRATCH)))
    }
  }
}

/** Makes a whole batch, once `prepare` has run. */
export function batch(): void {
  v128.store(SCRATCH, v128.load(STATE))
  for (let lane: usize = SCRATCH; lane < usize(SCRATCH + 48); lane += 16) {
    let sum = i32x4.splat(0)
    for (let i: usize = 0; i < 16; i++) {
      const byte: usize = load<u8>(lane + i)
      const low = v128.load((i << 9) + ((byte & 15) << 4), JUMPS)
      sum = v128.xor(sum, v128.xor(low, v128.load((i << 9) + (byte & 240), JUMPS + 256)))
    }
    v128.store(lane, sum, 16)
  }
  runLanes()
  v128.store(STATE, v128.load(SCRATCH, 48))
}

/** Makes fewer words than a batch, one by one. */
export function some(count: usize): void {
  let s0 = load<u32>(STATE)
  let s1 = load<u32>(STATE, 4)
  let s2 = load<u32>(STATE, 8)
  let s3 = load<u32>(STATE, 12)
  for (let at: usize = 0; at < 4 * count; at += 4) {
    store<u32>(at, rotl<u32>(s0 + s3, 7) + s0, WORDS)
    const shifted = s1 << 9
    s2 ^= s0
    s3 ^= s1
    s1 ^= s2
    s0 ^= s3
    s2 ^= shifted
    s3 = rotl<u32>(s3, 11)
  }
  store<u32>(STATE, s0)
  store<u32>(STATE, s1, 4)
  store<u32>(STATE, s2, 8)
  store<u32>(STATE, s3, 12)
}

// Each cast reads `count` values at `from`, and writes them to `CAST`.

export function intsToDoubles(from: usize, count: usize): void {
  for (let i: usize = 0; i < 4 * count; i += 16) {
    v128.store(2 * i, f64x2.convert_low_i32x4_s(v128.load64_zero(from + i)), CAST)
    v128.store(2 * i, f64x2.convert_low_i32x4_s(v128.load64_zero(from + i, 8)), CAST + 16)
  }
}

export function intsToFloats(from: usize, count: usize): void {
  for (let i: usize = 0; i < 4 * count; i += 16) v128.store(i, f32x4.convert_i32x4_s(v128.load(from + i)), CAST)
}

export function doublesToFloats(from: usize, count: usize): void {
  for (let i: usize = 0; i < 4 * count; i += 8) {
    v128.store64_lane(i, f32x4.demote_f64x2_zero(v128.load(from + 2 * i)), 0, CAST)
  }
}

function shortsAt(at: usize, mask: v128): v128 {
  return i16x8.narrow_i32x4_u(v128.and(v128.load(at), mask), v128.and(v128.load(at, 16), mask))
}

export function intsToShorts(from: usize, count: usize): void {
  const mask = bits(0x0000ffff0000ffff)
  for (let i: usize = 0; i < 2 * count; i += 16) v128.store(i, shortsAt(from + 2 * i, mask), CAST)
}

export function intsToBytes(from: usize, count: usize): void {
  const mask = bits(0x000000ff000000ff)
  for (let i: usize = 0; i < count; i += 16) {
    v128.store(i, i8x16.narrow_i16x8_u(shortsAt(from + 4 * i, mask), shortsAt(from + 4 * i + 32, mask)), CAST)
  }
}
