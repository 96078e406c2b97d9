// One contender of one row, alone in this process. It warms up and prints a line. Then, for each line that it reads, it
// takes a short turn and prints the nanoseconds a call of each batch. numpy_time.py does the same for NumPy.
import { createInterface } from 'node:readline'
import { Bench } from 'tinybench'
import { contendersOf, loadRows } from './rows.js'

const WARM_UP_MS = 150
const BATCH_MS = 0.25
const TURN = { time: 3, iterations: 1, warmup: false, retainSamples: true, throws: true }

const [file, rowName, contender] = process.argv.slice(2)
const row = (await loadRows([file])).find(({ name }) => name === rowName)
const draw = await contendersOf(row)[contender]()

// Every value reaches this sum, which is read after each turn, so no engine can drop the work.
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
console.log('[]')

for await (const _ of createInterface({ input: process.stdin })) {
  const [{ result }] = new Bench(TURN).add(contender, () => batch(calls), { async: false }).runSync()
  if (Number.isNaN(total[0])) throw new Error(`${rowName}: ${contender} must return numbers`)
  console.log(JSON.stringify(result.latency.samples.map((ms) => (ms * 1e6) / calls)))
}
