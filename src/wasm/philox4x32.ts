import { philox4x32 as plain } from '../algorithms/philox4x32.js'
import { accelerate, type WasmAlgorithm } from './accelerate.js'
import { code } from './compiled/philox4x32.js'

/** `philox4x32` of samedice/algorithms, with the same stream and states, on WebAssembly's SIMD. */
export const philox4x32: WasmAlgorithm = /* @__PURE__ */ accelerate(plain, code)
