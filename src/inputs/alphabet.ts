import type { Random } from '../core/random/random.js'
import { int } from '../core/values/int.js'
import { common, type Range, sizeOf, spelt } from './ranges.js'

/**
 * Characters in order, the simplest first.
 * @internal
 */
export interface Alphabet {
  readonly character: Random<string>
  /** The choices that draw `character`, or nothing if it is not in the alphabet. */
  spell(character: string): number[] | undefined
}

/** The first characters of an alphabet are kept once they are drawn, since most draws are of those. */
const CACHED = 256

/**
 * A draw picks a tier, and then one of that many first characters. An index means the same in each tier, so a
 * character can shrink from one to the next.
 */
function inTiers(ranges: readonly Range[], tiers: readonly number[]): Alphabet {
  let size = 0
  const starts = ranges.map(([first, last]) => {
    size += last - first + 1
    return size - (last - first + 1)
  })
  const at = (index: number): string => {
    let low = 0
    for (let high = starts.length - 1; low < high; ) {
      const middle = (low + high + 1) >>> 1
      if (starts[middle] <= index) low = middle
      else high = middle - 1
    }
    return String.fromCodePoint(ranges[low][0] + index - starts[low])
  }
  const kept = new Array<string>(Math.min(size, CACHED))
  const cachedAt = (index: number): string => {
    if (index >= CACHED) return at(index)
    kept[index] ??= at(index)
    return kept[index]
  }
  const draws = tiers.map((count) => int(0, count - 1).map(cachedAt))
  return {
    character: tiers.length === 1 ? draws[0] : int(0, tiers.length - 1).flatMap((tier) => draws[tier]),
    spell(character) {
      const point = character.codePointAt(0) as number
      const i = ranges.findIndex(([first, last]) => first <= point && point <= last)
      if (i < 0) return undefined
      const index = starts[i] + point - ranges[i][0]
      return tiers.length === 1 ? [index] : [tiers.findIndex((count) => index < count), index]
    },
  }
}

/** @internal These code points in this order, each equally likely. */
export function evenAlphabet(points: readonly number[]): Alphabet {
  return inTiers(
    points.map((point) => [point, point]),
    [points.length],
  )
}

/** @internal The code points of `ranges` in groups, the simplest first. `early` ones come straight after Latin-1. */
export function simplestFirst(ranges: readonly Range[], early: readonly Range[] = []): Range[][] {
  return [spelt('azAZ09 /:@[`{~'), spelt('\0\x1f\x7f\xff'), spelt('\u0100\uffff'), [[0x10000, 0x10ffff] as const]]
    .flatMap((group, i) => (i === 1 ? [common(group, ranges), [...early]] : [common(group, ranges)]))
    .filter((group) => group.length > 0)
}

/** @internal The code points of `ranges` and of `early`, with printable ASCII first and likeliest. */
export function tieredAlphabet(ranges: readonly Range[], early?: readonly Range[]): Alphabet {
  const groups = simplestFirst(ranges, early)
  return inTiers(
    groups.flat(),
    groups.map((_, i) => sizeOf(groups.slice(0, i + 1).flat())),
  )
}
