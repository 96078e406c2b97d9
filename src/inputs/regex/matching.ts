import { MAX_LENGTH } from '../../check/arguments.js'
import { refuseType } from '../../check/errors.js'
import { list } from '../../core/collections/list.js'
import { of, type Random } from '../../core/random/random.js'
import { traverse } from '../../core/random/sequence.js'
import { int } from '../../core/values/int.js'
import { tieredAlphabet } from '../alphabet.js'
import { sizeOf } from '../ranges.js'
import { textOf } from '../text.js'
import { type Pattern, parse, refuseFeature } from './parse.js'

/** How far past its least count an open repeat goes. It halves inside each other one, as their lengths multiply. */
const SLACK = 10

/** Whether each ^ has nothing before it, and each $ nothing after. */
function hasSoundAnchors(pattern: Pattern, isFirst: boolean, isLast: boolean): boolean {
  switch (pattern.kind) {
    case '^':
      return isFirst
    case '$':
      return isLast
    case 'set':
      return true
    case 'repeat':
      return hasSoundAnchors(pattern.part, isFirst && pattern.max <= 1, isLast && pattern.max <= 1)
    case 'either':
      return pattern.parts.every((part) => hasSoundAnchors(part, isFirst, isLast))
    case 'sequence': {
      const takesRoom = pattern.parts.map(({ kind }) => kind !== '^' && kind !== '$')
      const [first, last] = [takesRoom.indexOf(true), takesRoom.lastIndexOf(true)]
      return pattern.parts.every((part, i) =>
        hasSoundAnchors(part, isFirst && (first < 0 || i <= first), isLast && i >= last),
      )
    }
  }
}

const joined = (parts: Random<string[]>): Random<string> => parts.map((texts) => texts.join(''))

/** The texts of `pattern`, which stands inside repeats that draw it up to `times` times. */
function textsOf(regex: RegExp, pattern: Pattern, slack: number, times: number): Random<string> {
  switch (pattern.kind) {
    case '^':
    case '$':
      return of('')
    case 'set':
      if (sizeOf(pattern.ranges) === 1) return of(String.fromCodePoint(pattern.ranges[0][0]))
      return textOf(tieredAlphabet(pattern.ranges), 1, 1)
    case 'sequence':
      return joined(traverse(pattern.parts, (part) => textsOf(regex, part, slack, times)))
    case 'either': {
      const options = pattern.parts.map((part) => textsOf(regex, part, slack, times))
      return int(0, options.length - 1).flatMap((index) => options[index])
    }
    case 'repeat': {
      const { part, min } = pattern
      const isOpen = pattern.max === Infinity
      const max = isOpen ? min + slack : pattern.max
      if (times * max > MAX_LENGTH) refuseFeature(regex, `repeats of over ${MAX_LENGTH} in all`)
      if (part.kind === 'set') return textOf(tieredAlphabet(part.ranges), min, max)
      const inner = textsOf(regex, part, isOpen ? Math.max(slack >> 1, 1) : slack, times * Math.max(max, 1))
      return joined(list(inner, { min, max }))
    }
  }
}

/**
 * A string that `regex` matches from its start to its end. What it cannot do, such as lookahead, it refuses by name.
 * @example
 * matching(/[a-z]{1,8}@[a-z]+\.(com|org)/)
 */
export function matching(regex: RegExp): Random<string> {
  if (typeof regex?.source !== 'string' || typeof regex.flags !== 'string') {
    refuseType('matching', 'regex', 'a RegExp', regex)
  }
  const pattern = parse(regex)
  if (!hasSoundAnchors(pattern, true, true)) refuseFeature(regex, 'anchors (^ or $) that are not at its ends')
  return textsOf(regex, pattern, SLACK, 1)
}
