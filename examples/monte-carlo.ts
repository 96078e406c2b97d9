// Estimates the chance of ruin on a pool of workers: npx tsx examples/monte-carlo.ts [seed] [workers...]
// Each task has its own derived state and the results are added in task order, so the pool's size changes nothing.
import { Piscina } from 'piscina'
import * as R from 'samedice'

const TASKS = 32
const PATHS_PER_TASK = 10_000

interface Tally {
  ruined: number
  capital: number
}

async function estimate(root: R.RandomState, workers: number): Promise<string> {
  const filename = new URL('monte-carlo-worker.js', import.meta.url).href
  const pool = new Piscina({ filename, minThreads: workers, maxThreads: workers })
  try {
    // A state crosses to another thread or machine as text.
    const tasks = Array.from({ length: TASKS }, (_, task) => ({
      state: R.encode(R.derive(root, 'task', task)),
      paths: PATHS_PER_TASK,
    }))
    const tallies: Tally[] = await Promise.all(tasks.map((task) => pool.run(task)))
    const meanOf = (key: keyof Tally): number =>
      tallies.reduce((sum, tally) => sum + tally[key], 0) / (TASKS * PATHS_PER_TASK)
    return `chance of ruin ${meanOf('ruined')}, mean capital ${meanOf('capital')}`
  } finally {
    await pool.destroy()
  }
}

const [seed = 'insurer', ...sizes] = process.argv.slice(2)
const results = new Set<string>()
for (const workers of sizes.length > 0 ? sizes.map(Number) : [1, 2, 8]) {
  const result = await estimate(R.seed(seed), workers)
  console.log(`${workers} worker(s): ${result}`)
  results.add(result)
}
if (results.size > 1) throw new Error('the results differ')
