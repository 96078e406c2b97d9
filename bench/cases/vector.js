import { load, ours } from '../contenders.js'

const SAMPLERS = {
  words: [2.5, (R) => R.uint32, Uint32Array],
  floats: [2, (R) => R.float],
  uniform: [1, (_, D) => D.uniform({ min: -1, max: 1 })],
  dice: [2, (R) => R.int(1, 6), Int32Array],
  normal: [1.8, (_, D) => D.normal()],
  exponential: [1.8, (_, D) => D.exponential()],
  'log-normal': [1.5, (_, D) => D.logNormal()],
  'gamma(2.5)': [1.3, (_, D) => D.gamma({ shape: 2.5 })],
  float32: [1, (R) => R.float32, Float32Array],
  'dice as bytes': [1, (R) => R.int(1, 6), Uint8Array],
  'beta(2, 5)': [1, (_, D) => D.beta({ alpha: 2, beta: 5 })],
  'Poisson(4)': [1, (_, D) => D.poisson({ mean: 4 })],
  'Poisson(1000)': [1, (_, D) => D.poisson({ mean: 1000 })],
  'weighted indices': [1, (R) => R.weighted(Array.from({ length: 100 }, (_, i) => [i, i + 1])), Int32Array],
}

/** A row that races the `thaw` of samedice/wasm against the core's. `use(g, R, D)` gives the function to time. */
function row(name, per, target, use, algorithm) {
  const from = (entry) => ours(async ({ R, D, state }) => use((await load(entry)).thaw(state), R, D), algorithm)
  return { name, per, target, ours: from('samedice/wasm'), peers: { 'our JavaScript': from('samedice') } }
}

function fillRow(label, name, size, target, algorithm) {
  const [, build, Target = Float64Array] = SAMPLERS[name]
  const use = (g, R, D) => {
    const [out, random] = [new Target(size), build(R, D)]
    return () => g.fill(out, random)[0]
  }
  return row(`${label}: ${size} ${name}${algorithm ? ` from ${algorithm}` : ''}`, size, target, use, algorithm)
}

const targets = Object.entries(SAMPLERS).map(([name, [target]]) => [name, target])

export default [
  ...targets.map(([name, target]) => fillRow('cached', name, 65_536, target)),
  ...targets.filter(([, target]) => target > 1).map(([name, target]) => fillRow('huge', name, 10_000_000, target)),
  // 0.91 is "at most a tenth slower".
  ...[8, 64, 512, 1024, 2048].flatMap((size) =>
    ['words', 'floats', 'normal'].map((name) => fillRow('short', name, size, 0.91)),
  ),
  ...['dice', 'gamma(2.5)', 'Poisson(4)', 'weighted indices'].map((name) => fillRow('short', name, 512, 0.91)),
  ...['pcg64', 'xoroshiro128plus'].map((algorithm) => fillRow('short', 'normal', 512, 0.91, algorithm)),
  ...['pcg64', 'mt19937', 'xoroshiro128plus'].map((algorithm) => fillRow('other', 'floats', 65_536, 1, algorithm)),
  row('array of 65536 log-normals', 65_536, 1, (g, R, D) => {
    const random = R.array(D.logNormal(), 65_536)
    return () => g.draw(random)[0]
  }),
]
