// How long `odds` takes, in processor time. Run it with `npm run build && node --max-old-space-size=512 bench/odds.js`.
import * as R from 'samedice'
import { odds } from 'samedice/dist'

const step = R.pick([-1, 1])
const move = (x) => step.map((d) => x + d)
const sumOf = (part, n) =>
  R.gen(function* () {
    let sum = 0
    for (let i = 0; i < n; i++) sum += yield* part
    return sum
  })

const programs = {
  'a walk of 100 steps by flatMap': Array.from({ length: 100 }).reduce((walk) => walk.flatMap(move), R.of(0)),
  'a walk of 100 steps by iterate': R.iterate(0, move, 101).map((xs) => xs.at(-1)),
  'a million paths: six digits in a gen': sumOf(R.int(0, 9), 6),
  'a million paths: twenty coins in a gen': sumOf(step, 20),
  'refused: 100 coins in a gen': sumOf(step, 100),
  'refused: seven digits in a gen': sumOf(R.int(0, 9), 7),
}

function time(random) {
  const start = process.cpuUsage()
  try {
    odds(random)
  } catch (error) {
    if (!error.message.includes('maxPaths')) throw error
  }
  return process.cpuUsage(start).user / 1000
}

for (const [name, random] of Object.entries(programs)) {
  const first = time(random)
  const best = Math.min(...Array.from({ length: first > 500 ? 1 : 10 }, () => time(random)))
  console.log(`${name}: ${first.toFixed(0)} ms at first, then ${best.toFixed(0)} ms`)
}
