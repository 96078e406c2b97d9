import { common, type Range, spelt, UNICODE, without } from '../ranges.js'

/** The classes that ECMAScript fixes, by the letter of their escape. */
const CLASSES: Readonly<Record<string, string>> = {
  d: '09',
  w: '09AZ__az',
  s: '\t\r  \xa0\xa0\u1680\u1680\u2000\u200a\u2028\u2029\u202f\u202f\u205f\u205f\u3000\u3000\ufeff\ufeff',
}

const shifted = (ranges: readonly Range[], by: number): Range[] => ranges.map(([a, b]) => [a + by, b + by])

/** Sets of characters as a regular expression with these flags reads them. */
export class Characters {
  readonly isUnicode: boolean
  readonly ignoresCase: boolean

  constructor(readonly flags: string) {
    this.isUnicode = flags.includes('u')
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

  /** What a negation of `ranges` matches. If case is ignored only ASCII is sure to, short of Unicode's tables. */
  not(ranges: readonly Range[]): Range[] {
    return this.ignoresCase ? without(spelt('\0\x7f'), this.folded(ranges)) : this.allBut(ranges)
  }

  allBut(ranges: readonly Range[]): Range[] {
    return without(this.isUnicode ? UNICODE : common(UNICODE, [[0, 0xffff]]), ranges)
  }

  dot(): Range[] {
    return this.allBut(spelt(this.flags.includes('s') ? '' : '\n\n\r\r\u2028\u2029'))
  }

  /** The class of `\d`, `\W` and the like. */
  escaped(letter: string): Range[] {
    const ranges = spelt(CLASSES[letter.toLowerCase()])
    return letter in CLASSES ? ranges : this.not(ranges)
  }

  /** Under the u flag, two lone surrogates in a row would join into another character. */
  drawable(ranges: readonly Range[]): readonly Range[] {
    return this.isUnicode ? common(UNICODE, this.folded(ranges)) : this.folded(ranges)
  }
}
