// node --expose-gc bench/scaling.js: bytes allocated by a mutable draw, and time and memory at ten times the size.
import * as R from 'samedice'
import * as D from 'samedice/dist'

const g = R.thaw(R.seed(42))
const total = new Float64Array(1)
const used = () => process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers

/** `loop` draws `count` values. Readings with a collection in between are negative, and are left out. */
function bytesPerDraw(loop) {
  for (let i = 0; i < 3000; i++) loop(1000)
  const readings = Array.from({ length: 9 }, () => {
    const before = used()
    loop(20_000)
    return (used() - before) / 20_000
  })
  return Math.min(...readings.filter((bytes) => bytes >= 0))
}

// Each loop is compiled from its own text, so that it has seen only its own sampler, as in a user's program.
const loopOf = (draw, random) =>
  new Function('g', 'random', 'total', `return (count) => { for (let i = 0; i < count; i++) total[0] += ${draw} }`)(
    g,
    random,
    total,
  )

console.log('| draw | bytes allocated |\n|---|--:|')
for (const [name, draw, random] of [
  ['uint32()', 'g.uint32()'],
  ['float()', 'g.float()'],
  ['int(1, 6)', 'g.int(1, 6)'],
  ['draw(normal)', 'g.draw(random)', D.normal()],
  ['draw(gamma)', 'g.draw(random)', D.gamma({ shape: 2.5 })],
  ['draw(poisson)', 'g.draw(random)', D.poisson({ mean: 4 })],
]) {
  console.log(`| ${name} | ${bytesPerDraw(loopOf(draw, random)).toFixed(1)} |`)
}

const upTo = (n) => Array.from({ length: n }, (_, i) => i)
// Made beforehand, since they take longer to make than to use.
const pairs = new Map([1e5, 1e6].map((n) => [n, upTo(n).map((i) => [i, 1 + (i % 7)])]))
const jobs = {
  'fill with normals': (n) => g.fill(new Float64Array(n), D.normal()),
  array: (n) => g.draw(R.array(R.int(1, 6), n)),
  shuffle: (n) => g.draw(R.shuffle(upTo(n))),
  'permutation(2^40, n)': (n) => g.draw(R.permutation(2 ** 40, n)),
  'building weighted': (n) => R.weighted(pairs.get(n)),
  'a chain of maps': (n) => {
    const chain = upTo(n).reduce((random) => random.map((x) => x + 1), R.of(0))
    return [chain, g.draw(chain)]
  },
}

const kept = [null]
function cost(job, n) {
  const best = { time: Infinity, bytes: Infinity }
  for (let round = 0; round < 5; round++) {
    kept[0] = null
    globalThis.gc()
    globalThis.gc()
    const [before, start] = [used(), performance.now()]
    kept[0] = job(n)
    best.time = Math.min(best.time, performance.now() - start)
    globalThis.gc()
    globalThis.gc()
    best.bytes = used() - before
  }
  return best
}

console.log('\n| from 100,000 to 1,000,000 | time grows | memory kept grows |\n|---|--:|--:|')
for (const [name, job] of Object.entries(jobs)) {
  const [small, large] = [cost(job, 1e5), cost(job, 1e6)]
  console.log(`| ${name} | ${(large.time / small.time).toFixed(1)}× | ${(large.bytes / small.bytes).toFixed(1)}× |`)
}
