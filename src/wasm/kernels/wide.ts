import { setWord, word } from './layout'

/** The state words `index` and `index + 1` as one number, the high word first. */
export function wide(index: usize): u64 {
  return (u64(word(index)) << 32) | u64(word(index + 1))
}

/** Sets the state words `index` and `index + 1`, the high word first. */
export function setWide(index: usize, value: u64): void {
  setWord(index, u32(value >> 32))
  setWord(index + 1, u32(value))
}
