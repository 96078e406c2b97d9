// The problems of the Shrinking Challenge (github.com/jlink/shrinking-challenge), with its ranges and its least
// counterexamples. Where it leaves a size open, an integer has 32 bits and a list up to 20 items. Each input is written
// once, against a builder `b`, and the order of items is ignored wherever the property ignores it.

const int32 = (b) => b.int(-(2 ** 31), 2 ** 31 - 1)
const positivePair = (b) => b.tuple(b.int(1, 2 ** 31 - 1), b.int(1, 2 ** 31 - 1))
const sum16 = (list) => list.reduce((sum, x) => ((sum + x) << 16) >> 16, 0)
const text = (value) => JSON.stringify(value)
const ascending = (list) => [...list].sort((x, y) => x - y)
const is = (least) => (value) => text(value) === text(least)

/** An integer, or `[operator, left, right]`. */
function expression(b, depth) {
  if (depth === 0) return int32(b)
  const part = expression(b, depth - 1)
  return b.oneOf(int32(b), b.tuple(b.of('+'), part, part), b.tuple(b.of('/'), part, part))
}

const dividesByLiteralZero = (e) =>
  Array.isArray(e) && ((e[0] === '/' && e[2] === 0) || dividesByLiteralZero(e[1]) || dividesByLiteralZero(e[2]))

/** NaN after a division by zero. */
function evaluate(e) {
  if (!Array.isArray(e)) return e
  const [left, right] = [evaluate(e[1]), evaluate(e[2])]
  if (e[0] === '+') return left + right
  return right === 0 ? Number.NaN : Math.floor(left / right)
}

/** Null, or `[key, left, right]` with no key below `min`. The size halves at each level. */
function heap(b, min, size) {
  if (size === 0) return b.of(null)
  const node = (key) => b.tuple(b.of(key), heap(b, key, size >> 1), heap(b, key, size >> 1))
  return b.flatMap(b.int(0, 7), (n) => (n === 0 ? b.of(null) : b.flatMap(b.int(min, 2 ** 31 - 1), node)))
}

function merge(a, b) {
  if (a === null || b === null) return a ?? b
  const [[key, left, right], other] = a[0] <= b[0] ? [a, b] : [b, a]
  return [key, merge(right, other), left]
}

const keysOf = (h) => (h === null ? [] : [h[0], ...keysOf(h[2]), ...keysOf(h[1])])
/** The bug: it merges once, and then lists the rest as it lies. */
const wronglySorted = (h) => (h === null ? [] : [h[0], ...keysOf(merge(h[1], h[2]))])

export const problems = {
  binheap: {
    input: (b) => b.flatMap(b.int(0, 20), (size) => heap(b, -(2 ** 31), size)),
    holds: (h) => text(wronglySorted(h)) === text(ascending(keysOf(h))),
    isLeast: (h) => text(ascending(keysOf(h))) === '[0,0,0,1]',
  },
  bound5: {
    input(b) {
      const list = b.filter(b.list(b.int(-32768, 32767), 0, 20), (values) => sum16(values) < 256)
      return b.tuple(list, list, list, list, list)
    },
    holds: (lists) => sum16(lists.flat()) < 5 * 256,
    isLeast: (lists) => text(ascending(lists.flat())) === '[-32768,-1]',
  },
  calculator: {
    input: (b) => expression(b, 5),
    holds: (e) => dividesByLiteralZero(e) || !Number.isNaN(evaluate(e)),
    isLeast: is(['/', 0, ['+', 0, 0]]),
  },
  coupling: {
    input: (b) => b.filter(b.list(b.int(0, 10), 0, 20), (list) => list.every((x) => x < list.length)),
    holds: (list) => list.every((j, i) => i === j || list[j] !== i),
    isLeast: is([1, 0]),
  },
  deletion: {
    input: (b) => b.tuple(b.list(int32(b), 0, 20), b.int(0, 10)),
    holds: ([list, i]) => i >= list.length || list.filter((x) => x === list[i]).length === 1,
    isLeast: is([[0, 0], 0]),
  },
  'difference must not be zero': {
    input: positivePair,
    holds: ([x, y]) => x < 10 || x !== y,
    isLeast: is([10, 10]),
  },
  'difference must not be small': {
    input: positivePair,
    holds: ([x, y]) => x < 10 || x === y || Math.abs(x - y) > 4,
    isLeast: is([10, 6]),
  },
  'difference must not be one': {
    input: positivePair,
    holds: ([x, y]) => x < 10 || Math.abs(x - y) !== 1,
    isLeast: is([10, 9]),
  },
  distinct: {
    input: (b) => b.list(int32(b), 0, 20),
    holds: (list) => new Set(list).size < 3,
    isLeast: (list) => ['[-1,0,1]', '[0,1,2]'].includes(text(ascending(list))),
  },
  'large union list': {
    input: (b) => b.list(b.list(int32(b), 0, 20), 0, 20),
    holds: (lists) => new Set(lists.flat()).size < 5,
    isLeast: (lists) => lists.length === 1 && text(ascending(lists[0])) === '[-2,-1,0,1,2]',
  },
  lengthlist: {
    input: (b) => b.flatMap(b.int(1, 100), (n) => b.list(b.int(0, 1000), n, n)),
    holds: (list) => Math.max(...list) < 900,
    isLeast: is([900]),
  },
  nestedlists: {
    input: (b) => b.list(b.list(b.int(0, 0), 0, 20), 0, 20),
    holds: (lists) => lists.flat().length <= 10,
    isLeast: (lists) => lists.length === 1 && lists[0].length === 11,
  },
  reverse: {
    input: (b) => b.list(int32(b), 0, 20),
    holds: (list) => text(list) === text([...list].reverse()),
    isLeast: (list) => ['[0,1]', '[-1,0]'].includes(text(ascending(list))),
  },
}

/** The builder for the library `R`. */
export const builderOf = (R) => ({
  int: R.int,
  of: R.of,
  tuple: R.tuple,
  oneOf: R.oneOf,
  list: (item, min, max) => R.list(item, { min, max }),
  filter: (random, test) => random.filter(test),
  flatMap: (random, f) => random.flatMap(f),
})
