import { describe, rangeError, refuseType } from '../../check/errors.js'
import { isHealthy } from './algorithm.js'
import type { Algorithm } from './engine.js'
import { checksum, DIGITS, formatState } from './format.js'
import { checkState, type RandomState } from './state.js'

/**
 * A state as URL-safe text with a format version, the algorithm's name and a checksum. Equal states give equal text.
 * @example
 * localStorage.setItem('dice', encode(state))
 */
export function encode(state: RandomState): string {
  return checkState('encode', state).toJSON()
}

/** Three times the text of the largest state, which has 65,536 words. */
const MAX_TEXT = 1_048_576

function refuse(reason: string, text: string): never {
  throw rangeError(`decode: ${reason}, got ${describe(text)}`)
}

/** The `size` words that base64url digits spell. It checks nothing: format them again, and compare. */
export const parseWords = (digits: string, size: number): Int32Array => {
  const words = new Int32Array(size)
  let bits = 0
  let held = 0
  let byte = 0
  for (const digit of digits) {
    bits = (bits << 6) | (DIGITS.indexOf(digit) & 63)
    held += 6
    if (held >= 8 && byte < 4 * size) {
      held -= 8
      words[byte >> 2] |= ((bits >> held) & 255) << (8 * byte)
      byte++
    }
  }
  return words
}

/** `text` without what files, mail and JSON put in or around it. `\s` takes in the byte-order mark. */
export const unwrap = (text: string): string => text.replace(/\s+/g, '').replace(/^["'`‘“]|["'`’”]$/g, '')

/** The state that `text` holds, of the first of `algorithms` with its name. */
export function decodeWith(given: string, algorithms: readonly Algorithm[]): RandomState {
  if (typeof given !== 'string') refuseType('decode', 'text', 'a string from encode', given)
  if (given.length > MAX_TEXT) refuse(`text is no encoded state: it must have at most ${MAX_TEXT} characters`, given)
  const text = unwrap(given)
  const parts = text.split('.')
  const [version, name, digits, sum] = parts
  if (!/^sd\d+$/.test(version)) {
    refuse('text is truncated or is no encoded state: it must start with a format version like "sd1."', text)
  }
  if (version !== 'sd1') refuse(`unknown format version ${version.slice(2)}: this release reads version 1`, text)
  if (parts.length < 4 || sum.length < 8)
    refuse('text is truncated or was altered: it must end with a checksum of 8 digits', text)
  const algorithm = algorithms.find((candidate) => candidate.name === name)
  if (algorithm === undefined) {
    const known = algorithms.map((candidate) => candidate.name).join(', ')
    refuse(`unknown algorithm ${describe(name)}: pass it as decode(text, [algorithm]), or use one of ${known}`, text)
  }
  if (parts.length > 4 || sum !== checksum(text.slice(0, -9))) refuse('text was altered: its checksum is wrong', text)
  const words = parseWords(digits, algorithm.engine.size)
  if (formatState(name, words) !== text) refuse(`text does not hold the ${words.length} words of ${name}`, text)
  if (!isHealthy(algorithm.engine, words)) refuse(`text holds a degenerate state of ${name}`, text)
  return algorithm.engine.toState(algorithm, words)
}
