// ChaCha20 on groups of four blocks. A group is 16 vectors in memory, and vector i holds word i of each block.
import { storeLanes } from './lanes'
import { OUTPUT, SCRATCH, setWord, word } from './layout'

const COUNTER: usize = 32
const INDEX: usize = 10

const GROUP: usize = 256
/** Groups take each round in turn, because four quarter rounds are too few to keep the vector units busy. */
const BATCH: usize = 4 * GROUP
/** The distance from a group to the copy of its input. */
const INPUT: usize = BATCH

function rotate(x: v128, bits: i32): v128 {
  return v128.or(i32x4.shl(x, bits), i32x4.shr_u(x, 32 - bits))
}

// Rotations by whole bytes are shuffles, which makes the kernel half again as fast in JavaScriptCore.
function rotate16(x: v128): v128 {
  return v128.shuffle<u16>(x, x, 1, 0, 3, 2, 5, 4, 7, 6)
}

// Read from memory, since V8 builds a constant vector anew wherever a loop uses it.
const ROTATED_BYTES = memory.data<u8>([3, 0, 1, 2, 7, 4, 5, 6, 11, 8, 9, 10, 15, 12, 13, 14], 16)

function rotate8(x: v128): v128 {
  return i8x16.swizzle(x, v128.load(ROTATED_BYTES))
}

function quarterRound(group: usize, i: usize, j: usize, k: usize, l: usize): void {
  let a = v128.load(group + 16 * i)
  let b = v128.load(group + 16 * j)
  let c = v128.load(group + 16 * k)
  let d = v128.load(group + 16 * l)
  a = i32x4.add(a, b)
  d = rotate16(v128.xor(d, a))
  c = i32x4.add(c, d)
  b = rotate(v128.xor(b, c), 12)
  a = i32x4.add(a, b)
  d = rotate8(v128.xor(d, a))
  c = i32x4.add(c, d)
  b = rotate(v128.xor(b, c), 7)
  v128.store(group + 16 * i, a)
  v128.store(group + 16 * j, b)
  v128.store(group + 16 * k, c)
  v128.store(group + 16 * l, d)
}

function setInput(group: usize, i: usize, value: v128): void {
  v128.store(group + 16 * i, value)
  v128.store(group + 16 * i, value, INPUT)
}

function begin(group: usize, counter: u64): void {
  // "expand 32-byte k"
  setInput(group, 0, i32x4.splat(0x61707865))
  setInput(group, 1, i32x4.splat(0x3320646e))
  setInput(group, 2, i32x4.splat(0x79622d32))
  setInput(group, 3, i32x4.splat(0x6b206574))
  for (let i: usize = 0; i < 8; i++) setInput(group, 4 + i, i32x4.splat(word(i)))
  const first = i64x2.add(i64x2.splat(counter), i64x2(0, 1))
  const second = i64x2.add(i64x2.splat(counter), i64x2(2, 3))
  setInput(group, 12, v128.shuffle<u32>(first, second, 0, 2, 4, 6))
  setInput(group, 13, v128.shuffle<u32>(first, second, 1, 3, 5, 7))
  setInput(group, 14, i32x4.splat(0))
  setInput(group, 15, i32x4.splat(0))
}

function plusInput(at: usize): v128 {
  return i32x4.add(v128.load(at), v128.load(at, INPUT))
}

function finish(group: usize, out: usize): void {
  for (let row: usize = 0; row < 4; row++) {
    const at = group + 64 * row
    storeLanes(out + 16 * row, 64, plusInput(at), plusInput(at + 16), plusInput(at + 32), plusInput(at + 48))
  }
}

export function generate(count: u32): usize {
  const index = word(INDEX)
  const position = index + count
  const counter = load<u64>(COUNTER)
  const bytes: usize = 4 * position
  for (let done: usize = 0; done < bytes; done += BATCH) {
    const size = min<usize>(BATCH, bytes - done)
    const end = SCRATCH + size
    for (let at: usize = 0; at < size; at += GROUP) begin(SCRATCH + at, counter + u64((done + at) >> 6))
    for (let round = 0; round < 20; round += 2) {
      for (let group = SCRATCH; group < end; group += GROUP) {
        quarterRound(group, 0, 4, 8, 12)
        quarterRound(group, 1, 5, 9, 13)
        quarterRound(group, 2, 6, 10, 14)
        quarterRound(group, 3, 7, 11, 15)
      }
      for (let group = SCRATCH; group < end; group += GROUP) {
        quarterRound(group, 0, 5, 10, 15)
        quarterRound(group, 1, 6, 11, 12)
        quarterRound(group, 2, 7, 8, 13)
        quarterRound(group, 3, 4, 9, 14)
      }
    }
    for (let at: usize = 0; at < size; at += GROUP) finish(SCRATCH + at, OUTPUT + done + at)
  }
  store<u64>(COUNTER, counter + u64(position >> 4))
  setWord(INDEX, position & 15)
  return OUTPUT + 4 * index
}
