// Bugs at the edges of their inputs, and in small data structures. A row is: when the bug shows, its input in words,
// the arguments of the property, and the condition.
const int32 = (g) => g.int(-(2 ** 31), 2 ** 31 - 1)
const somePair = (items, test) => items.some((a, i) => items.some((b, j) => i !== j && test(a, b)))

function hasTwoChildren(keys, key) {
  if (!keys.includes(key)) return false
  // The keys that come later, and lie between the nearest earlier ones, form its subtree.
  const earlier = keys.slice(0, keys.indexOf(key))
  const low = Math.max(...earlier.filter((k) => k < key))
  const high = Math.min(...earlier.filter((k) => k > key))
  return keys.some((k) => low < k && k < key) && keys.some((k) => key < k && k < high)
}

function hitsOfCache(operations, refreshes) {
  const keys = new Set()
  return operations.map(([name, key]) => {
    const hit = keys.has(key)
    if (name === 'put' || (hit && refreshes)) {
      keys.delete(key)
      keys.add(key)
    }
    if (keys.size > 2) keys.delete([...keys][0])
    return name === 'get' && hit
  })
}

/** The printer forgets that a - (b - c) and a - (b + c) need their brackets. */
const needsBrackets = (e) =>
  Array.isArray(e) && ((e[0] === '-' && Array.isArray(e[2]) && e[2][0] !== '*') || e.some(needsBrackets))

const hasEscapedKey = (value) =>
  typeof value === 'object' &&
  value !== null &&
  Object.entries(value).some(([key, item]) => JSON.stringify(key) !== `"${key}"` || hasEscapedKey(item))

export const edges = [
  ['it is the upper bound', '0 to 65535', (g) => [g.int(0, 65535)], (n) => n === 65535],
  ['it is 0', 'int32', (g) => [int32(g)], (n) => n === 0],
  ['it is -2^31', 'int32', (g) => [int32(g)], (n) => n === -(2 ** 31)],
  [
    'the sum passes 2^31',
    'two of 0 to 2^31 - 1',
    (g) => [g.int(0, 2 ** 31 - 1), g.int(0, 2 ** 31 - 1)],
    (a, b) => a + b > 2 ** 31,
  ],
  ['they are equal', 'two int32', (g) => [int32(g), int32(g)], (a, b) => a === b],
  ['two items differ by 1', 'list of int32', (g) => [g.list(int32(g))], (xs) => somePair(xs, (a, b) => a - b === 1)],
  ['two items are equal', 'list of int32', (g) => [g.list(int32(g))], (xs) => new Set(xs).size < xs.length],
  ['it is empty', 'list of int32', (g) => [g.list(int32(g))], (xs) => xs.length === 0],
  [
    'six or more items are in order',
    'list of int32',
    (g) => [g.list(int32(g))],
    (xs) => xs.length >= 6 && xs.every((x, i) => i === 0 || xs[i - 1] < x),
  ],
  ['it is -0', 'double', (g) => [g.double()], (x) => Object.is(x, -0)],
  ['an item is NaN', 'list of doubles', (g) => [g.list(g.double())], (xs) => xs.some(Number.isNaN)],
  ['it is infinite', 'double', (g) => [g.double()], (x) => Math.abs(x) === Infinity],
  [
    'its reciprocal overflows, and it is not 0',
    'double',
    (g) => [g.double()],
    (x) => x !== 0 && Math.abs(1 / x) === Infinity,
  ],
  ['it is empty', 'ASCII text', (g) => [g.ascii()], (s) => s === ''],
  ['it holds a surrogate pair', 'Unicode text', (g) => [g.text()], (s) => [...s].length < s.length],
  ['it is `__proto__`', 'ASCII text', (g) => [g.ascii()], (s) => s === '__proto__'],
  [
    'it is 29 February',
    'date, 1970 to 2099',
    (g) => [g.date(1970, 2099)],
    (d) => d.getUTCMonth() === 1 && d.getUTCDate() === 29,
  ],
  ['it is from 500,000 to 509,999', '0 to 1,000,000', (g) => [g.int(0, 1e6)], (n) => n >= 500_000 && n < 510_000],
  [
    'a search tree deletes a node with two children',
    'list of int32, and an int32',
    (g) => [g.list(int32(g)), int32(g)],
    hasTwoChildren,
  ],
  ['the same', 'keys from 0 to 20', (g) => [g.list(g.int(0, 20)), g.int(0, 20)], hasTwoChildren],
  [
    'an LRU cache of two fails to refresh on `get`',
    'up to 30 operations on 5 keys',
    (g) => [g.list(g.tuple(g.pick(['get', 'put']), g.int(0, 4)), 30)],
    (ops) => `${hitsOfCache(ops, true)}` !== `${hitsOfCache(ops, false)}`,
  ],
  [
    'a printer drops needed brackets',
    'expression of depth 4',
    (g) => [g.tree(g.int(0, 9), (e) => g.tuple(g.pick(['+', '-', '*']), e, e), 4)],
    needsBrackets,
  ],
  ['a key needs escaping', 'JSON', (g) => [g.json()], hasEscapedKey],
]
