import { mt19937 } from '../../algorithms/mt19937.js'
import { holdsSpare } from '../../algorithms/spare.js'
import { well19937c } from '../../algorithms/well19937c.js'
import { checkInteger, copyItems } from '../../check/arguments.js'
import { refuseRange, refuseType } from '../../check/errors.js'
import type { Random } from '../../core/random/random.js'
import { sampler } from '../../core/random/sampler.js'
import type { Source } from '../../core/state/source.js'
import type { RandomState } from '../../core/state/state.js'
import { boolean, int32, int64 } from '../../core/values/words.js'
import { log } from '../../math/elementary/log.js'
import { cos, sin } from '../../math/elementary/trig.js'
import { checkArgumentCount, checkOneArgument, checkOneArgumentOrIndex } from './arguments.js'
import { double, gaussian, positiveDouble } from './commons-draws.js'
import { checkWholeBetween, type Integer, LONG_MAX, longWords } from './integers.js'
import { boundedInt, lowBytesFirst, remainder63 } from './jvm.js'

/** `init_genrand`, except that Commons Math shifts the seed itself with its sign, which matters for a negative one. */
function twisterFromInt(value: number): RandomState {
  const words = new Int32Array(mt19937.engine.size)
  words[0] = value
  for (let i = 1; i < words.length; i++) {
    const word = words[i - 1]
    words[i] = Math.imul(word ^ (i === 1 ? word >> 30 : word >>> 30), 1812433253) + i
  }
  mt19937.engine.repair(words)
  return mt19937.engine.toState(mt19937, words)
}

function keyOf(fn: string, value: Integer | Iterable<number>): number[] {
  if (typeof value !== 'object') return longWords(fn, 'value', value)
  const key = copyItems(fn, 'value', value)
  if (key.length === 0) refuseRange(fn, 'value.length', 'at least 1', 0)
  return key.map((word) => checkInteger(fn, 'each seed word', word, -0x80000000, 0xffffffff))
}

/**
 * The state of `new MersenneTwister(value)` or `new Well19937c(value)`. A number that fits an `int` takes the `int`
 * constructor, a bigint or any other safe integer the `long` one, and an array the `int[]` one. So `42` and `42n` are
 * different seeds, as `42` and `42L` are in Java.
 */
export function seed(value: Integer | Iterable<number>, algorithm: 'mt19937' | 'well19937c'): RandomState {
  const fn = 'commonsMath.seed'
  if (algorithm !== 'mt19937' && algorithm !== 'well19937c') {
    ;(typeof algorithm === 'string' ? refuseRange : refuseType)(fn, 'algorithm', 'mt19937 or well19937c', algorithm)
  }
  if (typeof value === 'number' && (value | 0) === value) {
    return algorithm === 'mt19937' ? twisterFromInt(value) : well19937c.referenceSeed(value)
  }
  return (algorithm === 'mt19937' ? mt19937 : well19937c).referenceSeed(keyOf(fn, value))
}

/** `nextInt()` or `nextInt(bound)`. The bound is excluded. */
export function nextInt(...range: [] | [bound: number]): Random<number> {
  checkOneArgument('commonsMath.nextInt', range[0], range.slice(1))
  return range.length === 0 ? int32 : boundedInt('commonsMath.nextInt', range[0])
}

const bits63 = (source: Source): bigint => (BigInt(source.next() >>> 1) << 32n) | BigInt(source.next() >>> 0)

/** `nextLong()` or `nextLong(bound)`. The bound is excluded. */
export function nextLong(...range: [] | [bound: Integer]): Random<bigint> {
  checkOneArgument('commonsMath.nextLong', range[0], range.slice(1))
  if (range.length === 0) return int64
  const bound = checkWholeBetween('commonsMath.nextLong', 'bound', range[0], 1n, LONG_MAX)
  return sampler((source) => remainder63(source, bound, bits63))
}

/** `nextBoolean()`. */
export function nextBoolean(): Random<boolean> {
  return boolean
}

/** `nextFloat()`: a multiple of 2^-23 in [0, 1). */
export function nextFloat(): Random<number> {
  return sampler((source) => (source.next() >>> 9) / 0x80_0000)
}

/** `nextDouble()`: a multiple of 2^-52 in [0, 1). */
export function nextDouble(): Random<number> {
  return sampler(double)
}

/** `nextBytes(new byte[length])`, as unsigned bytes. */
export function nextBytes(length: number, ...none: []): Random<Uint8Array> {
  // The original's only other form is `nextBytes(bytes, start, len)`, which differs unless it fills the whole array.
  const [start, len] = none as unknown[]
  if (len !== undefined && (start !== 0 || len !== length))
    checkOneArgumentOrIndex('commonsMath.nextBytes', length, none)
  return lowBytesFirst('commonsMath.nextBytes', length)
}

/** `nextGaussian()`. It computes a pair, and the state keeps the second for the next call. */
export function nextGaussian(...none: []): Random<number> {
  checkArgumentCount('commonsMath.nextGaussian', none.length, 0)
  return sampler(gaussian)
}

/**
 * Two calls of `nextGaussian()`, by faster functions than that uses.
 * The values agree with the original's within 1e-14, and the state exactly. Once in 2^52 pairs the original takes the
 * logarithm of 0; this takes that of 2^-53, and stays finite.
 */
export function nextGaussianPair(...none: []): Random<[number, number]> {
  checkArgumentCount('commonsMath.nextGaussianPair', none.length, 0)
  return sampler((source) => {
    if (holdsSpare(source)) return [gaussian(source), gaussian(source)]
    const angle = 2 * Math.PI * double(source)
    const radius = Math.sqrt(-2 * log(positiveDouble(source)))
    return [radius * cos(angle), radius * sin(angle)]
  })
}
