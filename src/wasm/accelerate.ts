import { checkAlgorithm } from '../core/state/algorithm.js'
import type { Algorithm, Engine } from '../core/state/engine.js'
import { CHUNK, type Kernel, loadKernel } from './kernel.js'

/** An algorithm whose words come from WebAssembly where the host allows it, and otherwise from JavaScript. */
export interface WasmAlgorithm extends Algorithm {
  /** Whether WebAssembly is in use. Reading it compiles the kernel, if nothing has yet. */
  readonly accelerated: boolean
}

/** Shorter runs are not worth the call and the copies. */
const MIN_RUN = 64

function copyState(from: Int32Array, to: Int32Array, size: number): void {
  if (size > 16) to.set(from.subarray(0, size))
  else for (let i = 0; i < size; i++) to[i] = from[i]
}

/** `base` with its words made by the module in `code`, which is compiled on first need. */
export function accelerate(base: Algorithm, code: string): WasmAlgorithm {
  const plain = base.engine
  let loaded: Kernel | null | undefined
  const load = (): Kernel | null => {
    if (loaded === undefined) loaded = loadKernel(code)
    return loaded
  }
  // Kept between calls, so that refilling one block after another makes no new view of the outputs.
  let outputs: Int32Array | undefined
  let outputsAddress = 0

  const engine: Engine = {
    ...plain,
    generate(state, out, start, end) {
      const kernel = end - start < MIN_RUN ? null : load()
      if (kernel === null) return plain.generate(state, out, start, end)
      copyState(state, kernel.words, plain.size)
      for (let at = start; at < end; at += CHUNK) {
        const count = Math.min(end - at, CHUNK)
        const address = kernel.generate(count)
        if (outputs?.length !== count || outputsAddress !== address) {
          outputs = kernel.words.subarray(address >> 2, (address >> 2) + count)
          outputsAddress = address
        }
        out.set(outputs, at)
      }
      copyState(kernel.words, state, plain.size)
    },
  }
  const algorithm: WasmAlgorithm = Object.freeze<WasmAlgorithm>({
    ...base,
    engine,
    referenceSeed: (seed) => algorithm.engine.toState(algorithm, base.referenceSeed(seed).toWords()),
    get accelerated() {
      return load() !== null
    },
  })
  return algorithm
}

/**
 * Whether `algorithm` runs in WebAssembly on this host. It is false for every algorithm from elsewhere.
 * @example
 * isAccelerated(decode(text, algorithms).algorithm)
 */
export function isAccelerated(algorithm: Algorithm): boolean {
  return (checkAlgorithm('isAccelerated', algorithm) as Partial<WasmAlgorithm>).accelerated === true
}
