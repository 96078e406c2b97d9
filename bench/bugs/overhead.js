// Prints what guidance adds to a case, and what V8's own coverage would add in its place. The code under test is a
// parser of 6,000 lines. Run it with `npm run build && node bench/bugs/overhead.js`.
import * as R from 'samedice'
import { text } from 'samedice/inputs'
import { forAll } from 'samedice/test'

const RUNS = 3000
const options = { runs: RUNS, saved: false, guide: { include: 'acorn' } }
process.env.SAMEDICE_INCLUDE = 'acorn'
await import('samedice/test/guide')
const { parse } = await import('acorn')

const expression = R.recursive(text({ min: 1, max: 4, alphabet: 'abx019"' }), (part) =>
  R.tuple(part, R.pick([' + ', ' = ', ', ', '.', ' => ', ' ?? ']), part).map((parts) => `(${parts.join('')})`),
)
const programs = R.list(expression, { max: 5 }).map((lines) => lines.join(';'))

/** Microseconds a case, the least of three checks. */
function time(guide) {
  const property = (program) => {
    try {
      parse(program, { ecmaVersion: 'latest' })
    } catch {}
  }
  const times = [1, 2, 3].map((seed) => {
    const start = performance.now()
    forAll(programs, property, { ...options, seed, guide })
    return (1000 * (performance.now() - start)) / RUNS
  })
  return Math.min(...times)
}

const plain = time(false)
console.log(`an unguided case: ${plain.toFixed(0)} µs`)
console.log(`probes, with all the work of guidance, add ${(time(options.guide) - plain).toFixed(0)} µs`)

// V8 counts blocks only in code that it compiles after coverage has begun, hence a new copy of the parser.
const session = new (await import('node:inspector')).Session()
session.connect()
session.post('Profiler.enable')
session.post('Profiler.startPreciseCoverage', { callCount: true, detailed: true })
const copy = await import(`${import.meta.resolve('acorn')}?copy`)
const start = performance.now()
for (const program of R.evaluate(R.array(programs, RUNS / 10), R.seed(1))) {
  try {
    copy.parse(program, { ecmaVersion: 'latest' })
  } catch {}
  session.post('Profiler.takePreciseCoverage')
}
console.log(`reading V8's coverage alone adds ${((10_000 * (performance.now() - start)) / RUNS - plain).toFixed(0)} µs`)
