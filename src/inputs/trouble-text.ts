import { anyOf, type Hint, type Speller } from '../testing/choice/hint.js'
import type { Alphabet } from './alphabet.js'

/** Texts that programs often get wrong, by kind. Each kind is equally likely. */
const KINDS: readonly (readonly string[])[] = [
  // What every object inherits.
  ['__proto__', '__proto__', 'constructor', 'prototype', 'toString', 'valueOf', 'hasOwnProperty', 'length'],
  // What reads as another type.
  ['null', 'undefined', 'true', 'false', 'NaN', 'Infinity', '0', '-0', '-1', '00', '1.0', '1e3', '0x1'],
  // Line breaks and blanks.
  ['\n', '\r\n', '\r', '\n\n', ' ', '  ', '\t', '\0', '\x85', '\xa0', '\u2028', '\u200b', '\ufeff'],
  // What quotes, escapes or separates.
  ['"', "'", '\\', '`', ',', ';', '/', '.', '..', '%', '%20', '&', '&amp;', '<', '>', '$&', '{}', '*', '=', '+', '-'],
  // Combining marks, letters whose case changes their length, and text that runs right to left.
  ['e\u0301', '\u0301', '\xe9', '\xdf', '\u0130', '\u0131', '\u03a3', '\ufb01', '\u212a', '\u202e', '\u05d0', '\u0663'],
  // Surrogate pairs, alone and joined, and the ends of the planes.
  ['\u{1f600}', '\u{1f469}\u200d\u{1f4bb}', '\u{1f1ee}\u{1f1f8}', '\u{10000}', '\u{10ffff}', '\uffff', '\ufffd'],
]

/** A text as the choices for each of its characters. */
type Word = readonly (readonly (number | undefined)[])[]

function wordsOf(alphabet: Alphabet, max: number): Word[][] {
  return KINDS.map((kind) =>
    kind
      .map((word) => [...word].map(alphabet.spell))
      .filter((word): word is number[][] => word.length <= max && !word.includes(undefined)),
  ).filter((kind) => kind.length > 0)
}

function append(choices: (number | undefined)[], word: Word): void {
  for (let i = 0; i < word.length; i++) for (let j = 0; j < word[i].length; j++) choices.push(word[i][j])
}

/**
 * The hint for a text of `min` to `max` characters: a troublemaker alone, or several among other characters.
 * @internal
 */
export function troubleText(alphabet: Alphabet, min: number, max: number): Hint {
  let kinds: Word[][] | undefined
  /** One character that is left to the explorer. */
  let open: Word | undefined
  return (source) => {
    kinds ??= wordsOf(alphabet, max)
    if (kinds.length === 0) return []
    const first = anyOf(source, anyOf(source, kinds))
    const isAlone = source.below(2) === 0
    const length = Math.max(first.length, isAlone ? min : source.int(min, max))
    open ??= [first[0].map(() => undefined)]
    const before: Word[] = []
    const after = [first]
    // The rest of a long text is left to the explorer.
    for (let count = first.length; count < Math.min(length, 64); ) {
      const word = source.below(3) === 0 ? anyOf(source, anyOf(source, kinds)) : open
      if (count + word.length > length) continue
      count += word.length
      if (source.below(2) === 0) after.push(word)
      else before.push(word)
    }
    const choices: (number | undefined)[] = [length]
    for (let i = before.length - 1; i >= 0; i--) append(choices, before[i])
    for (let i = 0; i < after.length; i++) append(choices, after[i])
    return choices
  }
}

/** @internal Spells any text that `alphabet` and `max` allow. One that is shorter than `min` is left open at its end. */
export function textSpeller(alphabet: Alphabet, min: number, max: number): Speller {
  return (value) => {
    const word = Array.from(`${value}`, (character) => alphabet.spell(character))
    return word.length > max || word.includes(undefined) ? undefined : [Math.max(word.length, min), ...word.flat()]
  }
}
