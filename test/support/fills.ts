// What the vector path is checked on, by the conformance suite, the engine check and its own tests.
import * as D from '../../src/dist/index.js'
import * as R from '../../src/index.js'
import { numpy } from '../../src/interop/compat/index.js'

export const range = (from, to) => Array.from({ length: to - from + 1 }, (_, i) => from + i)

/** One sampler for each conversion in src/wasm/kernels/vector. */
export const converted = {
  uint32: R.uint32,
  float: R.float,
  float32: R.float32,
  uniform: D.uniform({ min: -3, max: 200 }),
  int: R.int(-300, 70_000),
  normal: D.normal({ mean: 100, sd: 90 }),
  exponential: D.exponential({ mean: 50 }),
  logNormal: D.logNormal({ mu: 0.3, sigma: 2 }),
  gamma: D.gamma({ shape: 2.5, scale: 3 }),
  beta: D.beta({ alpha: 2, beta: 5 }),
  'guided count': D.poisson({ mean: 4 }),
  'rejected count': D.binomial({ n: 150, p: 0.7 }),
  weighted: R.weighted(range(1, 7).map((i) => [i / 2, i % 4])),
  'numpy.uniform': numpy.uniform(-2, 5),
  'numpy.normal': numpy.normal(1, 3),
}

/**
 * The lengths around the shortest vector fill, and around a batch of values of four, two and one word. They are spelt
 * out, since the engine check's hashes rest on them and must not move when the vector path is tuned.
 */
export const edges = (reach) => [256, 512, 1024, 2048].flatMap((edge) => range(edge - reach, edge + reach))

const TYPED = [
  Float64Array,
  Float32Array,
  Int32Array,
  Uint32Array,
  Int16Array,
  Uint16Array,
  Int8Array,
  Uint8Array,
  Uint8ClampedArray,
]

/** A view at an odd offset, with an element to either side that a fill must spare. */
const inside = (whole) => [whole.fill(7).subarray(1, -1), whole]

/** For each kind of array of numbers, what makes a target of some length, and the whole array that it is part of. */
export const targets = {
  Array: (length) => Array(2).fill(new Array(length)),
  ...Object.fromEntries(TYPED.map((Typed) => [Typed.name, (length) => inside(new Typed(length + 2))])),
  // A page that is not isolated has no shared buffers.
  'shared buffer': (length) =>
    inside(new Float64Array(new (globalThis.SharedArrayBuffer ?? ArrayBuffer)(8 * (length + 2)))),
}

/** The array around the target, and the state, after a generator from `thaw` has drawn `offset` words and filled it. */
export function filled(thaw, state, offset, makeTarget, length, random) {
  const g = thaw(state)
  for (let i = 0; i < offset; i++) g.uint32()
  const [target, whole] = makeTarget(length)
  g.fill(target, random)
  return [whole, R.encode(g.freeze())]
}

/** Whether two results of `filled` are the same. It is far quicker than a matcher. */
export function areSame([a, aState], [b, bState]) {
  for (let i = 0; i < a.length; i++) if (!Object.is(a[i], b[i])) return false
  return a.length === b.length && aState === bState
}
