// Timer events a second, each of which resumes an async function: npm run build && node bench/races/speed.js
import FakeTimers from '@sinonjs/fake-timers'
import { seed } from 'samedice'
import { simulate } from 'samedice/simulate'
import { check } from 'samedice/test'

const EVENTS = 100_000
const ROUNDS = 5

async function sleeper(id, count) {
  for (let i = 0; i < count; i++) await new Promise((resolve) => setTimeout(resolve, 1 + ((id + i) % 50)))
}
const work = (tasks) => Promise.all(Array.from({ length: tasks }, (_, id) => sleeper(id, EVENTS / tasks)))

const contenders = {
  'a state': (tasks) => simulate(seed(1), () => work(tasks)),
  'a test case': (tasks) =>
    check((t) => simulate(t, () => work(tasks), { maxSteps: EVENTS }), { runs: 1, seed: 1, saved: false }),
  async '@sinonjs/fake-timers'(tasks) {
    const clock = FakeTimers.install({ toFake: ['setTimeout', 'Date'], loopLimit: 2 * EVENTS })
    await Promise.all([work(tasks), clock.runAllAsync()])
    clock.uninstall()
  },
}

console.log(`| timers pending | ${Object.keys(contenders).join(' | ')} |\n| --: | --: | --: | --: |`)
for (const tasks of [1, 100, 10_000]) {
  const rates = Object.values(contenders).map(() => [])
  for (let round = 0; round < ROUNDS; round++) {
    for (const [i, run] of Object.values(contenders).entries()) {
      const start = performance.now()
      await run(tasks)
      rates[i].push((EVENTS / (performance.now() - start)) * 1000)
    }
  }
  const medians = rates.map((each) => Number(each.sort((a, b) => a - b)[ROUNDS >> 1].toPrecision(2)))
  console.log(`| ${[tasks, ...medians].map((number) => number.toLocaleString('en')).join(' | ')} |`)
}

const start = performance.now()
await check((t) => simulate(t, () => {}), { runs: 1000, seed: 1, saved: false })
console.log(`\nAn empty simulation takes ${((performance.now() - start) / 1000).toFixed(2)} ms.`)
