// Philox4x32-10 on groups of four blocks. A group is 4 vectors in memory, and vector i holds word i of each block.
import { storeLanes } from './lanes'
import { OUTPUT, setWord, word } from './layout'

const COUNTER_LOW: usize = 8
const COUNTER_HIGH: usize = 16
const INDEX: usize = 6

const GROUP: usize = 64
// Read from memory, since V8 builds a constant vector anew wherever a loop uses it.
const MULTIPLIERS = memory.data<u32>([0xd2511f53, 0xcd9e8d57])
const WEYL_0: u32 = 0x9e3779b9
const WEYL_1: u32 = 0xbb67ae85

function lowWords(a: v128, b: v128): v128 {
  return v128.shuffle<u32>(a, b, 0, 2, 4, 6)
}

function highWords(a: v128, b: v128): v128 {
  return v128.shuffle<u32>(a, b, 1, 3, 5, 7)
}

/** Writes four counters to each group, and those of the first group start at the state's. */
function writeCounters(end: usize): void {
  const first = i32x4.splat(word(2))
  const zero = i32x4.splat(0)
  let c0 = i32x4.add(first, i32x4(0, 1, 2, 3))
  for (let group = OUTPUT; group < end; group += GROUP) {
    // A true comparison is -1, so subtracting it adds the carry.
    const carry1 = i32x4.lt_u(c0, first)
    const c1 = i32x4.sub(i32x4.splat(word(3)), carry1)
    const carry2 = v128.and(carry1, i32x4.eq(c1, zero))
    const c2 = i32x4.sub(i32x4.splat(word(4)), carry2)
    const carry3 = v128.and(carry2, i32x4.eq(c2, zero))
    v128.store(group, c0)
    v128.store(group, c1, 16)
    v128.store(group, c2, 32)
    v128.store(group, i32x4.sub(i32x4.splat(word(5)), carry3), 48)
    c0 = i32x4.add(c0, i32x4.splat(4))
  }
}

/** One round of every group. Groups are independent, so their multiplications overlap. */
function round(end: usize, key0: v128, key1: v128): void {
  const m0 = v128.load32_splat(MULTIPLIERS)
  const m1 = v128.load32_splat(MULTIPLIERS, 4)
  for (let group = OUTPUT; group < end; group += GROUP) {
    const x0 = v128.load(group)
    const x1 = v128.load(group, 16)
    const x2 = v128.load(group, 32)
    const x3 = v128.load(group, 48)
    const p0 = i64x2.extmul_low_i32x4_u(x0, m0)
    const q0 = i64x2.extmul_high_i32x4_u(x0, m0)
    const p1 = i64x2.extmul_low_i32x4_u(x2, m1)
    const q1 = i64x2.extmul_high_i32x4_u(x2, m1)
    v128.store(group, v128.xor(v128.xor(highWords(p1, q1), x1), key0))
    v128.store(group, lowWords(p1, q1), 16)
    v128.store(group, v128.xor(v128.xor(highWords(p0, q0), x3), key1), 32)
    v128.store(group, lowWords(p0, q0), 48)
  }
}

export function generate(count: u32): usize {
  const index = word(INDEX)
  const position = index + count
  const end = OUTPUT + 4 * position
  writeCounters(end)
  for (let i: u32 = 0; i < 10; i++) round(end, i32x4.splat(word(0) + i * WEYL_0), i32x4.splat(word(1) + i * WEYL_1))
  for (let at = OUTPUT; at < end; at += GROUP) {
    storeLanes(at, 16, v128.load(at), v128.load(at, 16), v128.load(at, 32), v128.load(at, 48))
  }
  const blocks = u64(position >> 2)
  const low = load<u64>(COUNTER_LOW) + blocks
  store<u64>(COUNTER_LOW, low)
  store<u64>(COUNTER_HIGH, load<u64>(COUNTER_HIGH) + u64(low < blocks))
  setWord(INDEX, position & 3)
  return OUTPUT + 4 * index
}
