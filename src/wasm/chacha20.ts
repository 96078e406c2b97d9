import { chacha20 as plain } from '../algorithms/chacha20.js'
import { accelerate, type WasmAlgorithm } from './accelerate.js'
import { code } from './compiled/chacha20.js'

/** `chacha20` of samedice/algorithms, with the same stream and states, on WebAssembly's SIMD. */
export const chacha20: WasmAlgorithm = /* @__PURE__ */ accelerate(plain, code)
