import { Source } from './source.js'

/** The same memory as int32 words, if `target` is an array of 32-bit integers. */
export function asWords(target: unknown): Int32Array | null {
  const tag = ArrayBuffer.isView(target) && (target as Int32Array | Uint32Array)[Symbol.toStringTag]
  if (tag !== 'Uint32Array' && tag !== 'Int32Array') return null
  const { buffer, byteOffset, length } = target as Int32Array
  return new Int32Array(buffer, byteOffset, length)
}

/** Writes the next `count` words of `source` to the start of `out`. */
export function fillWords(source: Source, out: Int32Array, count: number): void {
  // A subclass, such as the secure source, has its own idea of the next word. A short run is not worth the set-up.
  if (source.constructor !== Source || count < 64) for (let i = 0; i < count; i++) out[i] = source.next()
  else if (source.reader !== null) source.reader.fill(out, count)
  else {
    const { algorithm } = source
    const words = source.freeze().toWords()
    algorithm.engine.generate(words, out, 0, count)
    source.moveTo(algorithm.engine.toState(algorithm, words))
  }
}
