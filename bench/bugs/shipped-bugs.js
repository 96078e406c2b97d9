// Bugs that npm packages shipped and later fixed. Each property and its inputs describe the function, not the bug.
// `holds(lib, ...values)` is the property, and a throw breaks it. `known` are values that the inputs can make, and
// that show the bug. Where a version has a second bug, the property steps round it, so that a find is of the named one.
import { isDeepStrictEqual as same } from 'node:util'

const MILLISECONDS = { ms: 1, s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 }
const upTo = (length) => Array.from({ length }, (_, i) => i)

// Each step on an Immutable list, and on an array.
const LIST_STEPS = {
  push: [(list, n) => list.push(n), (array, n) => [...array, n]],
  pop: [(list) => list.pop(), (array) => array.slice(0, -1)],
  unshift: [(list, n) => list.unshift(n), (array, n) => [n, ...array]],
  shift: [(list) => list.shift(), (array) => array.slice(1)],
  take: [(list, n) => list.take(n), (array, n) => array.slice(0, n)],
  skip: [(list, n) => list.skip(n), (array, n) => array.slice(n)],
  setSize: [(list, n) => list.setSize(n), (array, n) => upTo(n).map((i) => array[i])],
}

const rows = [
  {
    name: 'ms',
    bad: '2.1.1',
    good: '2.1.2',
    bug: 'a fraction below -10 is not parsed',
    source: 'https://github.com/vercel/ms/pull/111',
    property: 'a number and a unit parse to their product',
    inputs: (g) => [g.int(-100_000, 100_000), g.pick(Object.keys(MILLISECONDS))],
    holds: (ms, hundredths, unit) => ms(`${hundredths / 100}${unit}`) === (hundredths / 100) * MILLISECONDS[unit],
    known: [-1050, 'h'],
  },
  {
    name: 'bytes',
    bad: '3.1.0',
    good: '3.1.1',
    bug: 'the thousands separator lands in the fraction',
    source: 'History.md of the package, 3.1.1',
    property: 'a separator groups digits as Intl does',
    inputs: (g) => [g.int(0, 2 ** 40), g.int(0, 6)],
    holds(bytes, size, decimalPlaces) {
      const grouped = bytes(size, { decimalPlaces }).replace(/^\d+/, (whole) => Number(whole).toLocaleString('en'))
      return bytes(size, { decimalPlaces, thousandsSeparator: ',' }) === grouped
    },
    known: [1025, 4],
  },
  {
    name: 'dayjs',
    bad: '1.8.11',
    good: '1.8.12',
    bug: 'setting the month overflows from a late day',
    source: 'CHANGELOG.md of the package, 1.8.12 (commit d058f4a)',
    property: 'the month that was set is read back',
    inputs: (g) => [g.date(1970, 2100), g.int(0, 11)],
    holds: (dayjs, date, month) => dayjs(date).set('month', month).month() === month,
    known: [new Date('2019-01-30T12:00Z'), 1],
  },
  {
    name: 'semver',
    bad: '7.3.2',
    good: '7.3.3',
    bug: 'minVersion is null for a range with two lower bounds',
    source: 'https://github.com/npm/node-semver/issues/340',
    property: 'no version in a range is below its minVersion',
    inputs(g) {
      const version = g.tuple(g.int(0, 9), g.int(0, 9), g.int(0, 9)).map((parts) => parts.join('.'))
      const comparator = g.tuple(g.pick(['', '<', '<=', '>', '>=', '~', '^']), version).map((parts) => parts.join(''))
      return [g.list(comparator, 3), version]
    },
    holds(semver, comparators, version) {
      const range = comparators.join(' ')
      return !semver.satisfies(version, range) || semver.lte(semver.minVersion(range), version)
    },
    known: [['^2.1.2', '^2.1.0'], '2.1.2'],
  },
  {
    name: 'js-yaml',
    bad: '3.4.3',
    good: '3.4.4',
    bug: 'a float with an exponent and no point loads as a string',
    source: 'CHANGELOG.md of the package, 3.4.4 (issue 220)',
    property: 'a number survives dump and load',
    inputs: (g) => [g.double()],
    holds(yaml, x) {
      // Both versions may load an integer of 1e21 or more as a string, which is another bug.
      if (Number.isInteger(x) && Math.abs(x) >= 1e21) return true
      const loaded = yaml.safeLoad(yaml.safeDump(x))
      return loaded === x || Object.is(loaded, x)
    },
    known: [1e-7],
  },
  {
    name: 'js-yaml',
    bad: '3.10.0',
    good: '3.11.0',
    bug: 'a negative integer is misspelt in binary, octal and hex',
    source: 'CHANGELOG.md of the package, 3.11.0 (issue 399)',
    property: 'an integer survives dump and load in each style',
    inputs: (g) => [g.int(-(2 ** 31), 2 ** 31 - 1), g.pick(['decimal', 'binary', 'octal', 'hexadecimal'])],
    holds: (yaml, n, style) => yaml.safeLoad(yaml.safeDump(n, { styles: { '!!int': style } })) === n,
    known: [-1, 'hexadecimal'],
  },
  {
    name: 'json5',
    bad: '2.1.0',
    good: '2.1.1',
    bug: 'NUL before a digit is written as an octal escape',
    source: 'CHANGELOG.md of the package, 2.1.1 (issue 210)',
    property: 'a string survives stringify and parse',
    inputs: (g) => [g.text(20)],
    holds: (JSON5, text) => JSON5.parse(JSON5.stringify(text)) === text,
    known: ['\x001'],
  },
  {
    name: 'json5',
    bad: '2.2.1',
    good: '2.2.2',
    bug: 'the key `__proto__` is lost',
    source: 'CHANGELOG.md in the repository json5/json5, 2.2.2 (issue 199)',
    property: 'JSON parses as with JSON.parse',
    inputs: (g) => [g.json()],
    holds: (JSON5, value) => same(JSON5.parse(JSON.stringify(value)), JSON.parse(JSON.stringify(value))),
    known: [JSON.parse('{"__proto__":1}')],
  },
  {
    name: 'papaparse',
    bad: '4.5.0',
    good: '4.5.1',
    bug: 'rows merge when a quoted field comes before an empty first field',
    source: 'https://github.com/mholt/PapaParse/issues/514',
    property: 'a table of three columns survives unparse and parse',
    inputs: (g) => [g.list(g.tuple(g.text(), g.text(), g.text()))],
    holds: (Papa, table) => same(Papa.parse(Papa.unparse(table), { delimiter: ',', newline: '\r\n' }).data, table),
    known: [
      [
        ['a', 'b', '\n'],
        ['', 'c', 'd'],
      ],
    ],
  },
  {
    name: 'qs',
    bad: '6.15.2',
    good: '6.15.3',
    bug: 'a surrogate pair across code unit 1,024 is garbled',
    source: 'CHANGELOG.md of the package, 6.15.3 (pull request 559)',
    property: 'a form field survives stringify and parse',
    inputs: (g) => [g.text(2000)],
    holds: (qs, message) => qs.parse(qs.stringify({ message })).message === message,
    known: [`${'a'.repeat(1023)}😀`],
  },
  {
    name: 'qs',
    bad: '6.15.4',
    good: '6.15.5',
    bug: 'the key `isBuffer` under the key `constructor` throws',
    source: 'CHANGELOG.md of the package, 6.15.5',
    property: 'any nested form can be written',
    inputs: (g) => [g.tree(g.text(), (child) => g.dictionary(g.text(20), child), 2)],
    holds: (qs, form) => typeof qs.stringify({ form }) === 'string',
    known: [{ constructor: { isBuffer: 'a' } }],
  },
  {
    name: 'minimist',
    bad: '1.2.0',
    good: '1.2.1',
    bug: 'a short switch swallows an operand that contains `true` or `false`',
    source: 'CHANGELOG.md of the package, 1.2.1 (commit ac3fc79)',
    property: 'the operands after a switch are kept',
    inputs: (g) => [g.pick(['-v', '--verbose']), g.list(g.text(), 3)],
    holds(minimist, flag, words) {
      // A word with a dash in front is an option, and a bare true or false is the switch's value.
      const operands = words.filter((word) => !/^-|^(true|false)$/.test(word))
      return same(minimist([flag, ...operands], { boolean: ['v', 'verbose'], string: ['_'] })._, operands)
    },
    known: ['-v', ['untrue']],
  },
  {
    name: 'diff',
    bad: '5.2.2',
    good: '6.0.0',
    bug: 'a patch is cut at a form feed or another control character',
    source: 'release-notes.md of the package, 6.0.0 (pull request 435)',
    property: 'the patch from one file to another gives the other',
    inputs: (g) => [g.list(g.text()), g.list(g.text())],
    holds(diff, ...files) {
      const [from, to] = files.map((lines) => lines.map((line) => `${line}\n`).join(''))
      // The old version also fails to empty a file, which is another bug.
      if (to === '') return true
      return diff.applyPatch(from, diff.createPatch('file', from, to), { autoConvertLineEndings: false }) === to
    },
    known: [['a'], ['b\fc']],
  },
  {
    name: 'fast-diff',
    bad: '1.1.2',
    good: '1.2.0',
    bug: 'a change splits a surrogate pair',
    source: 'diff.js of the package, 1.2.0 (fix_unicode)',
    property: 'the pieces spell both texts, character by character',
    inputs: (g) => [g.text(), g.text()],
    holds(diff, from, to) {
      const without = (kind) => diff(from, to).flatMap(([change, piece]) => (change === kind ? [] : [...piece]))
      return same(without(diff.INSERT), [...from]) && same(without(diff.DELETE), [...to])
    },
    known: ['\u{1f400}', '\u{1f000}'],
  },
  {
    name: 'deep-object-diff',
    bad: '1.1.0',
    good: '1.1.1',
    bug: 'the key `hasOwnProperty` throws',
    source: 'https://github.com/mattphillips/deep-object-diff/pull/59',
    property: 'the diff of two records names the keys that differ',
    inputs: (g) => [g.dictionary(g.text(20), g.int(0, 9)), g.dictionary(g.text(20), g.int(0, 9))],
    holds({ diff }, from, to) {
      const changed = Object.keys({ ...from, ...to }).filter((key) => from[key] !== to[key])
      // The old version also loses `__proto__`, which is another bug.
      const tidy = (keys) => keys.filter((key) => key !== '__proto__').sort()
      return same(tidy(Object.keys(diff(from, to))), tidy(changed))
    },
    known: [{ hasOwnProperty: 1 }, { hasOwnProperty: 2 }],
  },
  {
    name: 'canonicalize',
    bad: '1.0.8',
    good: '2.0.0',
    bug: 'a record with the key `toJSON` is not sorted',
    source: 'https://github.com/erdtman/canonicalize/issues/5, and lib/canonicalize.js of both versions',
    property: 'the order of the keys makes no difference',
    inputs: (g) => [g.dictionary(g.text(20), g.int(0, 9))],
    holds: (canonicalize, record) =>
      canonicalize(record) === canonicalize(Object.fromEntries(Object.entries(record).reverse())),
    known: [{ toJSON: 1, a: 2 }],
  },
  {
    name: 'immutable',
    bad: '4.3.6',
    good: '4.3.7',
    bug: 'a filtered Seq is sliced wrongly from the end',
    source: 'CHANGELOG.md in the repository immutable-js/immutable-js, 4.3.7 (pull request 2006)',
    property: 'filter and slice agree with an array',
    inputs: (g) => [g.list(g.int(0, 100)), g.int(-10, 10), g.optional(g.int(-10, 10))],
    holds({ Seq }, items, start, end) {
      const run = (sequence) => [...sequence.filter((n) => n % 2 === 0).slice(start, end)]
      return same(run(Seq(items)), run(items))
    },
    known: [[0, 2, 4], -2, undefined],
  },
  {
    name: 'immutable',
    bad: '5.0.2',
    good: '5.0.3',
    bug: 'a List cut at the edge of a node brings items back when it grows',
    source: 'CHANGELOG.md in the repository immutable-js/immutable-js, 5.0.3 (pull request 2030)',
    property: 'a List follows an array through its steps',
    inputs: (g) => [g.int(0, 100), g.list(g.tuple(g.pick(Object.keys(LIST_STEPS)), g.int(0, 100)))],
    holds({ List }, size, steps) {
      const run = (side, start) => steps.reduce((items, [step, n]) => LIST_STEPS[step][side](items, n), start)
      // Both versions may read an empty place as null, which is another bug.
      const items = Array.from(run(0, List(upTo(size))), (item) => item ?? undefined)
      return same(items, run(1, upTo(size)))
    },
    known: [
      100,
      [
        ['take', 33],
        ['setSize', 100],
      ],
    ],
  },
]

/** The rows, each with the folders of its two versions in real/node_modules. */
export const shippedBugs = rows.map((row) => ({
  ...row,
  badFolder: `${row.name}-${row.bad}`,
  goodFolder: `${row.name}-${row.good}`,
}))
