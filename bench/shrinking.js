// How often shrinking reaches the least counterexample of each problem of the Shrinking Challenge, and how many property
// calls it takes from the first failure. Run it with `npm run bench:shrinking`; an argument picks problems by name.
import fc from 'fast-check'
import * as R from 'samedice'
import { explore } from 'samedice/fast-check'
import { builderOf, problems } from './shrinking-problems.js'

const SEEDS = 100
const RUNS = 10_000
/** After this many calls from the first failure, shrinking is cut short. */
const MAX_CALLS = 10_000

const fastCheck = {
  int: (min, max) => fc.integer({ min, max }),
  of: fc.constant,
  tuple: fc.tuple,
  oneOf: fc.oneof,
  list: (item, minLength, maxLength) => fc.array(item, { minLength, maxLength, size: 'max' }),
  filter: (values, test) => values.filter(test),
  flatMap: (values, f) => values.chain(f),
}

const contenders = {
  '`explore`': (input) => explore(input(builderOf(R))),
  'fast-check': (input) => input(fastCheck),
}

/** A seed that finds no failure counts as a miss. */
function measure({ holds, isLeast }, values) {
  let found = 0
  let least = 0
  let calls = 0
  for (let seed = 1; seed <= SEEDS; seed++) {
    let hasFailed = false
    const limit = calls + MAX_CALLS
    const property = fc.property(values, (value) => {
      if (calls === limit) return true
      if (hasFailed) calls++
      const passes = holds(value)
      hasFailed ||= !passes
      return passes
    })
    const { counterexample } = fc.check(property, { seed, numRuns: RUNS })
    if (counterexample === null) continue
    found++
    if (isLeast(counterexample[0])) least++
  }
  return `${least} (${found === 0 ? '-' : Math.round(calls / found)})${found < SEEDS ? `, ${found} found` : ''}`
}

console.log(`fast-check ${fc.__version}: seeds of ${SEEDS} that reach the least counterexample (mean property calls)\n`)
console.log(`| problem | ${Object.keys(contenders).join(' | ')} |\n|---|--:|--:|`)
for (const [name, problem] of Object.entries(problems)) {
  if (!name.includes(process.argv[2] ?? '')) continue
  const cells = Object.values(contenders).map((build) => measure(problem, build(problem.input)))
  console.log(`| ${name} | ${cells.join(' | ')} |`)
}
