// Plays a dungeon crawl, saves half way, resumes from the saved text, and checks that both endings are equal.
// Then fills a million normals on the vector path. Run it with `npm run example -- <seed>`.
import * as R from 'samedice'
import * as D from 'samedice/dist'
import { thaw } from 'samedice/wasm'

const ROOMS = 10

interface Game {
  readonly room: number
  readonly wounds: number
  readonly gold: number
  readonly dice: R.RandomState
}

const monster = R.struct({
  kind: R.weighted([
    ['rat', 5],
    ['goblin', 3],
    ['troll', 1],
  ]),
  hp: D.normal({ mean: 30, sd: 4 }).map(Math.round),
})
const d20 = R.int(1, 20)
const loot = D.exponential({ mean: 25 }).map(Math.round)

const fight = R.gen(function* () {
  const { kind, hp } = yield* monster
  let wounds = 0
  for (let left = hp - (yield* d20); left > 0; left -= yield* d20) {
    wounds += yield* R.int(0, kind === 'troll' ? 8 : 3)
  }
  return { kind, hp, wounds, gold: yield* loot }
})

function playUntil(lastRoom: number, start: Game, report: (line: string) => void = () => {}): Game {
  let game = start
  while (game.room < lastRoom) {
    const [{ kind, hp, wounds, gold }, dice] = R.run(fight, game.dice)
    game = { room: game.room + 1, wounds: game.wounds + wounds, gold: game.gold + gold, dice }
    report(`  room ${String(game.room).padStart(2)}: ${kind} with ${hp} hp, ${wounds} wounds, ${gold} gold`)
  }
  return game
}

function load(saved: string): Game {
  return JSON.parse(saved, (key, value) => (key === 'dice' ? R.decode(value) : value))
}

function printHistogram(values: Float64Array, distribution: { probability(a: number, b: number): number }): void {
  const [low, width] = [-4, 0.5]
  const counts = new Array<number>(16).fill(0)
  for (const value of values) {
    const bin = Math.floor((value - low) / width)
    if (bin >= 0 && bin < counts.length) counts[bin]++
  }
  const tallest = Math.max(...counts)
  console.log('  from    to    drawn expected')
  counts.forEach((count, bin) => {
    const from = low + bin * width
    const expected = Math.round(values.length * distribution.probability(from, from + width))
    const bounds = [from, from + width].map((x) => x.toFixed(1).padStart(6)).join('')
    const figures = [count, expected].map((n) => String(n).padStart(9)).join('')
    console.log(`${bounds}${figures} ${'#'.repeat(Math.round((40 * count) / tallest))}`.trimEnd())
  })
}

const seed = process.argv[2] ?? 'level-7'
console.log(`Seed: ${seed}`)

const halfway = playUntil(ROOMS / 2, { room: 0, wounds: 0, gold: 0, dice: R.seed(seed) }, console.log)
const saved = JSON.stringify(halfway)
console.log(`Saved: ${saved}`)

const ending = playUntil(ROOMS, halfway, console.log)
const resumed = playUntil(ROOMS, load(saved))
console.log(`Played through: ${JSON.stringify(ending)}`)
console.log(`Resumed:        ${JSON.stringify(resumed)}`)
if (JSON.stringify(ending) !== JSON.stringify(resumed)) throw new Error('The two endings differ.')
console.log('Both endings are equal.')

console.log('\nA million normals on the fast path:')
const normal = D.normal()
printHistogram(thaw(ending.dice).fill(new Float64Array(1e6), normal), normal)
