import { MAX_LENGTH } from '../../check/arguments.js'
import { list } from '../../core/collections/list.js'
import { of, type Random } from '../../core/random/random.js'
import { traverse } from '../../core/random/sequence.js'
import { int } from '../../core/values/int.js'
import { tieredAlphabet } from '../alphabet.js'
import { sizeOf } from '../ranges.js'
import { textOf } from '../text.js'
import { type Pattern, refuseFeature } from './pattern.js'

/** How far past its least count an open repeat goes. It halves inside each other one, as their lengths multiply. */
export const SLACK = 10

/** Whether its parts can be drawn apart: it asserts only a ^ with nothing before it, or a $ with nothing after. */
export function isPlain(pattern: Pattern, isFirst: boolean, isLast: boolean): boolean {
  switch (pattern.kind) {
    case 'look':
      return pattern.anchor === '^' ? isFirst : pattern.anchor === '$' && isLast
    case 'group':
    case 'reference':
      return false
    case 'set':
      return pattern.ranges.length > 0
    case 'repeat':
      return isPlain(pattern.part, isFirst && pattern.max <= 1, isLast && pattern.max <= 1)
    case 'either':
      return pattern.parts.every((part) => isPlain(part, isFirst, isLast))
    case 'sequence': {
      const takesRoom = pattern.parts.map(({ kind }) => kind !== 'look')
      const [first, last] = [takesRoom.indexOf(true), takesRoom.lastIndexOf(true)]
      return pattern.parts.every((part, i) => isPlain(part, isFirst && (first < 0 || i <= first), isLast && i >= last))
    }
  }
}

const joined = (parts: Random<string[]>): Random<string> => parts.map((texts) => texts.join(''))

/** The texts of a plain `pattern`, which stands inside repeats that draw it up to `times` times. */
export function textsOf(regex: RegExp, pattern: Pattern, slack: number, times: number): Random<string> {
  switch (pattern.kind) {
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
    default:
      return of('')
  }
}
