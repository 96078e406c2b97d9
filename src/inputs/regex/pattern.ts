import { MAX_LENGTH } from '../../check/arguments.js'
import { rangeError } from '../../check/errors.js'
import type { Range } from '../ranges.js'
import type { Bounds } from './unicode.js'

/** One character of a class. It is drawn from `ranges`; the bounds are merged, and say what it matches. */
export interface CharacterSet extends Bounds {
  readonly kind: 'set'
  readonly ranges: readonly Range[]
}

/** A quantifier. */
export interface Repeat {
  readonly kind: 'repeat'
  readonly part: Pattern
  readonly min: number
  readonly max: number
  readonly isLazy?: boolean
}

/** A lookahead or a lookbehind. Anchors and word boundaries are spelt with these too. */
export interface Look {
  readonly kind: 'look'
  readonly part: Pattern
  readonly isBehind: boolean
  readonly isNegative: boolean
  readonly anchor?: '^' | '$'
}

/** A capturing group to which something refers. Other groups leave no trace. */
export interface Group {
  readonly kind: 'group'
  readonly part: Pattern
  readonly index: number
}

/** A backreference. A name may stand for several groups, of which at most one has matched. */
export interface Reference {
  readonly kind: 'reference'
  readonly indices: readonly number[]
  readonly ignoresCase: boolean
}

/** A part of a regular expression. */
export type Pattern =
  | CharacterSet
  | Repeat
  | Look
  | Group
  | Reference
  | { readonly kind: 'sequence' | 'either'; readonly parts: readonly Pattern[] }

/** Where the text of each group starts and ends, by the group's index. */
export type Captures = Readonly<Record<number, readonly [start: number, end: number] | undefined>>

/** `compute`, with each result kept for as long as its argument lives. */
export function memoized<K extends object, V>(compute: (key: K) => V): (key: K) => V {
  const results = new WeakMap<K, V>()
  return (key) => {
    if (!results.has(key)) results.set(key, compute(key))
    return results.get(key) as V
  }
}

const partsOf = (pattern: Pattern): readonly Pattern[] =>
  'parts' in pattern ? pattern.parts : 'part' in pattern ? [pattern.part] : []

/** `pattern` and everything inside it. */
export const nodesOf = (pattern: Pattern): Pattern[] => [pattern, ...partsOf(pattern).flatMap(nodesOf)]

/** The groups in a pattern. */
export const groupsOf = memoized((pattern: Pattern) =>
  nodesOf(pattern).filter((node): node is Group => node.kind === 'group'),
)

/** Each turn of a repeat starts with its own groups unmatched. */
export function withoutGroups(captures: Captures, part: Pattern): Captures {
  const groups = groupsOf(part)
  if (groups.length === 0) return captures
  const rest = { ...captures }
  for (const { index } of groups) rest[index] = undefined
  return rest
}

/** The span that a backreference repeats. It is empty if the group has not matched. */
export const spanOf = ({ indices }: Reference, captures: Captures): readonly [number, number] =>
  indices.map((index) => captures[index]).find(Boolean) ?? [0, 0]

/** Throws the error for a feature that `matching` lacks. */
export function refuseFeature(regex: RegExp, feature: string): never {
  throw rangeError(`matching: regex must be free of ${feature}, got /${regex.source}/${regex.flags}`)
}

/** Refuses a pattern whose counts, inside repeats that draw it up to `times` times, are too great to draw. */
export function checkRepeats(regex: RegExp, pattern: Pattern, times: number): void {
  const count = pattern.kind !== 'repeat' ? 1 : Math.max(pattern.max === Infinity ? pattern.min : pattern.max, 1)
  if (times * count > MAX_LENGTH) refuseFeature(regex, `repeats of over ${MAX_LENGTH} in all`)
  for (const part of partsOf(pattern)) checkRepeats(regex, part, times * count)
}
