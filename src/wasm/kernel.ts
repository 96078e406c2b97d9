/** The most words that a kernel makes in one call: few enough to be copied out of the first-level cache. */
export const CHUNK = 2048

/** A running module from kernels/, where layout.ts describes the contract. */
export interface Kernel {
  /** Its memory, which starts with the state words. */
  readonly words: Int32Array
  /** Makes 1 to `CHUNK` words, advances the state, and returns the byte address of the first word. */
  readonly generate: (count: number) => number
}

/** Compiles and starts the module that `code` spells in hexadecimal. Gives `null` if this host cannot or will not. */
export function instantiate(code: string, imports?: WebAssembly.Imports): WebAssembly.Exports | null {
  // WebAssembly's memory is little-endian, and typed arrays follow the processor.
  if (new Uint8Array(Uint16Array.of(1).buffer)[0] !== 1) return null
  const bytes = new Uint8Array(code.length / 2).map((_, i) => Number.parseInt(code.slice(2 * i, 2 * i + 2), 16))
  try {
    return new WebAssembly.Instance(new WebAssembly.Module(bytes), imports).exports
  } catch {
    // No WebAssembly, no SIMD, no memory, or a Content Security Policy: JavaScript gives the same words.
    return null
  }
}

/** The kernel that `code` spells, or `null`. */
export function loadKernel(code: string): Kernel | null {
  const started = instantiate(code)
  if (started === null) return null
  const { memory, generate } = started
  return { words: new Int32Array((memory as WebAssembly.Memory).buffer), generate: generate as Kernel['generate'] }
}
