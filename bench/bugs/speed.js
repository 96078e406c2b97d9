// Prints the time of a passing case under `check` and under `explore`, as a ratio to `fc.assert` with fast-check's own
// generators of the same shape.
// Run it with `npm run build && node bench/bugs/speed.js`.
import * as fc from 'fast-check'
import { explore } from 'samedice/fast-check'
import { forAll } from 'samedice/test'
import { testers } from './testers.js'

const int32 = (g) => g.int(-(2 ** 31), 2 ** 31 - 1)
const shapes = {
  int32,
  double: (g) => g.double(),
  date: (g) => g.date(1970, 2099),
  'tuple of 3': (g) => g.tuple(int32(g), g.boolean, g.pick(['a', 'b', 'c'])),
  'list, up to 10': (g) => g.list(int32(g)),
  'list, up to 1,000': (g) => g.list(int32(g), 1000),
  '30 operations': (g) => g.list(g.tuple(g.pick(['get', 'put']), g.int(0, 4)), 30),
  'ASCII text': (g) => g.ascii(),
  'Unicode text': (g) => g.text(),
  regex: (g) => g.matching(/^[a-z]{1,8}@[a-z]{2,8}\.(com|org)$/),
  dictionary: (g) => g.dictionary(g.ascii(), int32(g)),
  expression: (g) => g.tree(g.int(0, 9), (e) => g.tuple(g.pick(['+', '-', '*']), e, e), 4),
  JSON: (g) => g.json(),
}

/** Microseconds a case. `run` tries 100 cases of a property that does nothing. */
function time(run) {
  const start = performance.now()
  let seed = 0
  while (performance.now() - start < 60) run(seed++)
  return (10 * (performance.now() - start)) / seed
}

function asserting(arbitrary) {
  const property = fc.property(arbitrary, () => true)
  return (seed) => fc.assert(property, { seed })
}

function checking(random) {
  return (seed) => {
    if (forAll(random, () => true, { seed }).runs !== 100) throw new Error('a check tried fewer than 100 cases')
  }
}

const median = (values) => values.sort((a, b) => a - b)[values.length >> 1]
const geometricMean = (values) => Math.exp(values.reduce((sum, x) => sum + Math.log(x), 0) / values.length)

console.log('| shape | fast-check, µs | `check` | `explore` |\n| --- | --: | --: | --: |')
const ratios = Object.entries(shapes).map(([name, shape]) => {
  const random = shape(testers.check)
  const runs = [asserting(shape(testers['fast-check'])), checking(random), asserting(explore(random))]
  const rounds = Array.from({ length: 7 }, () => runs.map(time))
  const [theirs, ...ours] = runs.map((_, i) => median(rounds.map((round) => round[i])))
  console.log(`| ${name} | ${theirs.toFixed(1)} | ${ours.map((x) => (x / theirs).toFixed(2)).join(' | ')} |`)
  return ours.map((x) => x / theirs)
})
const means = [0, 1].map((i) => geometricMean(ratios.map((row) => row[i])))
console.log(`| **geometric mean** | | ${means.map((mean) => `**${mean.toFixed(2)}**`).join(' | ')} |`)
