// PCG XSH RR 64/32. Four states come from one, each by its own multiplier, so that no product waits for another.
// biome-ignore-all lint/correctness/noPrecisionLoss: a u64 literal is exact in AssemblyScript
import { OUTPUT } from './layout'
import { setWide, wide } from './wide'

// k steps take x to Mk * x + ck.
const M1: u64 = 0x5851f42d4c957f2d
const M2: u64 = M1 * M1
const M3: u64 = M2 * M1
const M4: u64 = M3 * M1

function output(x: u64): u32 {
  return rotr<u32>(u32((x ^ (x >> 18)) >> 27), u32(x >> 59))
}

export function generate(count: u32): usize {
  let x = wide(0)
  const c1 = wide(2)
  const c2 = M1 * c1 + c1
  const c3 = M1 * c2 + c1
  const c4 = M1 * c3 + c1
  const bytes: usize = 4 * count
  let at: usize = 0
  for (; at + 16 <= bytes; at += 16) {
    store<u32>(at, output(x), OUTPUT)
    store<u32>(at, output(M1 * x + c1), OUTPUT + 4)
    store<u32>(at, output(M2 * x + c2), OUTPUT + 8)
    store<u32>(at, output(M3 * x + c3), OUTPUT + 12)
    x = M4 * x + c4
  }
  for (; at < bytes; at += 4) {
    store<u32>(at, output(x), OUTPUT)
    x = M1 * x + c1
  }
  setWide(0, x)
  return OUTPUT
}
