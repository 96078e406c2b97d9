// Scores to climb, in rows like those of guarded.js. The bug shows when the score passes a mark.
const row = (when, input, inputsOf, score, mark) => [when, input, inputsOf, (...xs) => score(...xs) >= mark, { score }]
const numbers = (count, max) => (g) => Array.from({ length: count }, () => g.int(0, max))
const sum = (items) => items.reduce((total, x) => total + x, 0)
const PEAK = [314, 159, 265, 358, 979]

const inversions = (items) => sum(items.map((x, i) => items.slice(i).filter((y) => y < x).length))
const height = (tree) => (Array.isArray(tree) ? 1 + Math.max(...tree.map(height)) : 0)
const leaves = (tree) => (Array.isArray(tree) ? sum(tree.map(leaves)) : 1)

export const targets = [
  row('one number is at a sharp peak', '0 to 10^9', numbers(1, 1e9), (x) => -Math.abs(x - 618_033_988), 0),
  row(
    'one double is within 10^-6 of a round peak',
    '0 to 100',
    (g) => [g.double(0, 100)],
    (x) => -((x - Math.E) ** 2),
    -1e-12,
  ),
  row(
    'two numbers are at a round peak',
    'two of 0 to 10^4',
    numbers(2, 1e4),
    (x, y) => -((x - 2718) ** 2 + (y - 6414) ** 2),
    0,
  ),
  row(
    'five numbers are within 5 of a peak',
    'five of 0 to 1,000',
    numbers(5, 1000),
    (...xs) => -sum(xs.map((x, i) => Math.abs(x - PEAK[i]))),
    -5,
  ),
  row(
    'two numbers are near the top of a slanting ridge',
    'two of 0 to 1,000',
    numbers(2, 1000),
    (x, y) => -(25 * (x - y - 100) ** 2 + (x + y - 1200) ** 2),
    -100,
  ),
  row(
    'one number is on the highest of many hills',
    '0 to 10^4',
    numbers(1, 1e4),
    (x) => 500 * Math.cos((x - 7300) / 100) - Math.abs(x - 7300),
    490,
  ),
  row('a sum is 95% of its greatest', 'up to 20 of 0 to 1,000', (g) => [g.list(g.int(0, 1000), 20)], sum, 19_000),
  row(
    'a sum is one value',
    'up to 20 of 0 to 1,000',
    (g) => [g.list(g.int(0, 1000), 20)],
    (xs) => -Math.abs(sum(xs) - 7777),
    0,
  ),
  row(
    'a zigzag is 80% of its greatest',
    'up to 20 of 0 to 1,000',
    (g) => [g.list(g.int(0, 1000), 20)],
    (xs) => sum(xs.map((x, i) => Math.abs(x - (xs[i - 1] ?? x)))),
    15_200,
  ),
  row('a list has 400 inversions', 'up to 30 of 0 to 1,000', (g) => [g.list(g.int(0, 1000), 30)], inversions, 400),
  row(
    'a text has 12 different vowels in turn',
    'up to 20 letters',
    (g) => [g.letters('abcdefghijklmnopqrstuvwxyz', 20)],
    (s) => s.match(/([aeiou])(?!\1)/g)?.length ?? 0,
    12,
  ),
  row(
    'a tree is deep, and has 25 leaves',
    'binary tree of depth 6',
    (g) => [g.tree(g.int(0, 9), (t) => g.tuple(t, t), 6)],
    (t) => height(t) + leaves(t),
    31,
  ),
]
