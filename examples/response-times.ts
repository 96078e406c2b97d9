// Turns a messy CSV of response times into simulated ones. The file is synthetic: no real service was measured.
// Run it with `npx tsx examples/response-times.ts [seed]`.
import * as R from 'samedice'
import { loadEmpirical } from 'samedice/data'

const latency = await loadEmpirical(new URL('response-times.csv', import.meta.url), {
  column: 'Time (ms)',
  missing: ['NA'],
  bins: 30,
  onReport({ titles, header, missing }) {
    for (const { line, text } of titles) console.log(`Title, line ${line}: ${text}`)
    if (header) console.log(`Header, line ${header.line}: ${header.text}`)
    console.log(`Rows left out as missing: ${missing}`)
  },
})
const { count, min, max, mean } = latency.stats
console.log(`Read ${count} times: ${min} to ${max} ms, mean ${mean.toFixed(1)}`)

const generator = R.thaw(R.seed(process.argv[2] ?? 'load-test'))
const times = generator.draw(R.array(latency, 10))
console.log(`Simulated: ${times.map((time) => time.toFixed(1)).join(' ')}`)

// A page that makes five requests at once waits for the slowest.
const page = R.array(latency, 5).map((requests) => Math.max(...requests))
const waits = generator.fill(new Float64Array(100_000), page).sort()
console.log(`Median of one request: ${latency.quantile(0.5).toFixed(1)} ms`)
console.log(`Median of a page of five: ${waits[waits.length / 2].toFixed(1)} ms`)
