import { pcg64 as plain } from '../algorithms/pcg64.js'
import { accelerate, type WasmAlgorithm } from './accelerate.js'
import { code } from './compiled/pcg64.js'

/** `pcg64` of samedice/algorithms, with the same stream and states, on WebAssembly's 64-bit integers. */
export const pcg64: WasmAlgorithm = /* @__PURE__ */ accelerate(plain, code)
