// Times one contender of one row, alone in this process, and prints nanoseconds a value.
import { measure } from 'mitata'
import { contendersOf, loadRows } from './rows.js'

const WARM_UP_MS = 100
const BATCH_MS = 0.5
const MEASURE_NS = 100e6

const [file, rowName, contender] = process.argv.slice(2)
const row = (await loadRows([file])).find(({ name }) => name === rowName)
const draw = await contendersOf(row)[contender]()

// A contender in another language has timed itself.
if (typeof draw === 'number') {
  console.log(JSON.stringify(draw))
  process.exit(0)
}

// Every value reaches this sum, which is read at the end, so no engine can drop the work.
const total = new Float64Array(1)

function batch(calls) {
  let sum = 0
  for (let i = 0; i < calls; i++) sum += draw()
  total[0] += sum
}

// Batches are long enough to hide the clock's cost, and short enough that many escape the host's interruptions.
let calls = 1
for (const end = performance.now() + WARM_UP_MS; performance.now() < end; ) {
  const start = performance.now()
  batch(calls)
  if (performance.now() - start < BATCH_MS) calls *= 2
}

const { samples } = await measure(() => batch(calls), { min_cpu_time: MEASURE_NS, batch_threshold: 0, gc: false })
if (Number.isNaN(total[0])) throw new Error(`${rowName}: ${contender} must return numbers`)
// On a shared host, slow spells double the time of most batches. The fastest twentieth escapes them.
const low = [...samples].sort((a, b) => a - b)[Math.floor(samples.length / 20)]
console.log(JSON.stringify(low / calls / (row.per ?? 1)))
