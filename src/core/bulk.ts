import { floatOf, Source } from './source.js'

/** The same memory as int32 words, if `target` is an array of 32-bit integers. */
export function asWords(target: unknown): Int32Array | null {
  const tag = ArrayBuffer.isView(target) && (target as Int32Array | Uint32Array)[Symbol.toStringTag]
  if (tag !== 'Uint32Array' && tag !== 'Int32Array') return null
  const { buffer, byteOffset, length } = target as Int32Array
  return new Int32Array(buffer, byteOffset, length)
}

/** Writes the next `count` words of `source` to the start of `out`. */
export function fillWords(source: Source, out: Int32Array, count: number): void {
  // A subclass, such as the secure source, has its own idea of the next word.
  if (source.constructor !== Source) for (let i = 0; i < count; i++) out[i] = source.next()
  else if (source.reader !== null) source.reader.fill(out, count)
  else {
    const words = source.freeze().toWords()
    source.algorithm.engine.generate(words, out, 0, count)
    source.moveTo(source.algorithm.engine.toState(source.algorithm, words))
  }
}

const CHUNK = 1024
let chunk: Int32Array | undefined

/** Fills `target` with what `source.float()` gives, from words that are made a chunk at a time. */
export function fillFloats(source: Source, target: Float64Array): void {
  chunk ??= new Int32Array(2 * CHUNK)
  const words = chunk
  for (let start = 0; start < target.length; start += CHUNK) {
    const count = Math.min(CHUNK, target.length - start)
    fillWords(source, words, 2 * count)
    for (let i = 0; i < count; i++) target[start + i] = floatOf(words[2 * i], words[2 * i + 1])
  }
}
