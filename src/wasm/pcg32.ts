import { pcg32 as plain } from '../algorithms/pcg32.js'
import { accelerate, type WasmAlgorithm } from './accelerate.js'
import { code } from './compiled/pcg32.js'

/** `pcg32` of samedice/algorithms, with the same stream and states, on WebAssembly's 64-bit integers. */
export const pcg32: WasmAlgorithm = /* @__PURE__ */ accelerate(plain, code)
