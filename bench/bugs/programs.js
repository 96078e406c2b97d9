// Bugs of everyday programs, in rows like those of edges.js. They were fixed before the explorer was written. Some
// reward edges, and some need the middle of a range or many unrelated values.
const pairs = (items) => items.flatMap((a, i) => items.filter((_, j) => i !== j).map((b) => [a, b]))
const isObject = (value) => typeof value === 'object' && value !== null

function formatBytes(n) {
  let size = n
  while (size >= 1000) size /= 1000
  return size.toFixed(1)
}

function overfills(operations) {
  let size = 0
  return operations.some((name) => {
    size = { push: size + 1, pop: Math.max(size - 1, 0), clear: 0, peek: size }[name]
    return size > 16
  })
}

function readsAfterRollback(operations) {
  const steps = operations.map(([name, key]) => (name === 'begin' || name === 'rollback' ? name : `${name}:${key}`))
  return /\bset:(\d+) (?:(?!rollback)\S+ )*begin (?:(?!rollback)\S+ )*delete:\1 (?:\S+ )*rollback (?:\S+ )*get:\1\b/.test(
    steps.join(' '),
  )
}

function hasDiamond(edges) {
  const paths = pairs(edges).filter(([[a, b], [c, d]]) => b === c && new Set([a, b, d]).size === 3)
  return pairs(paths).some(([p, q]) => p[0][0] === q[0][0] && p[1][1] === q[1][1] && p[0][1] !== q[0][1])
}

function isFlat([ax, ay], [bx, by], [cx, cy]) {
  const differ = new Set([`${ax},${ay}`, `${bx},${by}`, `${cx},${cy}`]).size === 3
  return differ && (bx - ax) * (cy - ay) === (by - ay) * (cx - ax)
}

const holdsEmptyAt = (value, depth) =>
  isObject(value) &&
  (depth === 0 ? Object.keys(value).length === 0 : Object.values(value).some((item) => holdsEmptyAt(item, depth - 1)))

function sortsWrongAsText(a, b) {
  const [x, y] = [a, b].map((version) => version.split('.'))
  return x[0] === y[0] && x[1] !== y[1] && x[1] < y[1] !== Number(x[1]) < Number(y[1])
}

const heightOf = (tree) => (Array.isArray(tree) ? 1 + Math.max(...tree.map(heightOf)) : 0)
const point = (g) => g.tuple(g.int(-1000, 1000), g.int(-1000, 1000))
const version = (g) => g.matching(/^(0|[1-9][0-9]{0,2})\.(0|[1-9][0-9]{0,2})\.(0|[1-9][0-9]{0,2})$/)
const LOWER = 'abcdefghijklmnopqrstuvwxyz'

export const programs = [
  [
    'a pager adds an empty page after several full ones',
    '0 to 100,000 rows, 10 to 500 a page',
    (g) => [g.int(0, 1e5), g.int(10, 500)],
    (rows, size) => rows > size && rows % size === 0,
  ],
  [
    'a varint is cut short at a power of 128',
    'uint32',
    (g) => [g.int(0, 2 ** 32 - 1)],
    (n) => [7, 14, 21, 28].some((bits) => n === 2 ** bits),
  ],
  ['a size prints as "1000.0 kB"', '0 to 10^12', (g) => [g.int(0, 1e12)], (n) => formatBytes(n) === '1000.0'],
  [
    'an id of ±2^53 passes as safe',
    'int64',
    (g) => [g.bigInt(-(2n ** 63n), 2n ** 63n - 1n)],
    (n) => n === 2n ** 53n || n === -(2n ** 53n),
  ],
  [
    '11, 12 and 13 get "st", "nd" and "rd" past 100',
    '0 to 1,000,000',
    (g) => [g.int(0, 1e6)],
    (n) => n > 100 && n % 100 >= 11 && n % 100 <= 13,
  ],
  [
    'two tariff bands overlap for one kind of customer',
    'age, income, one of 4 plans',
    (g) => [g.int(18, 99), g.int(0, 200_000), g.pick([0, 1, 2, 3])],
    (age, income, plan) => age >= 55 && age < 67 && income >= 60_000 && income < 120_000 && plan === 2,
  ],
  [
    'two ways to round to cents disagree',
    'double, 0 to 1,000',
    (g) => [g.double(0, 1000)],
    (x) => Math.round(x * 100) / 100 !== Number(x.toFixed(2)),
  ],
  [
    '`parseInt` truncates a number wrongly',
    'double, ±10^6',
    (g) => [g.double(-1e6, 1e6)],
    (x) => Number.parseInt(String(x), 10) !== Math.trunc(x),
  ],
  [
    'a tolerance takes two unequal numbers above 1 for equal',
    'two doubles, ±10^6',
    (g) => [g.double(-1e6, 1e6), g.double(-1e6, 1e6)],
    (a, b) => a !== b && Math.abs(a) > 1 && Math.abs(a - b) < 1e-9 * Math.abs(a),
  ],
  [
    'a one-pass variance comes out negative',
    'list of doubles, ±10^9',
    (g) => [g.list(g.double(-1e9, 1e9))],
    (xs) => xs.reduce((s, x) => s + x * x, 0) / xs.length - (xs.reduce((s, x) => s + x, 0) / xs.length) ** 2 < 0,
  ],
  [
    'a CSV writer leaves a lone carriage return unquoted',
    'list of Unicode texts',
    (g) => [g.list(g.text())],
    (row) => row.some((s) => s.includes('\r') && !/[",\n]/.test(s)),
  ],
  ['upper case changes the length', 'Unicode text', (g) => [g.text()], (s) => s.toUpperCase().length !== s.length],
  [
    '`replace` reads a `$` pattern in a value',
    'ASCII text, up to 20',
    (g) => [g.ascii(20)],
    (s) => '<x>'.replace('x', () => s) !== '<x>'.replace('x', s),
  ],
  [
    'a run-length code meets a run of ten',
    'up to 40 letters',
    (g) => [g.letters(LOWER, 40)],
    (s) => /(.)\1{9}/.test(s),
  ],
  [
    'a search skips a match after a partial one',
    'two texts of 4 letters',
    (g) => [g.letters('acgt', 30), g.letters('acgt', 6)],
    (s, part) => part.length >= 3 && part[0] !== part[1] && s.indexOf(part) > 0 && s[s.indexOf(part) - 1] === part[0],
  ],
  [
    'two headers differ only in case',
    'dictionary',
    (g) => [g.dictionary(g.matching(/^[A-Za-z-]{2,8}$/), g.int(0, 9))],
    (headers) => pairs(Object.keys(headers)).some(([a, b]) => a.toLowerCase() === b.toLowerCase()),
  ],
  [
    'minor versions are compared as text',
    'two versions, by a regex',
    (g) => [version(g), version(g)],
    sortsWrongAsText,
  ],
  [
    'a decoder loses two leading zero bytes before data',
    'up to 32 bytes',
    (g) => [g.bytes(32)],
    (b) => b[0] === 0 && b[1] === 0 && b.some((x) => x > 0),
  ],
  [
    'the week belongs to the next year',
    'date, 1970 to 2099',
    (g) => [g.date(1970, 2099)],
    (d) => d.getUTCMonth() === 11 && d.getUTCDate() - ((d.getUTCDay() + 6) % 7) >= 29,
  ],
  [
    'a stay under a day long crosses midnight',
    'two dates, 2000 to 2039',
    (g) => [g.date(2000, 2039), g.date(2000, 2039)],
    (a, b) => Math.abs(a - b) < 86_400_000 && a.getUTCDate() !== b.getUTCDate(),
  ],
  [
    'bookings that touch count as overlapping',
    'list of pairs, 0 to 10^6',
    (g) => [g.list(g.tuple(g.int(0, 1e6), g.int(0, 1e6)))],
    (spans) => pairs(spans).some(([[a, b], [c, d]]) => a < b && b === c && c < d),
  ],
  [
    'a refund cancels a charge, and both vanish',
    'list of ±10^6',
    (g) => [g.list(g.int(-1e6, 1e6))],
    (xs) => xs.some((x) => x > 100 && xs.includes(-x)),
  ],
  [
    'a diff misses items added after three shared ones',
    'two lists of 0 to 1,000',
    (g) => [g.list(g.int(0, 1000)), g.list(g.int(0, 1000))],
    (a, b) => a.length >= 3 && b.length > a.length && a.every((x, i) => x === b[i]),
  ],
  [
    'a hash table loses a key when it grows past 48',
    'up to 60 of 0 to 10^6',
    (g) => [g.list(g.int(0, 1e6), 60)],
    (keys) => new Set(keys).size > 48,
  ],
  [
    'three keys share one of 256 buckets',
    'up to 20 of uint32',
    (g) => [g.list(g.int(0, 2 ** 32 - 1), 20)],
    (keys) => keys.some((a) => new Set(keys.filter((b) => a % 256 === b % 256)).size >= 3),
  ],
  [
    'a triangle of three different points is flat',
    'three points, ±1,000',
    (g) => [point(g), point(g), point(g)],
    isFlat,
  ],
  [
    'a diamond of dependencies counts as a cycle',
    'up to 20 edges on 30 nodes',
    (g) => [g.list(g.tuple(g.int(0, 29), g.int(0, 29)), 20)],
    hasDiamond,
  ],
  [
    'a ring buffer of 16 overflows',
    'up to 50 of 4 operations',
    (g) => [g.list(g.pick(['push', 'pop', 'peek', 'clear']), 50)],
    overfills,
  ],
  [
    'a rollback does not restore a deleted key',
    'up to 40 of 5 operations on 100 keys',
    (g) => [g.list(g.tuple(g.pick(['get', 'set', 'delete', 'begin', 'rollback']), g.int(0, 99)), 40)],
    readsAfterRollback,
  ],
  [
    'six of twelve flags clash',
    '12 booleans',
    (g) => Array(12).fill(g.boolean),
    (...flags) => flags[1] && flags[4] && !flags[5] && flags[7] && !flags[8] && flags[10],
  ],
  [
    'an update with no field set is bad SQL',
    '10 optional fields',
    (g) => [g.tuple(...Array(10).fill(g.optional(g.int(0, 99))))],
    (fields) => fields.every((field) => field === undefined),
  ],
  ['flattening drops an empty container two levels down', 'JSON', (g) => [g.json()], (value) => holdsEmptyAt(value, 2)],
  [
    'a fixed stack overflows at depth 8',
    'binary tree of depth 10',
    (g) => [g.tree(g.int(0, 9), (t) => g.tuple(t, t), 10)],
    (tree) => heightOf(tree) >= 8,
  ],
]
