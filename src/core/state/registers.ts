// The default algorithm's step, for code that keeps the four words in locals.
//
// Each loop that fills or shuffles spells the step out on plain variables. With `takeWord` in its place, the words stay
// in the processor's registers only if the engine inlines every call, and in a user's program V8 often runs out of its
// budget for that. A Monte Carlo price then took up to 1.5 times as long, and a shuffle always 1.1 to 1.4 times.

/** The four words of xoshiro128++, as int32s. */
export interface Registers {
  s0: number
  s1: number
  s2: number
  s3: number
}

/** The most turns of such a loop. V8 compiles one worse while it runs than between calls, so a long job takes many. */
export const MAX_RUN = 2048

/** One step of xoshiro128++, which gives the word as an int32. */
export const takeWord = (registers: Registers): number => {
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
