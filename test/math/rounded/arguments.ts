// Seeded arguments for each function, over every range that has a path of its own. They take exact arithmetic only, so
// every engine draws the same ones.
import * as R from '../../../src/index.js'
import { powerOfTwo } from '../../../src/math/elementary/bits.js'
import { log } from '../../../src/math/elementary/log.js'

const between = (low, high) => (g) => low + (high - low) * g.draw(R.float)
/** From 2^low to 2^high, evenly over the exponents. */
const sizes = (low, high) => (g) => {
  const n = g.int(low, high - 1)
  return (1 + g.draw(R.float)) * powerOfTwo(n >> 1) * powerOfTwo(n - (n >> 1))
}
const signed = (draw) => (g) => (g.int(0, 1) ? draw(g) : -draw(g))
const plus = (centre, draw) => (g) => centre + draw(g)
const integers = (low, high) => (g) => g.int(low, high)
/** Next to a multiple of `step`. */
const nearMultiple = (step, most) => (g) => g.int(-most, most) * step * (1 + signed(sizes(-56, -20))(g))

const anySize = sizes(-1074, 1024)
const small = signed(sizes(-30, -4))
const tiny = signed(sizes(-70, -24))
const unit = between(-1, 1)
const wide = signed(sizes(-8, 64))
const belowOne = signed((g) => 1 - sizes(-53, -3)(g))
const angles = [
  ...[unit, between(-7, 7), between(-7, 7), between(-1000, 1000), small, signed(sizes(8, 24)), signed(sizes(20, 1024))],
  ...[nearMultiple(Math.PI / 2, 1000), nearMultiple(Math.PI / 512, 2_000_000), tiny],
]
const exponents = [unit, between(-5, 5), between(-45, 45), between(-750, 750), small, between(-0.02, 0.02), tiny]
const positives = [
  between(0, 2),
  between(0, 1000),
  anySize,
  sizes(-20, 20),
  plus(1, signed(sizes(-53, -4))),
  between(0.98, 1.02),
]
const ratios = [unit, unit, small, belowOne, between(-0.02, 0.02), between(0.69, 0.72), tiny]

const one = (ranges) => ranges.map((draw) => (g) => [draw(g)])
const two =
  (first, second = first) =>
  (g) => [first(g), second(g)]
/** Two numbers of like size, anywhere. */
const alike = (g) => {
  const x = signed(anySize)(g)
  return [x, x * signed(sizes(-4, 4))(g)]
}
/** A power that lies anywhere in the range of doubles, or a little beyond. */
const anyPower = (base) => (g) => {
  const x = base(g)
  return [x, between(-750, 715)(g) / log(x)]
}
const points = [two(unit), two(between(-1000, 1000)), two(signed(sizes(-40, 40))), two(integers(-999, 999)), alike]

/** For each function, a list of ways to draw its arguments from a mutable generator. */
export const ranges = {
  acos: one(ratios),
  acosh: one([between(1, 3), between(1, 1000), plus(1, sizes(-52, 0)), sizes(0, 64), sizes(0, 1024)]),
  asin: one(ratios),
  asinh: one([unit, between(-50, 50), small, wide, signed(sizes(0, 1024)), between(-0.02, 0.02), tiny]),
  atan: one([unit, between(-4, 4), between(-200, 200), small, wide, between(-0.02, 0.02), tiny]),
  atan2: [...points, ...points, two(signed(sizes(-400, 400)), signed(sizes(-10, 10)))],
  atanh: one(ratios),
  cbrt: one([between(-8, 8), signed(anySize), wide, integers(-1e6, 1e6)]),
  cos: one(angles),
  cosh: one(exponents),
  exp: one(exponents),
  expm1: one(exponents),
  hypot: [...points, two(signed(anySize)), (g) => Array.from({ length: g.int(1, 6) }, () => wide(g))],
  log: one(positives),
  log10: one(positives),
  log1p: one([unit, between(0, 1000), small, sizes(-8, 1024), plus(-1, sizes(-53, -1)), between(-0.02, 0.02), tiny]),
  log2: one(positives),
  pow: [
    ...[
      two(between(0, 10), between(-10, 10)),
      two(between(0, 1), between(0, 4)),
      two(between(-9, 9), integers(-40, 40)),
    ],
    ...[anyPower(anySize), anyPower(between(0.5, 2)), anyPower(plus(1, signed(sizes(-52, -4))))],
    two(integers(1, 5000), (g) => g.int(-8, 40) / 4),
    two(sizes(-30, 30), signed(sizes(-70, 2))),
  ],
  sin: one(angles),
  sinh: one(exponents),
  tan: one(angles),
  tanh: one([unit, between(-5, 5), between(-21, 21), small, between(-0.02, 0.02), tiny]),
}

/** The arguments of a function's call number `i`. The ranges take turns. */
export const argumentsOf = (name, g, i) => ranges[name][i % ranges[name].length](g)
