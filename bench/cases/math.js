import { load } from '../contenders.js'

const SIZE = 4096

/** Seeded arguments from `low` to `high`, in no order that a processor could learn. */
const between = (low, high) => (R) => R.floatBetween(low, high)
const integers =
  (low, high, f = (n) => n) =>
  (R) =>
    R.int(low, high).map(f)
const always = (value) => (R) => R.of(value)

/** The same loop for both contenders. Each runs in its own process, so the engine sees one function in it. */
function row(label, name, first, second) {
  const setUp = (from) => async () => {
    const R = await load('samedice')
    const f = (await from())[name]
    const g = R.thaw(R.seed(42))
    const [xs, ys] = [first, second ?? first].map((random) => g.fill(new Float64Array(SIZE), random(R)))
    return () => {
      let sum = 0
      for (let i = 0; i < SIZE; i++) sum += second ? f(xs[i], ys[i]) : f(xs[i])
      return sum
    }
  }
  return {
    name: label,
    per: SIZE,
    target: 0.25,
    ours: setUp(() => load('samedice/math')),
    peers: { Math: setUp(() => Math) },
  }
}

const ordinary = {
  acos: [between(-1, 1)],
  acosh: [between(1, 10)],
  asin: [between(-1, 1)],
  asinh: [between(-10, 10)],
  atan: [between(-4, 4)],
  atan2: [between(-100, 100), between(-100, 100)],
  atanh: [between(-1, 1)],
  cbrt: [between(-1000, 1000)],
  cos: [between(-7, 7)],
  cosh: [between(-5, 5)],
  exp: [between(-10, 10)],
  expm1: [between(-2, 2)],
  hypot: [between(-100, 100), between(-100, 100)],
  log: [between(0, 100)],
  log10: [between(0, 100)],
  log1p: [between(-0.9, 4)],
  log2: [between(0, 100)],
  pow: [between(0, 10), between(-5, 5)],
  sin: [between(-7, 7)],
  sinh: [between(-5, 5)],
  tan: [between(-7, 7)],
  tanh: [between(-3, 3)],
}

export default [
  ...Object.entries(ordinary).map(([name, args]) => row(`ordinary ${name}`, name, ...args)),
  row('special pow(x, 2)', 'pow', between(-100, 100), always(2)),
  row('special pow(x, 3)', 'pow', between(-100, 100), always(3)),
  row('special pow(x, 0.5)', 'pow', between(0, 100), always(0.5)),
  row('special pow(2, n)', 'pow', always(2), integers(-60, 60)),
  row('special pow(0.99, n)', 'pow', always(0.99), integers(0, 5000)),
  row(
    'special hypot(3n, 4)',
    'hypot',
    integers(0, 1, (n) => 3 * n),
    always(4),
  ),
  row(
    'special log2(2^n)',
    'log2',
    integers(0, 30, (n) => 1 << n),
  ),
  row(
    'special cbrt(n³)',
    'cbrt',
    integers(0, 100, (n) => n * n * n),
  ),
  row('special atan2 of -1, 0 and 1', 'atan2', integers(-1, 1), integers(-1, 1)),
  row('special sin(below π/4)', 'sin', between(-0.78, 0.78)),
  row('special sin(tiny)', 'sin', between(0, 1e-6)),
  row(
    'special sin(nπ/2)',
    'sin',
    integers(-100, 100, (n) => (n * Math.PI) / 2),
  ),
  row('special sin(1e12)', 'sin', between(1e12, 2e12)),
]
