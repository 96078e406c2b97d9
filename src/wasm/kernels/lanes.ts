/** Transposes four vectors of four words: lane i of `a`, `b`, `c` and `d` goes to the 16 bytes at `at + i * stride`. */
export function storeLanes(at: usize, stride: usize, a: v128, b: v128, c: v128, d: v128): void {
  const ab01 = v128.shuffle<u32>(a, b, 0, 4, 1, 5)
  const ab23 = v128.shuffle<u32>(a, b, 2, 6, 3, 7)
  const cd01 = v128.shuffle<u32>(c, d, 0, 4, 1, 5)
  const cd23 = v128.shuffle<u32>(c, d, 2, 6, 3, 7)
  v128.store(at, v128.shuffle<u64>(ab01, cd01, 0, 2))
  v128.store(at + stride, v128.shuffle<u64>(ab01, cd01, 1, 3))
  v128.store(at + 2 * stride, v128.shuffle<u64>(ab23, cd23, 0, 2))
  v128.store(at + 3 * stride, v128.shuffle<u64>(ab23, cd23, 1, 3))
}
