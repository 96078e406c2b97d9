// Writes src/inputs/regex/unicode-table.ts. A new table changes the values of `matching`, so a released one is final.
import { writeFileSync } from 'node:fs'

/** The version of the table, which the first Node 20 has, and a later one whose changes are left out of it. */
const [VERSION, LATER] = ['15.0.0', '17.0.0']

const CATEGORIES = `Lu Uppercase_Letter, Ll Lowercase_Letter, Lt Titlecase_Letter, Lm Modifier_Letter, Lo Other_Letter,
  Mn Nonspacing_Mark, Mc Spacing_Mark, Me Enclosing_Mark, Nd Decimal_Number digit, Nl Letter_Number, No Other_Number,
  Pc Connector_Punctuation, Pd Dash_Punctuation, Ps Open_Punctuation, Pe Close_Punctuation, Pi Initial_Punctuation,
  Pf Final_Punctuation, Po Other_Punctuation, Sm Math_Symbol, Sc Currency_Symbol, Sk Modifier_Symbol, So Other_Symbol,
  Zs Space_Separator, Zl Line_Separator, Zp Paragraph_Separator, Cc Control cntrl, Cf Format, Cs Surrogate,
  Co Private_Use, Cn Unassigned`
const BINARY = `AHex ASCII_Hex_Digit, space White_Space WSpace, RI Regional_Indicator, Emoji Emoji, EComp Emoji_Component,
  EMod Emoji_Modifier, EBase Emoji_Modifier_Base, EPres Emoji_Presentation, ExtPict Extended_Pictographic`

const pointsOf = async (version, path) =>
  new Set((await import(`@unicode/unicode-${version}/${path}/code-points.mjs`)).default)

/** The lengths of the gaps and the runs of a set of code points, in turn and in base 36. */
function encoded(points) {
  const lengths = []
  for (let point = 0, start = 0; point <= 0x110000; point++) {
    if (points.has(point) === (lengths.length % 2 === 1)) continue
    lengths.push((point - start).toString(36))
    start = point
  }
  return lengths.join(' ')
}

const noncharacters = await pointsOf(VERSION, 'Binary_Property/Noncharacter_Code_Point')
const unassigned = await pointsOf(VERSION, 'General_Category/Unassigned')
const isOpen = (point) => unassigned.has(point) && !noncharacters.has(point)

async function rowsOf(list, folder) {
  const rows = []
  for (const names of list.split(/,\s+/).map((row) => row.split(' '))) {
    const [then, now] = await Promise.all([VERSION, LATER].map((version) => pointsOf(version, `${folder}/${names[1]}`)))
    const either = [...new Set([...then, ...now])].filter((point) => !isOpen(point))
    const kept = new Set(either.filter((point) => then.has(point) && now.has(point)))
    const changed = new Set(either.filter((point) => !kept.has(point)))
    rows.push(`  [\n    '${[...new Set(names)].join(' ')}',\n    '${encoded(kept)}',\n    '${encoded(changed)}',\n  ],`)
  }
  return rows.join('\n')
}

writeFileSync(
  new URL('../../src/inputs/regex/unicode-table.ts', import.meta.url),
  `// Written by scripts/inputs/unicode-table.js, from the Unicode Character Database ${VERSION}.
// A set of code points is the lengths of its gaps and its runs, in turn and in base 36.

/** The names of a property, the code points that have it, and those for which Unicode ${LATER} says otherwise. */
export type Row = readonly [names: string, kept: string, changed: string]

/** The code points that a later version may assign. No row holds them. */
export const OPEN =
  '${encoded(new Set([...unassigned].filter(isOpen)))}'

/** The general categories. The first name of each has two letters. */
export const CATEGORIES: readonly Row[] = [
${await rowsOf(CATEGORIES, 'General_Category')}
]

/** The binary properties that validators use. */
export const BINARY: readonly Row[] = [
${await rowsOf(BINARY, 'Binary_Property')}
]
`,
)
