// How often shrinking reaches the least counterexample, and how many property calls it takes from the first failure.
// All cases but the first are from the Shrinking Challenge (github.com/jlink/shrinking-challenge).
// Run it with `npm run build && node bench/shrinking.js`.
import fc from 'fast-check'
import * as R from 'samedice'
import { arbitrary } from 'samedice/fast-check'

const SEEDS = 100

// Each case is written once, against these three ways to build its input.
const shared = {
  int: (min, max) => fc.integer({ min, max }),
  tuple: fc.tuple,
  filter: (values, test) => values.filter(test),
  finish: (values) => values,
}
const builders = {
  samedice: {
    ...shared,
    int: R.int,
    tuple: R.tuple,
    list: (item, min, max) => R.int(min, max).flatMap((n) => R.array(item, n)),
    finish: arbitrary,
  },
  'fc chain': {
    ...shared,
    list: (item, min, max) => fc.integer({ min, max }).chain((n) => fc.array(item, { minLength: n, maxLength: n })),
  },
  'fc.array': {
    ...shared,
    list: (item, minLength, maxLength) => fc.array(item, { minLength, maxLength, size: 'max' }),
  },
}

const int32 = (b) => b.int(-(2 ** 31), 2 ** 31 - 1)
const sum16 = (list) => list.reduce((sum, x) => ((sum + x) << 16) >> 16, 0)
const text = (value) => JSON.stringify(value)
const sorted = (list) => text([...list].sort((x, y) => x - y))

// The order of elements is ignored wherever the property ignores it.
const cases = {
  'length 1 to 50, all below 900': {
    input: (b) => b.list(b.int(0, 1000), 1, 50),
    holds: (list) => list.every((x) => x < 900),
    isLeast: (list) => text(list) === '[900]',
  },
  lengthlist: {
    input: (b) => b.list(b.int(0, 1000), 1, 100),
    holds: (list) => Math.max(...list) < 900,
    isLeast: (list) => text(list) === '[900]',
  },
  reverse: {
    input: (b) => b.list(int32(b), 0, 20),
    holds: (list) => text(list) === text([...list].reverse()),
    isLeast: (list) => ['[0,1]', '[-1,0]'].includes(sorted(list)),
  },
  distinct: {
    input: (b) => b.list(int32(b), 0, 20),
    holds: (list) => new Set(list).size < 3,
    isLeast: (list) => ['[-1,0,1]', '[0,1,2]'].includes(sorted(list)),
  },
  nestedlists: {
    input: (b) => b.list(b.list(b.int(0, 0), 0, 20), 0, 10),
    holds: (lists) => lists.flat().length <= 10,
    isLeast: (lists) => lists.length === 1 && lists[0].length === 11,
  },
  'large union list': {
    input: (b) => b.list(b.list(int32(b), 0, 10), 0, 10),
    holds: (lists) => new Set(lists.flat()).size < 5,
    isLeast: (lists) => lists.length === 1 && sorted(lists[0]) === '[-2,-1,0,1,2]',
  },
  deletion: {
    input: (b) => b.tuple(b.list(b.int(-100, 100), 0, 20), b.int(0, 10)),
    holds: ([list, i]) => i >= list.length || list.filter((x) => x === list[i]).length === 1,
    isLeast: (value) => text(value) === '[[0,0],0]',
  },
  'difference must not be zero': {
    input: (b) => b.tuple(b.int(1, 1000), b.int(1, 1000)),
    holds: ([x, y]) => x < 10 || x !== y,
    isLeast: (pair) => text(pair) === '[10,10]',
  },
  'difference must not be one': {
    input: (b) => b.tuple(b.int(1, 1000), b.int(1, 1000)),
    holds: ([x, y]) => x < 10 || Math.abs(x - y) !== 1,
    isLeast: (pair) => text(pair) === '[10,9]',
  },
  coupling: {
    input: (b) => b.filter(b.list(b.int(0, 10), 0, 10), (list) => list.every((x) => x < list.length)),
    holds: (list) => list.every((j, i) => i === j || list[j] !== i),
    isLeast: (list) => text(list) === '[1,0]',
  },
  bound5: {
    input(b) {
      const list = b.filter(b.list(b.int(-32768, 32767), 0, 10), (values) => sum16(values) < 256)
      return b.tuple(list, list, list, list, list)
    },
    holds: (lists) => sum16(lists.flat()) < 5 * 256,
    isLeast: (lists) => sorted(lists.flat()) === '[-32768,-1]',
  },
}

function measure({ input, holds, isLeast }, builder) {
  const values = builder.finish(input(builder))
  let least = 0
  let calls = 0
  for (let seed = 1; seed <= SEEDS; seed++) {
    let hasFailed = false
    const property = fc.property(values, (value) => {
      if (hasFailed) calls++
      const passes = holds(value)
      hasFailed ||= !passes
      return passes
    })
    const { counterexample } = fc.check(property, { seed, numRuns: 100_000 })
    if (counterexample === null) throw new Error(`seed ${seed} found no failure`)
    if (isLeast(counterexample[0])) least++
  }
  return `${least}% (${Math.round(calls / SEEDS)})`
}

console.log(`fast-check ${fc.__version}, ${SEEDS} seeds: share that reaches the minimum (mean property calls)\n`)
console.log(`| case | ${Object.keys(builders).join(' | ')} |\n|---|---|---|---|`)
for (const [name, problem] of Object.entries(cases)) {
  const cells = Object.values(builders).map((builder) => measure(problem, builder))
  console.log(`| ${name} | ${cells.join(' | ')} |`)
}
