import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { load, ours, pureRand } from '../contenders.js'

const SIZE = 65536
const hasNumpy = spawnSync('python3', ['-c', 'import importlib.util as u; assert u.find_spec("numpy")']).status === 0

const numpy = (call) => ['python3', fileURLToPath(new URL('../numpy_time.py', import.meta.url)), `${SIZE}`, call]

function loopInto(out, draw) {
  return () => {
    for (let i = 0; i < SIZE; i++) out[i] = draw()
    return out[0]
  }
}

const d3Loop = (name, ...parameters) => ({
  'd3-random': async () => {
    const library = await import('d3-random')
    return loopInto(new Float64Array(SIZE), library[name].source(library.randomLcg(42))(...parameters))
  },
})

/** numpy-ts has no `out`, so each call makes an array, which goes back to its pool. */
const numpyTs = (draw) => ({
  'numpy-ts': async () => {
    const generator = (await import('numpy-ts')).random.default_rng(42)
    return () => {
      const array = draw(generator)
      const first = Number(array.data[0])
      array.dispose()
      return first
    }
  },
})

const NUMPY_TS = {
  floats: numpyTs((g) => g.random(SIZE)),
  normal: numpyTs((g) => g.standard_normal(SIZE)),
  exponential: numpyTs((g) => g.exponential(1, SIZE)),
}

function filling(g, out, random) {
  return () => g.fill(out, random)[0]
}

/** The row of the core's fill, and that of the vector path. */
function row(name, build, call, peers, target = 1) {
  const Target = name === 'words' ? Uint32Array : Float64Array
  const from = (entry) =>
    ours(async ({ R, D, state }) => filling((await load(entry)).thaw(state), new Target(SIZE), build(D, R)))
  const shared = { per: SIZE, against: hasNumpy ? 'NumPy' : '' }
  const compiled = hasNumpy ? { NumPy: numpy(call) } : {}
  return [
    { ...shared, name: `fill with ${name}`, target, ours: from('samedice'), peers: { ...compiled, ...peers } },
    {
      ...shared,
      name: `vector fill of ${name}`,
      target: 1.5,
      ours: from('samedice/wasm'),
      peers: { ...(hasNumpy ? compiled : peers), ...NUMPY_TS[name] },
    },
  ]
}

/** NumPy's own stream, which numpy-ts also gives. */
const replayRow = (method, name) => ({
  name: `vector fill of numpy.${method}()`,
  per: SIZE,
  target: 1.2,
  async ours() {
    const { numpy: replay } = await load('samedice/compat')
    return filling((await load('samedice/wasm')).thaw(replay.seed(42)), new Float64Array(SIZE), replay[method]())
  },
  peers: NUMPY_TS[name],
})

const pureRandLoop = (Target, draw) => pureRand((tools) => loopInto(new Target(SIZE), draw(tools)), ['xorshift128plus'])

// 0.77 is "within 1.3 times".
export default [
  row(
    'words',
    (_, R) => R.uint32,
    'integers(0, 2**32, n, dtype=np.uint32)',
    pureRandLoop(
      Uint32Array,
      ({ rng }) =>
        () =>
          rng.next(),
    ),
  ),
  row(
    'floats',
    (_, R) => R.float,
    'random(out=out)',
    pureRandLoop(
      Float64Array,
      ({ rng, uniformFloat64 }) =>
        () =>
          uniformFloat64(rng),
    ),
    0.77,
  ),
  row('normal', (D) => D.normal(), 'standard_normal(out=out)', d3Loop('randomNormal')),
  row('exponential', (D) => D.exponential(), 'standard_exponential(out=out)', d3Loop('randomExponential', 1), 0.77),
  row('gamma(2.5)', (D) => D.gamma({ shape: 2.5 }), 'standard_gamma(2.5, out=out)', d3Loop('randomGamma', 2.5)),
  row('beta(2, 5)', (D) => D.beta({ alpha: 2, beta: 5 }), 'beta(2, 5, n)', d3Loop('randomBeta', 2, 5)),
  row('Poisson(4)', (D) => D.poisson({ mean: 4 }), 'poisson(4, n)', d3Loop('randomPoisson', 4)),
  row('Poisson(1000)', (D) => D.poisson({ mean: 1000 }), 'poisson(1000, n)', d3Loop('randomPoisson', 1000)),
  row(
    'binomial(1000, 0.3)',
    (D) => D.binomial({ n: 1000, p: 0.3 }),
    'binomial(1000, 0.3, n)',
    d3Loop('randomBinomial', 1000, 0.3),
  ),
  replayRow('random', 'floats'),
  replayRow('normal', 'normal'),
].flat()
