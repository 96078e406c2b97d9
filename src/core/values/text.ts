import { checkLength, copyItems } from '../../check/arguments.js'
import { refuseRange, refuseType } from '../../check/errors.js'
import type { Choices } from '../random/choices.js'
import type { Random } from '../random/random.js'
import { sampler, valueSampler } from '../random/sampler.js'
import type { Source } from '../state/source.js'

/** Code points passed in one call, far below any engine's limit on arguments. */
const CHUNK = 1024

/** Chooses `n` numbers of `bits` bits by value. Plain ones are cut from words, the highest bits first. */
function chooseUnits(choices: Choices, n: number, bits: number): number[] {
  const range = { kind: 'integer', min: 0, max: (1 << bits) - 1 } as const
  let word = 0
  let left = 0
  const draw = (source: Source): number => {
    if (left === 0) word = source.next()
    left = (left - bits) & 31
    return (word >>> left) & range.max
  }
  const units: number[] = []
  while (units.length < n) units.push(choices.number(range, draw))
  return units
}

const chooseHex = (choices: Choices, n: number): string =>
  chooseUnits(choices, n, 4)
    .map((unit) => '0123456789abcdef'[unit])
    .join('')

/** A new `Uint8Array` of `n` bytes, four from each word, the highest first. `n` is at most 2^25. Not for secrets. */
export function bytes(n: number): Random<Uint8Array> {
  checkLength('bytes', 'n', n)
  const draw = (source: Source): Uint8Array => {
    const result = new Uint8Array(n)
    let i = 0
    for (; i + 4 <= n; i += 4) {
      const word = source.next()
      result[i] = word >>> 24
      result[i + 1] = word >>> 16
      result[i + 2] = word >>> 8
      result[i + 3] = word
    }
    if (i < n) for (let word = source.next(); i < n; word <<= 8) result[i++] = word >>> 24
    return result
  }
  return valueSampler(draw, (choices) => new Uint8Array(chooseUnits(choices, n, 8)))
}

const digit = (word: number, shift: number): number => '0123456789abcdef'.charCodeAt((word >>> shift) & 15)

/** The low 16 bits of `word` as four digits. */
const fourDigits = (word: number): string =>
  String.fromCharCode(digit(word, 12), digit(word, 8), digit(word, 4), digit(word, 0))

const eightDigits = (word: number): string => fourDigits(word >>> 16) + fourDigits(word)

/** `n` lower-case hexadecimal characters, which spell what `bytes` gives. `n` is at most 2^25. */
export function hex(n: number): Random<string> {
  checkLength('hex', 'n', n)
  const draw = (source: Source): string => {
    let text = ''
    let left = n
    // Pieces that are added to a string take 20 times the room of their digits until they are joined.
    for (; left >= 8 * CHUNK; left -= 8 * CHUNK)
      text += Array.from({ length: CHUNK }, () => eightDigits(source.next())).join('')
    for (; left >= 8; left -= 8) text += eightDigits(source.next())
    return left > 0 ? text + eightDigits(source.next()).slice(0, left) : text
  }
  return valueSampler(draw, (choices) => chooseHex(choices, n))
}

/**
 * `n` characters, each picked from `alphabet`. A character is a code point, and one that occurs twice in the alphabet
 * is twice as likely. `n` is at most 2^25.
 * @example
 * string('ACGT', 12)
 */
export function string(alphabet: string, n: number): Random<string> {
  if (typeof alphabet !== 'string') refuseType('string', 'alphabet', 'a string', alphabet)
  if (alphabet === '') refuseRange('string', 'alphabet', 'at least one character', alphabet)
  checkLength('string', 'n', n)
  const points = copyItems('string', 'alphabet', alphabet).map((character) => {
    const point = character.codePointAt(0) as number
    // Two of them drawn in a row could join into a character that is not in the alphabet.
    if (point >= 0xd800 && point <= 0xdfff) refuseRange('string', 'alphabet', 'free of lone surrogates', alphabet)
    return point
  })
  const toText = points.length === alphabet.length ? String.fromCharCode : String.fromCodePoint
  return sampler((source) => {
    let text = ''
    for (let left = n; left > 0; left -= CHUNK) {
      const chunk = new Array<number>(Math.min(left, CHUNK))
      for (let i = 0; i < chunk.length; i++) chunk[i] = points[source.below(points.length)]
      text += toText(...chunk)
    }
    return text
  })
}

function drawUuid(source: Source): string {
  const first = source.next()
  const second = (source.next() & 0xffff0fff) | 0x4000
  const third = (source.next() & 0x3fffffff) | 0x80000000
  const middle = `${fourDigits(second >>> 16)}-${fourDigits(second)}-${fourDigits(third >>> 16)}`
  return `${eightDigits(first)}-${middle}-${fourDigits(third)}${eightDigits(source.next())}`
}

function chooseUuid(choices: Choices): string {
  const digits = chooseHex(choices, 32)
  const variant = '89ab'[Number.parseInt(digits[16], 16) & 3]
  return digits.replace(/(.{8})(.{4}).(.{3}).(.{3})/, `$1-$2-4$3-${variant}$4-`)
}

/** A version 4 UUID (RFC 9562) in lower case, from four words. It is as predictable as the state it is drawn from. */
export const uuid: Random<string> = /* @__PURE__ */ valueSampler(drawUuid, chooseUuid)
