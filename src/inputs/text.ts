import { checkNames, copyItems } from '../check/arguments.js'
import { refuseRange, refuseType } from '../check/errors.js'
import { checkLengths, type LengthOptions, list } from '../core/collections/list.js'
import type { Random } from '../core/random/random.js'
import { hinted } from '../testing/choice/hint.js'
import { type Alphabet, evenAlphabet, tieredAlphabet } from './alphabet.js'
import { UNICODE } from './ranges.js'
import { textSpeller, troubleText } from './trouble-text.js'

/** The options of `text`. Its length counts code points. */
export interface TextOptions extends LengthOptions {
  /** The characters to draw from, the simplest first. By default, all of Unicode but the lone surrogates. */
  readonly alphabet?: string
  /** `false` lets in lone surrogates, which UTF-8 cannot encode. `true` by default. */
  readonly wellFormed?: boolean
}

function checkAlphabet(alphabet: string, wellFormed: boolean): Alphabet {
  if (typeof alphabet !== 'string') refuseType('text', 'alphabet', 'a string', alphabet)
  if (alphabet === '') refuseRange('text', 'alphabet', 'at least one character', alphabet)
  const points = copyItems('text', 'alphabet', alphabet).map((character) => character.codePointAt(0) as number)
  if (wellFormed && points.some((point) => point >>> 11 === 0x1b))
    refuseRange('text', 'alphabet', 'free of lone surrogates', alphabet)
  return evenAlphabet(points)
}

/** For a few characters a loop is faster than `join`. For many it would leave a rope, which holds them all. */
function joined(characters: readonly string[]): string {
  if (characters.length > 12) return characters.join('')
  let text = ''
  for (let i = 0; i < characters.length; i++) text += characters[i]
  return text
}

/** A low surrogate after a high one would make one code point of two, so the high one is repeated in its place. */
function joinedApart(characters: readonly string[]): string {
  const apart = [...characters]
  for (let i = 1; i < apart.length; i++) {
    if (/^[\ud800-\udbff][\udc00-\udfff]$/.test(apart[i - 1] + apart[i])) apart[i] = apart[i - 1]
  }
  return joined(apart)
}

/** @internal A text of `min` to `max` characters of `alphabet`. */
export function textOf(alphabet: Alphabet, min: number, max: number, join = joined): Random<string> {
  const texts = list(alphabet.character, { min, max }).map(join)
  return hinted(texts, troubleText(alphabet, min, max), textSpeller(alphabet, min, max))
}

/**
 * A string of `min` to `max` code points, each length equally likely.
 * @example
 * text({ min: 1, max: 8, alphabet: 'abc_' })
 */
export function text(options: TextOptions = {}): Random<string> {
  checkNames('text', options, ['min', 'max', 'alphabet', 'wellFormed'])
  const { min, max } = checkLengths('text', options)
  const { alphabet, wellFormed = true } = options
  if (typeof wellFormed !== 'boolean') refuseType('text', 'wellFormed', 'a boolean', wellFormed)
  const characters =
    alphabet === undefined
      ? tieredAlphabet(UNICODE, wellFormed ? [] : [[0xd800, 0xdfff]])
      : checkAlphabet(alphabet, wellFormed)
  return textOf(characters, min, max, wellFormed ? joined : joinedApart)
}
