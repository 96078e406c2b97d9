// The Mersenne Twister, four words at a time: a new word depends on none of the 226 before it.
import { OUTPUT, setWord, word } from './layout'

const N: usize = 624
const M: usize = 397

// Read from memory, since V8 builds a constant vector anew wherever a loop uses it.
const MASKS = memory.data<u32>([0x80000000, 0x9908b0df, 0x9d2c5680, 0xefc60000])

export function generate(count: u32): usize {
  const topBit = v128.load32_splat(MASKS)
  const a = v128.load32_splat(MASKS, 4)
  const b = v128.load32_splat(MASKS, 8)
  const c = v128.load32_splat(MASKS, 12)
  const bytes: usize = 4 * count
  for (let at: usize = 0; at < bytes; at += 16) {
    const second = v128.load(at, 4)
    const joined = v128.bitselect(v128.load(at), second, topBit)
    const isOdd = i32x4.shr_s(i32x4.shl(second, 31), 31)
    let y = v128.xor(v128.xor(v128.load(at, 4 * M), i32x4.shr_u(joined, 1)), v128.and(isOdd, a))
    v128.store(at, y, 4 * N)
    y = v128.xor(y, i32x4.shr_u(y, 11))
    y = v128.xor(y, v128.and(i32x4.shl(y, 7), b))
    y = v128.xor(y, v128.and(i32x4.shl(y, 15), c))
    v128.store(at, v128.xor(y, i32x4.shr_u(y, 18)), OUTPUT)
  }
  memory.copy(0, bytes, 4 * N)
  setWord(0, word(0) & 0x80000000)
  return OUTPUT
}
