import { mt19937 as plain } from '../algorithms/mt19937.js'
import { accelerate, type WasmAlgorithm } from './accelerate.js'
import { code } from './compiled/mt19937.js'

/** `mt19937` of samedice/algorithms, with the same stream and states, on WebAssembly's SIMD. */
export const mt19937: WasmAlgorithm = /* @__PURE__ */ accelerate(plain, code)
