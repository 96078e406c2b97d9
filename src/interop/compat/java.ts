import { lcg48 } from '../../algorithms/lcg48.js'
import { holdsSpare, lcg48Spare, oneOfPair } from '../../algorithms/spare.js'
import { checkFinite, checkInteger, checkPositive, copyItems } from '../../check/arguments.js'
import { refuseRange } from '../../check/errors.js'
import type { Random } from '../../core/random/random.js'
import { sampler } from '../../core/random/sampler.js'
import type { Source } from '../../core/state/source.js'
import type { RandomState } from '../../core/state/state.js'
import { float32 } from '../../core/values/floats.js'
import { boolean, int32 } from '../../core/values/words.js'
import { log } from '../../math/elementary/log.js'
import { previous } from '../../math/solvers/root.js'
import { checkArgumentCount } from './arguments.js'
import { fdlibmLog } from './fdlibm-log.js'
import { checkWholeBetween, type Integer, LONG_MAX, LONG_MIN, longWords } from './integers.js'
import { boundedInt, INT_MAX, intBelow, lowBytesFirst, remainder31, remainder63 } from './jvm.js'
import { shuffleDown } from './lists.js'

/**
 * The state of `new Random(value)`, for any `long`.
 * @example
 * const [roll, next] = run(java.nextInt(6), java.seed(42))
 */
export function seed(value: Integer): RandomState {
  return lcg48.referenceSeed(longWords('java.seed', 'value', value))
}

/** `nextInt()`, `nextInt(bound)` or `nextInt(origin, bound)`. The bound is excluded. */
export function nextInt(...range: [] | [bound: number] | [origin: number, bound: number]): Random<number> {
  const fn = 'java.nextInt'
  if (range.length === 0) return int32
  if (range.length === 1) return boundedInt(fn, range[0])
  const origin = checkInteger(fn, 'origin', range[0], -INT_MAX - 1, INT_MAX - 1)
  const bound = checkInteger(fn, 'bound', range[1], origin + 1, INT_MAX)
  const count = bound - origin
  // Unlike the form with one argument, this one takes the low bits for a power of two.
  if ((count & (count - 1)) === 0) return sampler((source) => origin + (source.next() & (count - 1)))
  if (count <= INT_MAX) return sampler((source) => origin + remainder31(source, count))
  return sampler((source) => {
    for (;;) {
      const value = source.next()
      if (value >= origin && value < bound) return value
    }
  })
}

/** Java adds the second word with its sign. */
const long = (source: Source): bigint => BigInt.asIntN(64, (BigInt(source.next()) << 32n) + BigInt(source.next()))

const top63 = (source: Source): bigint => (long(source) >> 1n) & 0x7fff_ffff_ffff_ffffn

/** `nextLong()`, `nextLong(bound)` or `nextLong(origin, bound)`. The bound is excluded. */
export function nextLong(...range: [] | [bound: Integer] | [origin: Integer, bound: Integer]): Random<bigint> {
  const fn = 'java.nextLong'
  if (range.length === 0) return sampler(long)
  const [from, to] = range.length === 1 ? [0n, range[0]] : range
  const origin = checkWholeBetween(fn, 'origin', from, LONG_MIN, LONG_MAX - 1n)
  const bound = checkWholeBetween(fn, 'bound', to, origin + 1n, LONG_MAX)
  const count = bound - origin
  if ((count & (count - 1n)) === 0n) return sampler((source) => origin + (long(source) & (count - 1n)))
  if (count <= LONG_MAX) return sampler((source) => origin + remainder63(source, count, top63))
  return sampler((source) => {
    for (;;) {
      const value = long(source)
      if (value >= origin && value < bound) return value
    }
  })
}

/** `nextBoolean()`. */
export function nextBoolean(): Random<boolean> {
  return boolean
}

/** `nextFloat()`: a multiple of 2^-24 in [0, 1). */
export function nextFloat(...none: []): Random<number> {
  checkArgumentCount('java.nextFloat', none.length, 0)
  return float32
}

const double = (source: Source): number =>
  ((source.next() >>> 6) * 0x800_0000 + (source.next() >>> 5)) / 9007199254740992

/** `nextDouble()`, a multiple of 2^-53 in [0, 1), `nextDouble(bound)` or `nextDouble(origin, bound)`. The bound is excluded. */
export function nextDouble(...range: [] | [bound: number] | [origin: number, bound: number]): Random<number> {
  const fn = 'java.nextDouble'
  checkArgumentCount(fn, range.length, 2)
  if (range.length === 0) return sampler(double)
  const [origin, bound] = range.length === 1 ? [0, checkPositive(fn, 'bound', range[0])] : range
  checkFinite(fn, 'origin', origin)
  if (checkFinite(fn, 'bound', bound) <= origin) refuseRange(fn, 'bound', `above origin (${origin})`, bound)
  // Java 17 refuses a width that overflows. Later versions work at half the scale.
  const scale = bound - origin < Infinity ? 1 : 2
  const start = origin / scale
  const width = bound / scale - start
  const last = previous(bound)
  return sampler((source) => {
    const value = (double(source) * width + start) * scale
    return value < bound ? value : last
  })
}

/** `nextBytes(new byte[length])`, as unsigned bytes. */
export function nextBytes(length: number): Random<Uint8Array> {
  return lowBytesFirst('java.nextBytes', length)
}

/** A new array in the order that `Collections.shuffle(items, random)` gives. */
export function shuffle<A>(items: Iterable<A>): Random<A[]> {
  const copy = copyItems('java.shuffle', 'items', items)
  return sampler((source) => shuffleDown(source, copy.slice(), intBelow))
}

/** Two normals by Marsaglia's polar method. */
function polarPair(source: Source, logarithm: (x: number) => number): [number, number] {
  for (;;) {
    const x = 2 * double(source) - 1
    const y = 2 * double(source) - 1
    const square = x * x + y * y
    if (square > 0 && square < 1) {
      const scale = Math.sqrt((-2 * logarithm(square)) / square)
      return [x * scale, y * scale]
    }
  }
}

const gaussian = /* @__PURE__ */ oneOfPair([lcg48Spare], (source) => polarPair(source, fdlibmLog))

/**
 * `nextGaussian()`, bit for bit. It computes a pair, and the state keeps the second for the next call. Java's
 * `nextGaussian(mean, stddev)` uses another method, and is refused.
 */
export function nextGaussian(...none: []): Random<number> {
  checkArgumentCount('java.nextGaussian', none.length, 0)
  return sampler(gaussian)
}

/**
 * Two calls of `nextGaussian()`, with the samplers' own logarithm. The values agree with Java's within 1e-14, and the
 * state exactly.
 */
export function nextGaussianPair(...none: []): Random<[number, number]> {
  checkArgumentCount('java.nextGaussianPair', none.length, 0)
  return sampler((source) => (holdsSpare(source) ? [gaussian(source), gaussian(source)] : polarPair(source, log)))
}
