import * as R from '../../src/index.js'
import * as I from '../../src/inputs/index.js'

const die = R.int(1, 6)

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
  date: I.date().map(Number),
  'date, within a day': I.date({ min: 5, max: 1000 }).map(Number),
  dictionary: I.dictionary(R.pick(['a', 'b', '__proto__']), die, { max: 2 }).map(Object.entries),
  json: I.json({ maxDepth: 1 }).map((value) => JSON.stringify(value)),
}
