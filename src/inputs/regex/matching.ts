import { checkNames } from '../../check/arguments.js'
import { refuseType } from '../../check/errors.js'
import { checkLengths, type LengthOptions } from '../../core/collections/list.js'
import type { Random } from '../../core/random/random.js'
import { constrainedTexts } from './constrained.js'
import { parse } from './parse.js'
import { checkRepeats } from './pattern.js'
import { isPlain, SLACK, textsOf } from './plain.js'

/**
 * A string that `regex` matches from its start to its end, with `min` to `max` characters if those are given. Neither
 * has a default. If it finds no such string, it throws at once, and never in a draw.
 * @example
 * matching(/^(?=.*[a-z])(?=.*\d)\w+$/, { min: 8, max: 20 })
 */
export function matching(regex: RegExp, options: LengthOptions | undefined): Random<string>
/**
 * A string that `regex` matches from its start to its end, or with the text around it that its lookarounds need. If it
 * finds none, it throws at once, and never in a draw.
 * @example
 * matching(/[a-z]{1,8}@[a-z]+\.(com|org)/)
 */
export function matching(regex: RegExp): Random<string>
export function matching(regex: RegExp, given: LengthOptions = {}): Random<string> {
  if (typeof regex?.source !== 'string' || typeof regex.flags !== 'string') {
    refuseType('matching', 'regex', 'a RegExp', regex)
  }
  // As a callback, of `map` or of a record's `mapValues`, it is also handed an index or a key.
  const options = typeof given === 'object' && given !== null && given !== regex ? given : {}
  checkNames('matching', options, ['min', 'max'])
  const { min } = checkLengths('matching', options)
  const pattern = parse(regex)
  if (min === 0 && options.max === undefined && isPlain(pattern, true, true)) return textsOf(regex, pattern, SLACK, 1)
  checkRepeats(regex, pattern, 1)
  return constrainedTexts(regex, pattern, min, options.max)
}
