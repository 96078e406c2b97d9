// Compares the seedrandom module with the real package over 100,000 mixed calls for each algorithm:
//
//   npx tsx scripts/compat/check-seedrandom.ts
//   npx tsx scripts/compat/check-seedrandom.ts --table > test/interop/compat/seedrandom.jsonl
//
// A line of the table is [seed, algorithm, calls], and a call is [name, result].
import { createRequire } from 'node:module'
import * as R from '../../src/index.js'
import { seedrandom } from '../../src/interop/compat/index.js'

const original = createRequire(import.meta.url)('seedrandom')
const isTable = process.argv.includes('--table')
const plan = R.thaw(R.seed('seedrandom'))

const texts = ['', '\0', 'hello.', '42', '42\0', 'é語🎲\ud800', 'x'.repeat(256), 'ab語'.repeat(200)]
const edges = [...texts, 0, 42, -1, 0.1, 1e21, 1700000000000]
const anySeed = R.oneOf(
  R.int32,
  R.signedFloat,
  R.int(1, 900).flatMap((length) => R.string('a1 é語🎲', length)),
)
const seeds = isTable ? edges : [...edges, -0, NaN, Infinity, ...plan.draw(R.array(anySeed, 483))]
const names = R.array(R.pick(['random', 'random', 'double', 'int32', 'quick'] as const), isTable ? 12 : 200)

let [checked, wrong] = [0, 0]
for (const algorithm of ['arc4', 'alea'] as const) {
  for (const seed of seeds) {
    const theirs = algorithm === 'arc4' ? original(seed) : original.alea(seed)
    const calls = plan.draw(names).map((name) => [name, name === 'random' ? theirs() : theirs[name]()] as const)
    if (isTable) console.log(JSON.stringify([seed, algorithm, calls]))
    const ours = R.thaw(seedrandom.seed(seed, algorithm))
    for (const [name, expected] of calls) {
      if (ours.draw(seedrandom[name]()) !== expected) wrong++
      if (++checked % 7 === 0) ours.restore(R.decode(R.encode(ours.freeze())))
    }
  }
}
console.error(`${checked - wrong} of ${checked} values are identical`)
process.exitCode = wrong > 0 ? 1 : 0
