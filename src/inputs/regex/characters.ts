import { common, merged, type Range, spelt, UNICODE, without } from '../ranges.js'
import type { CharacterSet } from './pattern.js'
import { ALL, type Bounds, complement } from './unicode.js'

/** The classes that ECMAScript fixes, by the letter of their escape. */
const CLASSES: Readonly<Record<string, string>> = {
  d: '09',
  w: '09AZ__az',
  s: '\t\r  \xa0\xa0\u1680\u1680\u2000\u200a\u2028\u2029\u202f\u202f\u205f\u205f\u3000\u3000\ufeff\ufeff',
}
const LINE_BREAKS = '\n\n\r\r\u2028\u2029'
const PAST_ASCII: readonly Range[] = [[0x80, 0x10ffff]]

/** A class while it is parsed. */
export interface Class extends Bounds {
  /** The part of `sure` to draw from. A negation leaves out the surrogates, and if case is ignored all but ASCII. */
  readonly ranges: readonly Range[]
  /** Under the v flag, its members that are not one character long. */
  readonly strings?: readonly string[]
}

const shifted = (ranges: readonly Range[], by: number): Range[] => ranges.map(([a, b]) => [a + by, b + by])

/** `[ab]` */
export const union = (classes: readonly Class[]): Class => ({
  ranges: classes.flatMap(({ ranges }) => ranges),
  sure: classes.flatMap(({ sure }) => sure),
  possible: classes.flatMap(({ possible }) => possible),
  strings: classes.flatMap(({ strings = [] }) => strings),
})

/** `[a&&b]` */
export const intersection = (a: Class, b: Class): Class => ({
  ranges: common(merged(a.ranges), b.sure),
  sure: common(merged(a.sure), b.sure),
  possible: common(merged(a.possible), b.possible),
  strings: a.strings?.filter((string) => b.strings?.includes(string)),
})

/** `[a--b]` */
export const difference = (a: Class, b: Class): Class => ({
  ranges: without(merged(a.ranges), b.possible),
  sure: without(merged(a.sure), b.possible),
  possible: without(merged(a.possible), b.sure),
  strings: a.strings?.filter((string) => !b.strings?.includes(string)),
})

/** Sets of characters as a regular expression with these flags reads them. */
export class Characters {
  readonly hasSets: boolean
  readonly isUnicode: boolean
  readonly ignoresCase: boolean

  constructor(readonly flags: string) {
    this.hasSets = flags.includes('v')
    this.isUnicode = this.hasSets || flags.includes('u')
    this.ignoresCase = flags.includes('i')
  }

  /** `ranges`, with the other case of each ASCII letter if case is ignored. */
  folded(ranges: readonly Range[]): readonly Range[] {
    if (!this.ignoresCase) return ranges
    const has = (pair: string): boolean => this.isUnicode && common(spelt(pair), ranges).length > 0
    return [
      ...ranges,
      ...shifted(common(spelt('az'), ranges), -32),
      ...shifted(common(spelt('AZ'), ranges), 32),
      // The long s and the Kelvin sign are the two other characters that fold to ASCII.
      ...spelt(has('\u017f\u017f') ? 'ssSS' : ''),
      ...spelt(has('\u212a\u212a') ? 'kkKK' : ''),
    ]
  }

  /** If case is ignored, any character past ASCII may be the other case of any other, short of Unicode's tables. */
  of(sure: readonly Range[], possible = sure): Class {
    const ranges = this.folded(sure)
    if (!this.ignoresCase) return { ranges, sure, possible }
    const folded = this.folded(possible)
    const has = (some: readonly Range[]): boolean => common(some, folded).length > 0
    const others = has(PAST_ASCII)
      ? PAST_ASCII
      : spelt(this.isUnicode && has(spelt('kkss')) ? '\u017f\u017f\u212a\u212a' : '')
    return { ranges, sure: ranges, possible: [...folded, ...others] }
  }

  not(inner: Bounds): Class {
    const bounds = complement(inner)
    return { ...bounds, ranges: common(this.ignoresCase ? spelt('\0\x7f') : this.wellFormed(), bounds.sure) }
  }

  wellFormed(): readonly Range[] {
    return this.isUnicode ? UNICODE : common(UNICODE, [[0, 0xffff]])
  }

  /** Any character, or any but a line break. */
  any(withLineBreaks: boolean): Class {
    const sure = withLineBreaks ? ALL : without(ALL, spelt(LINE_BREAKS))
    return { ranges: common(this.wellFormed(), sure), sure, possible: sure }
  }

  /** The class of `\d`, `\W` and the like. */
  escaped(letter: string): Class {
    const ranges = spelt(CLASSES[letter.toLowerCase()])
    const lower = /w/i.test(letter) ? this.of(ranges) : { ranges, sure: ranges, possible: ranges }
    return letter in CLASSES ? lower : this.not(lower)
  }

  /** The class of `\p` or `\P`. The u flag negates before it folds case, and the v flag after. */
  property(bounds: Bounds, isNegated: boolean): Class {
    if (isNegated && this.hasSets) return this.not(this.of(bounds.sure, bounds.possible))
    const { sure, possible } = isNegated ? complement(bounds) : bounds
    return this.of(sure, possible)
  }

  /** Under the u flag, two lone surrogates in a row would join into another character, so none is drawn. */
  set({ ranges, sure, possible }: Class): CharacterSet {
    const drawn = this.isUnicode ? common(UNICODE, ranges) : ranges
    return { kind: 'set', ranges: drawn, sure: merged(sure), possible: merged(possible) }
  }
}
