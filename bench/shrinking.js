// How often shrinking reaches the least counterexample, and how many calls of the test it takes from the first failure:
// on the Shrinking Challenge, and on generated failures with no single boundary.
// npm run bench:shrinking -- [--only TESTER] [part of a problem's name]
import { parseArgs } from 'node:util'
import * as hegel from '@hegeldev/hegel'
import * as gs from '@hegeldev/hegel/generators'
import fc from 'fast-check'
import * as R from 'samedice'
import { explore } from 'samedice/fast-check'
import { forAll } from 'samedice/test'
import { MAX, scattered } from './scattered-problems.js'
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

const hegelKit = {
  int: (minValue, maxValue) => gs.integers({ minValue, maxValue }),
  of: gs.just,
  tuple: gs.tuples,
  oneOf: gs.oneOf,
  list: (item, minSize, maxSize) => gs.arrays(item, { minSize, maxSize }),
  filter: (values, test) => values.filter(test),
  flatMap: (values, f) => values.flatMap(f),
}

const inFastCheck = (values, test, seed) =>
  fc.check(
    fc.property(values, (value) => test(value, fc.pre)),
    { seed, numRuns: RUNS },
  ).counterexample?.[0]

/** Each runs `test(value, assume)`, and gives the counterexample that it ends at. */
const testers = {
  check(input, test, seed) {
    try {
      forAll(input(builderOf(R)), (value, t) => test(value, t.assume), { seed, runs: RUNS, saved: false })
    } catch (error) {
      if (error.report === undefined) throw error
      return error.report.failures[0]?.values[0]
    }
  },
  explore: (input, test, seed) => inFastCheck(explore(input(builderOf(R))), test, seed),
  'fast-check': (input, test, seed) => inFastCheck(input(fastCheck), test, seed),
  Hegel(input, test, seed) {
    const values = input(hegelKit)
    const settings = {
      seed,
      testCases: RUNS,
      database: hegel.Database.disabled,
      printBlob: false,
      verbosity: hegel.Verbosity.Quiet,
      suppressHealthCheck: Object.values(hegel.HealthCheck),
    }
    // Hegel runs its counterexample last.
    let last
    try {
      hegel.test((tc) => {
        const value = tc.draw(values)
        if (test(value, (condition) => tc.assume(condition))) return
        last = value
        throw new Error('it does not hold')
      }, settings)
    } catch (error) {
      if (last === undefined) throw error
    }
    return last
  },
}

/** A seed that finds no failure counts as a miss. */
function measure(tester, problemOf) {
  const total = { found: 0, least: 0, calls: 0, most: 0 }
  for (let seed = 1; seed <= SEEDS; seed++) {
    const { input, keeps, holds, isLeast } = problemOf(seed)
    const failures = new Set()
    let calls = 0
    const test = (value, assume) => {
      if (failures.size > 0 && ++calls > MAX_CALLS) return !failures.has(JSON.stringify(value))
      if (keeps !== undefined) assume(keeps(value))
      return holds(value) || !failures.add(JSON.stringify(value))
    }
    const end = tester(input, test, seed)
    if (end === undefined) continue
    total.found++
    if (isLeast(end)) total.least++
    total.calls += Math.min(calls, MAX_CALLS)
    total.most = Math.max(total.most, calls)
  }
  return total
}

const cellOf = ({ found, least, calls }) =>
  `${least} (${found === 0 ? '-' : Math.round(calls / found)})${found < SEEDS ? `, ${found} found` : ''}`

function generated(make) {
  return (seed) => {
    const { least, keeps, holds } = make(R.thaw(R.seed(seed)))
    const input = (b) => b.tuple(...least.map(() => b.int(0, MAX)))
    return { input, keeps, holds, isLeast: (xs) => `${xs}` === `${least}` }
  }
}

const { values, positionals } = parseArgs({
  options: { only: { type: 'string', multiple: true } },
  allowPositionals: true,
})
const names = values.only ?? Object.keys(testers)
if (!names.every((name) => Object.hasOwn(testers, name))) {
  console.error(`--only takes one of ${Object.keys(testers).join(', ')}`)
  process.exit(2)
}

const print = (...cells) => console.log(`| ${cells.join(' | ')} |`)

console.log(`fast-check ${fc.__version}: seeds of ${SEEDS} that reach the least counterexample (mean calls)`)
for (const table of [
  Object.entries(problems).map(([name, problem]) => [name, () => problem]),
  Object.entries(scattered).map(([name, make]) => [name, generated(make)]),
]) {
  const rows = table.filter(([name]) => name.includes(positionals[0] ?? ''))
  if (rows.length === 0) continue
  console.log()
  print('problem', ...names)
  print('---', ...names.map(() => '--:'))
  const results = rows.map(([name, problemOf]) => {
    const totals = names.map((tester) => measure(testers[tester], problemOf))
    print(name, ...totals.map(cellOf))
    return totals
  })
  const columns = names.map((_, i) => results.map((totals) => totals[i]))
  print(
    `**of ${SEEDS * rows.length}**`,
    ...columns.map((all) => `**${all.reduce((sum, { least }) => sum + least, 0)}**`),
  )
  print('most calls', ...columns.map((all) => Math.max(...all.map(({ most }) => most))))
}
