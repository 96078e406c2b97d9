import { describe, rangeError, refuseType, typeError } from '../../check/errors.js'
import { unsimulated } from '../simulated.js'

/** Fills the whole array with random bytes before it returns, or returns as many bytes in an array of its own. */
type FillBytes = ((bytes: Uint8Array) => void) | ((bytes: Uint8Array) => Uint8Array)

/** Where a secure generator gets its bytes: a function that fills an array, or an object like Web Crypto. */
export type ByteSource = FillBytes | { getRandomValues(bytes: Uint8Array): unknown }

/** A `ByteSource` as a function whose result is yet to be checked. */
export type Fill = (bytes: Uint8Array) => unknown

const FN = 'secureGenerator'
const CHUNK = 1024

/** This many bytes equal their marks by chance once in 2^64 times. */
const TELLING = 8

/** Returns `source` as a function, if it is a byte source. */
export function checkByteSource(source: ByteSource): Fill {
  if (typeof source === 'function') return source
  if (typeof source?.getRandomValues === 'function') return (bytes) => source.getRandomValues(bytes)
  return refuseType(FN, 'source', 'a function that fills a Uint8Array, or an object with getRandomValues', source)
}

/** What a byte holds before the source is called. Zeros would not tell an unwritten byte from a written 0. */
const mark = (index: number, attempt: number): number => (Math.imul(index + 1, 0x9e3779b9) >>> 24) ^ attempt

function refuseUnfilled(index: number): never {
  throw new Error(`${FN}: source must fill all ${CHUNK} bytes before it returns, but left byte ${index} unwritten`)
}

function readChunk(fill: Fill, attempt: number): Uint8Array {
  const bytes = new Uint8Array(CHUNK)
  for (let i = 0; i < CHUNK; i++) bytes[i] = mark(i, attempt)
  let result: unknown
  try {
    result = unsimulated(() => fill(bytes))
  } catch (cause) {
    throw new Error(`${FN}: source failed: ${(cause as Error)?.message ?? describe(cause)}`, { cause })
  }
  if (typeof (result as PromiseLike<unknown>)?.then === 'function') {
    // The error below reports the fault; a later rejection should not end the process as well.
    ;(result as PromiseLike<unknown>).then(undefined, () => {})
    throw typeError(`${FN}: source must be synchronous, got a promise from it`)
  }
  const isBytes = ArrayBuffer.isView(result) && (result as Uint8Array)[Symbol.toStringTag] === 'Uint8Array'
  // A number is the count of bytes written, as from a read of a device file.
  const count = isBytes ? (result as Uint8Array).length : result === undefined ? CHUNK : result
  if (typeof count !== 'number') refuseType(FN, 'the result of source', 'a Uint8Array or undefined', result)
  if (count !== CHUNK) throw rangeError(`${FN}: source must give ${CHUNK} bytes, got ${count}`)
  if (isBytes && result !== bytes) bytes.set(result as Uint8Array)

  for (let i = 0, run = 0; i < CHUNK; i++) {
    run = bytes[i] === mark(i, attempt) ? run + 1 : 0
    if (run === TELLING) refuseUnfilled(i + 1 - TELLING)
  }
  return bytes
}

/**
 * The source's next bytes as little-endian words, at least 256 of them.
 *
 * A source that stops a byte short looks like one whose last byte equals its mark by chance. Further chunks with other
 * marks settle which it is, and are kept, so that no byte is skipped.
 */
export function readWords(fill: Fill): Int32Array {
  const chunks = [readChunk(fill, 0)]
  for (let attempt = 0; chunks[attempt][CHUNK - 1] === mark(CHUNK - 1, attempt); ) {
    if (++attempt === TELLING) refuseUnfilled(CHUNK - 1)
    chunks.push(readChunk(fill, attempt))
  }
  const words = new Int32Array((chunks.length * CHUNK) / 4)
  let at = 0
  for (const bytes of chunks) {
    for (let i = 0; i < CHUNK; i += 4) {
      words[at++] = bytes[i] | (bytes[i + 1] << 8) | (bytes[i + 2] << 16) | (bytes[i + 3] << 24)
    }
  }
  return words
}
