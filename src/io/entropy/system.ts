import { checkLength } from '../../check/arguments.js'
import { checkAlgorithm } from '../../core/state/algorithm.js'
import type { Algorithm } from '../../core/state/engine.js'
import type { RandomState } from '../../core/state/state.js'
import { xoshiro128plusplus } from '../../core/state/xoshiro128plusplus.js'
import { unsimulated } from '../simulated.js'

/** Web Crypto fills at most 65,536 bytes in one call. */
const MAX_WORDS_A_CALL = 16_384

/** The part of Web Crypto that we use. */
interface WebCrypto {
  getRandomValues(array: Uint8Array | Uint32Array): unknown
}

/** The runtime's Web Crypto. There is no fallback, since any other source here would be guessable. */
export function webCrypto(fn: string): WebCrypto {
  const crypto = globalThis.crypto as WebCrypto | undefined
  if (typeof crypto?.getRandomValues === 'function') return crypto
  throw new Error(`${fn}: this runtime has no Web Crypto (crypto.getRandomValues), and no weaker source is used`)
}

/** `systemEntropy`, naming `fn` in errors. */
export function systemWords(fn: string, count: number): Uint32Array {
  const crypto = webCrypto(fn)
  const words = new Uint32Array(count)
  for (let at = 0; at < count; at += MAX_WORDS_A_CALL) {
    unsimulated(() => crypto.getRandomValues(words.subarray(at, at + MAX_WORDS_A_CALL)))
  }
  return words
}

/** `words` unpredictable 32-bit words from Web Crypto. It throws where there is no Web Crypto. */
export function systemEntropy(words: number): Uint32Array {
  return systemWords('systemEntropy', checkLength('systemEntropy', 'words', words))
}

/** `systemSeed`, naming `fn` in errors. */
export function systemState(fn: string, algorithm: Algorithm): RandomState {
  const engine = checkAlgorithm(fn, algorithm).engine
  const words = Int32Array.from(systemWords(fn, engine.size))
  engine.repair(words)
  return algorithm.engine.toState(algorithm, words)
}

/**
 * A state whose every word comes from Web Crypto, with no hash to narrow it. Like any state, it is not for secrets.
 * @example
 * const state = systemSeed()
 * console.log(encode(state)) // enough to replay the run
 */
export function systemSeed(algorithm: Algorithm = xoshiro128plusplus): RandomState {
  return systemState('systemSeed', algorithm)
}
