/** 2^(32 i - 1022) for i = 0..63. */
const COARSE_POWERS = /* @__PURE__ */ (() => {
  const powers = new Float64Array(64)
  for (let i = 0, power = 2.2250738585072014e-308; i < 64; i++, power *= 4294967296) powers[i] = power
  return powers
})()

// A DataView has the byte order it is told to have, whatever the machine's is.
const view = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8))

/** The sign, the exponent and the top 20 fraction bits of `x`, as a signed 32-bit integer. */
export function highWord(x: number): number {
  view.setFloat64(0, x, true)
  return view.getInt32(4, true)
}

/** The low 32 fraction bits of `x`, as an unsigned integer. */
export function lowWord(x: number): number {
  view.setFloat64(0, x, true)
  return view.getUint32(0, true)
}

/** The n with 2^n ≤ |x| < 2^(n + 1). It is -1022 for a smaller x, and 1024 for one that is not finite. */
export function exponentOf(x: number): number {
  return Math.max(((highWord(x) >>> 20) & 0x7ff) - 1023, -1022)
}

/** Exactly 2^n, for an integer `n` from -1022 to 1023. The range is not checked. */
export function powerOfTwo(n: number): number {
  const biased = n + 1022
  return COARSE_POWERS[biased >> 5] * ((1 << (biased & 31)) >>> 0)
}
