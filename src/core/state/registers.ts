// The state of the default algorithm in four fields. Engines leave out a local object that is passed only to calls that
// they inline, so a loop on its own copy keeps the words in the processor's registers. Make the copy with a literal, and
// write it back word by word: a call outside the loop may be too rare to be inlined.

/** The four words of xoshiro128++, as int32s. */
export interface Registers {
  s0: number
  s1: number
  s2: number
  s3: number
}

/** The most turns of such a loop. One that V8 compiles while it runs keeps its objects, so a long job takes many calls. */
export const MAX_RUN = 2048

/** The word that `takeWord` will give. */
export const peekWord = (registers: Registers): number => {
  const sum = (registers.s0 + registers.s3) | 0
  return (((sum << 7) | (sum >>> 25)) + registers.s0) | 0
}

/** One step of xoshiro128++, which gives the word as an int32. */
export const takeWord = (registers: Registers): number => {
  // `peekWord` is spelt out, which makes a pure step 1.8 times as fast on JavaScriptCore.
  const sum = (registers.s0 + registers.s3) | 0
  const word = (((sum << 7) | (sum >>> 25)) + registers.s0) | 0
  const s1 = registers.s1
  const s2 = registers.s2 ^ registers.s0
  const s3 = registers.s3 ^ s1
  registers.s0 ^= s3
  registers.s1 = s1 ^ s2
  registers.s2 = s2 ^ (s1 << 9)
  registers.s3 = (s3 << 11) | (s3 >>> 21)
  return word
}
