import * as R from '../../src/index.js'
import * as I from '../../src/inputs/index.js'

const die = R.int(1, 6)

/** All that `matching` reads of a RegExp, for syntax that some engines lack. */
const expression = (source: string, flags: string) => ({ source, flags }) as RegExp

/** The generators of test data, in the core and in `samedice/inputs`. */
export const inputCases = {
  chance: R.chance(0.3),
  frequency: R.frequency([
    [die, 3],
    [R.of('never'), 0],
    [R.float, 1],
  ]),
  optional: R.optional(die, 0.75),
  list: R.list(die, { max: 4 }),
  'list, unique': R.list(die, { min: 1, max: 3, unique: true }),
  'list, out of keys': R.list(die, { max: 3, unique: (n) => n % 2 }),
  recursive: R.recursive(die, (child) => R.tuple(child, child), { maxDepth: 2 }),
  'recursive, drawn again': R.recursive(die, (child) => R.list(child, { max: 3 }), { maxLeaves: 2 }),
  double: I.double().map((x) => (Number.isNaN(x) ? 'NaN' : x)),
  'double, bounded': I.double({ min: -0.25, max: 3.5 }),
  'double, half open': I.double({ min: 5000 }),
  text: I.text({ max: 4 }),
  'text, alphabet': I.text({ min: 1, max: 3, alphabet: 'ab\u{1f600}' }),
  matching: I.matching(/^[^a-y]\d?(?:x|yz)+$/i),
  'matching, odd classes': I.matching(expression(String.raw`([aa])+[^\W]\S.[\D\u017f]`, 'iu')),
  'matching, lookahead': I.matching(/^(?=.*[A-Z])(?=.*\d)(?!.*[a-m])\w{4,6}\b$/),
  'matching, backreference': I.matching(/^(['"])[a-z]+-(\d|x)+\1$/, { min: 6, max: 12 }),
  'matching, margins': I.matching(expression(String.raw`(?<=\$)\d(?=px)`, '')),
  'matching, Unicode': I.matching(expression(String.raw`[\p{L}--\p{Ll}]\P{N}[\p{Emoji}\q{ab}]`, 'v')),
  'text, ill-formed': I.text({ max: 4, wellFormed: false }).map((text) =>
    text.split('').map((unit) => unit.charCodeAt(0)),
  ),
  record: I.record({ a: die, b: die, c: die }, { optional: ['a', 'c'] }).map(Object.entries),
  'list, deeply unique': R.list(R.tuple(R.boolean, R.boolean), { min: 2, max: 4, unique: 'deep' }),
  date: I.date().map(Number),
  'date, within a day': I.date({ min: 5, max: 1000 }).map(Number),
  dictionary: I.dictionary(R.pick(['a', 'b', '__proto__']), die, { max: 2 }).map(Object.entries),
  json: I.json({ maxDepth: 1 }).map((value) => JSON.stringify(value)),
}
