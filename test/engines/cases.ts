import { algorithms } from '../../src/algorithms/index.js'
import { unlisted } from '../../src/algorithms/unlisted.js'
import * as R from '../../src/index.js'
import { commonsMath, seedrandom } from '../../src/interop/compat/index.js'
import * as L from '../../src/lite/index.js'
import { atan } from '../../src/math/elementary/atan.js'
import { exp, expm1 } from '../../src/math/elementary/exp.js'
import { log, log1p } from '../../src/math/elementary/log.js'
import { pow } from '../../src/math/elementary/pow.js'
import { cos, sin, sinPi, tan, tanPi } from '../../src/math/elementary/trig.js'
import { logBeta } from '../../src/math/special/beta.js'
import { erf, erfc, erfcInv, erfInv } from '../../src/math/special/erf.js'
import { gamma, logGamma } from '../../src/math/special/gamma.js'
import { thaw as thawVector, algorithms as wasm } from '../../src/wasm/index.js'
import { density, families, isDiscrete, label, logDensity } from '../dist/families.js'
import { caseGroups } from '../support/cases.js'
import { converted, edges, filled, targets } from '../support/fills.js'
import { liteDistributions, liteValues, thawLite } from '../support/lite-streams.js'
import { checksums } from './checksum-cases.js'
import { lockstep, lockstepChecksum } from './example.js'
import { job } from './job.js'
import { roundedCases } from './math-cases.js'

const FULL_COUNT = 100_000
const COUNT = Math.ceil(FULL_COUNT * job.share)

/**
 * Pairs of a name and a function that feeds a `Hash`, or returns a digest of its own. Whatever follows ` @` in a name is
 * not part of the hash's key.
 */
export const cases = [
  ['examples/lockstep', lockstep],
  ['checksum/lockstep', lockstepChecksum],
]
const define = (name, feed) => cases.push([name, (hash) => void feed(hash, R.thaw(R.seed('engines')))])

define('checksum/values', (hash, g) => checksums(hash, g, Math.ceil(COUNT / 200)))

/** Another implementation of the algorithms goes in as `' @name': list`, and has to give the same hashes. */
const implementations = { '': [...algorithms, ...unlisted()], ' @wasm': wasm }

function words(hash, algorithm) {
  let state = R.seed('engines', algorithm)
  for (let i = 0; i < COUNT; i++) {
    const [word, next] = R.step(state)
    hash.add(word)
    state = next
  }
  const g = R.thaw(state)
  for (let i = 0; i < COUNT; i++) hash.add(g.uint32())
  hash.add(g.fill(new Uint32Array(COUNT), R.uint32))
  hash.add(g.fill(new Float64Array(COUNT), R.float))
  hash.add(R.encode(g.freeze()))
}

function states(hash, g, algorithm) {
  const add = (state) => {
    const text = R.encode(state)
    hash.add([text, R.step(R.decode(text, [algorithm]))[0]])
  }
  const seeds = R.tuple(R.int32, R.signedFloat, R.int64, R.string('aé語🎲', 9), R.bytes(21), R.array(R.uint32, 5))
  for (const value of [0, -0, 5e-324, 1e308, '', ...g.draw(R.array(seeds, 8)).flat()]) {
    const state = R.seed(value, algorithm)
    for (const next of [state, ...R.split(state), R.derive(state, 'key', value), R.reseed(state, value)]) add(next)
  }
  const start = R.seed(42, algorithm)
  const far = algorithm.jumpDistance > 0n ? [R.discard(start, 123_456_789_012), R.jump(start)] : []
  for (const next of [start, R.discard(start, 1001), ...far]) add(next)
  // Each algorithm takes only some of these forms.
  for (const value of [42, ...[2, 4, 8].map((length) => g.draw(R.array(R.uint32, length)))]) {
    try {
      add(algorithm.referenceSeed(value))
    } catch (error) {
      if (!(error instanceof RangeError || error instanceof TypeError)) throw error
      hash.add(error.name)
    }
  }
}

for (const [suffix, list] of Object.entries(implementations)) {
  for (const algorithm of list) {
    define(`words/${algorithm.name}${suffix}`, (hash) => words(hash, algorithm))
    define(`states/${algorithm.name}${suffix}`, (hash, g) => states(hash, g, algorithm))
  }
}

/** Fills at each length around the edges of the vector path's batches. The kinds of target and the offsets take turns. */
function fills(hash, thaw, algorithm, random, reach) {
  const start = R.seed('engines', algorithm)
  const kinds = Object.values(targets)
  const offsets = [0, 1, algorithm.engine.blockSize - 1, algorithm.engine.blockSize]
  edges(reach).forEach((length, i) => {
    hash.add(filled(thaw, start, offsets[i % offsets.length], kinds[i % kinds.length], length, random))
  })
}

for (const [suffix, thaw] of Object.entries({ '': R.thaw, ' @wasm': thawVector })) {
  const reach = job.share < 1 ? 1 : 16
  for (const [name, random] of Object.entries(converted)) {
    define(`fills/${name}${suffix}`, (hash) => fills(hash, thaw, R.seed(0).algorithm, random, reach))
  }
  for (const algorithm of algorithms) {
    define(`fills/${algorithm.name}${suffix}`, (hash) => fills(hash, thaw, algorithm, converted.normal, reach))
  }
}

/** On and around the sizes at which an engine's bigints change their form. */
const WIDE = [53n, 63n, 64n, 65n, 127n, 128n, 200n].flatMap((bits) => [-1n, 0n, 1n].map((step) => (1n << bits) + step))

define('bigints/seeds', (hash) => {
  for (const value of [...WIDE, 1n << 1023n, 1n << 1024n].flatMap((size) => [size, -size])) {
    const state = R.seed(value)
    hash.add([state, R.derive(state, value), R.reseed(state, value)].map((next) => R.encode(next)))
  }
})

define('bigints/draws', (hash, g) => {
  for (const max of WIDE) hash.add(g.draw(R.array(R.bigInt(-max, max), 20)))
})

for (const algorithm of algorithms) {
  const start = R.seed(42, algorithm)
  // A large state takes an interpreter seconds for each skip.
  if (R.encode(start).length > 500) continue
  define(`bigints/discard, ${algorithm.name}`, (hash) => {
    for (const count of WIDE) hash.add(R.encode(R.discard(start, count)))
  })
}

function defineSampler(name, random) {
  define(`sampler/${name}`, (hash, g) => {
    while (hash.count < COUNT) hash.add(g.draw(random))
    const [value, state] = R.run(random, g.freeze())
    hash.add([value, R.encode(state)])
  })
}

for (const [group, randoms] of Object.entries(caseGroups)) {
  for (const [name, random] of Object.entries(randoms)) defineSampler(`${group}/${name}`, random)
}

for (const [name, { random }] of Object.entries(liteValues)) defineSampler(`lite/${name}`, random)
for (const [group, twins] of Object.entries({ lite: liteValues, distributions: liteDistributions })) {
  for (const [name, { draw }] of Object.entries(twins)) {
    define(`sampler/${group}/${name} @lite`, (hash) => {
      const g = thawLite('engines')
      while (hash.count < COUNT) hash.add(g.draw(draw))
      hash.add([g.draw(draw), R.encode(g.freeze())])
    })
  }
}

for (const [suffix, { seed, derive, encode, decode }] of Object.entries({ '': R, ' @lite': L })) {
  define(`lite/seeds${suffix}`, (hash, g) => {
    const seeds = R.tuple(R.int32, R.signedFloat, R.string('aé語🎲', 9))
    for (const value of [0, -0, 5e-324, 1e308, '', ...g.draw(R.array(seeds, 20)).flat()]) {
      const start = decode(encode(seed(value)))
      hash.add([start, derive(start), derive(start, 'key', value)].map((state) => encode(state)))
    }
  })
}

const HALVINGS = [1]
while (HALVINGS.length < 1020) HALVINGS.push(HALVINGS[HALVINGS.length - 1] / 2)
const tiny = (g, depth) => g.draw(R.openFloat) * HALVINGS[g.int(0, depth)]

/** Half in the body, and the rest in the tails, down to about 1e-300. */
function probability(g) {
  const kind = g.int(0, 7)
  return kind < 4 ? g.draw(R.openFloat) : kind < 6 ? 1 - tiny(g, 50) : tiny(g, kind === 6 ? 50 : 1000)
}

/** `cdf` and `quantile` at every point, and the other functions at every tenth. */
function defineFunctions(name, make, points) {
  define(`functions/${name}, ${points} points`, (hash, g) => {
    const d = make()
    hash.add([d.mean, d.variance, d.quantile(0), d.quantile(1)])
    for (let i = 0; i < Math.max(points * job.share, 10); i++) {
      const p = probability(g)
      const quantile = d.quantile(p)
      const x = g.int(0, 1) ? quantile : g.draw(d)
      hash.add(quantile)
      hash.add(d.cdf(x))
      if (i % 10 === 0) hash.add([d.sf(x), d.isf(p), density(d, x), logDensity(d, x)])
    }
  })
}

/** The summaries, and the log tails and windows at points that reach far past underflow. */
function defineMembers(name, make) {
  define(`members/${name}`, (hash, g) => {
    const d = make()
    hash.add([d.sd, d.median, d.skewness, d.excessKurtosis, d.entropy])
    for (let i = 0; i < Math.max(200 * job.share, 4); i++) {
      const x = g.draw(d)
      const far = x + g.draw(R.signedFloat) / tiny(g, 40)
      const near = x + (1 + Math.abs(x)) * tiny(g, 30)
      hash.add([d.logCdf(x), d.logSf(x), d.logCdf(far), d.logSf(far), d.probability(x, near)])
    }
  })
}

/** A quantile of a very wide discrete distribution takes a long search, so the other cases make up the count. */
const isSlow = (d) => isDiscrete(d) && d.variance > 1e13

for (const { name, make, sampling, accuracy } of families) {
  const share = Math.ceil(FULL_COUNT / sampling.filter((params) => !isSlow(make(params))).length)
  for (const params of sampling) {
    defineFunctions(label(name, params), () => make(params), isSlow(make(params)) ? 1000 : share)
    defineMembers(label(name, params), () => make(params))
  }
  for (const params of accuracy) defineFunctions(label(name, params), () => make(params), 100)
}

// The distributions made from data or from others. Their cases' names start with the constructor and a comma.
const built = Object.entries(caseGroups)
  .flatMap(([group, randoms]) => (group === 'distributions' ? [] : Object.entries(randoms)))
  .filter(([, d]) => 'quantile' in d && 'cdf' in d)
for (const [name, d] of built) {
  const siblings = built.filter(([other]) => other.split(',')[0] === name.split(',')[0])
  defineFunctions(name, () => d, Math.ceil(FULL_COUNT / siblings.length))
  defineMembers(name, () => d)
}

/** Of either sign: below 1, below 40, below 750, or of nearly any magnitude. */
function argument(g) {
  const x = g.draw(R.signedFloat)
  const kind = g.int(0, 4)
  return kind < 3 ? x * [1, 40, 750][kind] : kind === 3 ? x * tiny(g, 1019) : x / tiny(g, 960)
}

const exponentials = { exp, expm1, log, log1p, pow }
const trigonometric = { sin, cos, tan, sinPi, tanPi, atan }
const special = { erf, erfc, erfInv, erfcInv, gamma, logGamma, logBeta }
const positive = [log, pow, erfcInv, logGamma, logBeta]
for (const [name, f] of Object.entries({ ...exponentials, ...trigonometric, ...special })) {
  define(`math/${name}`, (hash, g) => {
    const next = positive.includes(f) ? () => Math.abs(argument(g)) : () => argument(g)
    for (let i = 0; i < COUNT; i++) hash.add(f.length === 2 ? f(next(), next()) : f(next()))
  })
}

for (const [name, feed] of Object.entries(roundedCases)) define(`rounded/${name}`, (hash, g) => feed(hash, g, COUNT))

for (const [name, random, start] of [
  ['seedrandom, arc4', seedrandom.random(), () => seedrandom.seed('engines é🎲')],
  ['commonsMath, spare', commonsMath.nextGaussian(), () => commonsMath.seed(42, 'well19937c')],
]) {
  define(`compat/${name}`, (hash) => {
    const g = R.thaw(start())
    hash.add(g.fill(new Float64Array(COUNT | 1), random))
    hash.add(R.encode(g.freeze()))
  })
}
