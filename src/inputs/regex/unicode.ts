import { merged, type Range, without } from '../ranges.js'
import { BINARY, CATEGORIES, OPEN, type Row } from './unicode-table.js'

/** Engines differ in their Unicode tables, so a set has two bounds: what all of them match, and what any may. */
export interface Bounds {
  readonly sure: readonly Range[]
  readonly possible: readonly Range[]
}

/** Every code point. */
export const ALL: readonly Range[] = [[0, 0x10ffff]]

/** The names of each group of general categories, and the categories in it. */
const GROUPS: readonly (readonly [string, RegExp])[] = [
  ['L Letter', /^L/],
  ['LC Cased_Letter', /^L[ult]/],
  ['M Mark Combining_Mark', /^M/],
  ['N Number', /^N/],
  ['P Punctuation punct', /^P/],
  ['S Symbol', /^S/],
  ['Z Separator', /^Z/],
  ['C Other', /^C/],
  ['Assigned', /^(?!Cn)/],
]

function decoded(text: string): Range[] {
  const lengths = text.split(' ').map((digits) => Number.parseInt(digits, 36))
  const ranges: Range[] = []
  for (let i = 1, end = 0; i < lengths.length; i += 2) {
    const first = end + lengths[i - 1]
    end = first + lengths[i]
    ranges.push([first, end - 1])
  }
  return ranges
}

/** The code points that `bounds` lacks. */
export const complement = ({ sure, possible }: Bounds): Bounds => ({
  sure: without(ALL, possible),
  possible: without(ALL, sure),
})

/** The code points of `\p{property}`, or nothing if the table lacks it. */
export function propertyOf(property: string): Bounds | undefined {
  const name = property.replace(/^(?:gc|General_Category)=/, '')
  if (name === 'Any') return { sure: ALL, possible: ALL }
  if (name === 'ASCII') return { sure: [[0, 0x7f]], possible: [[0, 0x7f]] }
  const isNamed = ([names]: readonly [string, ...unknown[]]): boolean => names.split(' ').includes(name)
  const group = GROUPS.find(isNamed)
  const rows: Row[] = group
    ? CATEGORIES.filter(([names]) => group[1].test(names))
    : [...CATEGORIES, ...BINARY].filter(isNamed)
  if (rows.length === 0) return undefined
  const sure = merged(rows.flatMap((row) => decoded(row[1])))
  return { sure, possible: merged([...sure, ...rows.flatMap((row) => decoded(row[2])), ...decoded(OPEN)]) }
}
