import type { WasmAlgorithm } from './accelerate.js'
import { chacha20 } from './chacha20.js'
import { mt19937 } from './mt19937.js'
import { pcg32 } from './pcg32.js'
import { pcg64 } from './pcg64.js'
import { philox4x32 } from './philox4x32.js'

/** Every algorithm that has a kernel. `decode(text, algorithms)` restores states that use them. */
export const algorithms: readonly WasmAlgorithm[] = /* @__PURE__ */ Object.freeze([
  mt19937,
  pcg32,
  pcg64,
  philox4x32,
  chacha20,
])
