import type { Choices } from '../random/choices.js'
import { fillEach } from '../random/fill.js'
import { type Fillable, Random } from '../random/random.js'
import type { CoreRecipe } from '../random/recipe.js'
import { Indexed, numberSampler, valueSampler } from '../random/sampler.js'
import type { Source } from '../state/source.js'
import { stateOf, xoshiro128plusplus } from '../state/xoshiro128plusplus.js'

// Where fewer than 32 bits are needed they come from the top of the word, which is the better end of weak algorithms.

/** A whole number from 0 to 2^16 - 1. */
export const uint16: Random<number> = /* @__PURE__ */ numberSampler(
  { kind: 'integer', min: 0, max: 0xffff },
  (source) => source.next() >>> 16,
)

function holdsWords(target: unknown): target is Int32Array | Uint32Array {
  const tag = ArrayBuffer.isView(target) && (target as Int32Array | Uint32Array)[Symbol.toStringTag]
  return tag === 'Uint32Array' || tag === 'Int32Array'
}

const asWords = ({ buffer, byteOffset, length }: Int32Array | Uint32Array): Int32Array =>
  new Int32Array(buffer, byteOffset, length)

function fillDefault(source: Source, out: Int32Array): void {
  const words = stateOf(source).toWords()
  xoshiro128plusplus.engine.generate(words, out, 0, out.length)
  source.setWords(words[0], words[1], words[2], words[3])
}

class Uint32 extends Random<number> {
  /** For deep equality, which may not look at the class. */
  readonly name = 'uint32'

  drawFrom(source: Source): number {
    return source.next() >>> 0
  }

  override choose(choices: Choices): number {
    return choices.number({ kind: 'integer', min: 0, max: 0xffffffff }, this.drawFrom)
  }

  override recipe(): CoreRecipe {
    return { kind: 'uint32' }
  }

  override fillFrom(source: Source, target: Fillable<unknown>): void {
    const reader = source.reader
    // A short run is not worth the set-up.
    if (target.length < 64 || !holdsWords(target)) fillEach(this, source, target)
    else if (reader === null) fillDefault(source, asWords(target))
    else if (reader.fill !== undefined) reader.fill(asWords(target))
    else fillEach(this, source, target)
  }
}

/** A whole number from 0 to 2^32 - 1: the word that `step` gives. */
export const uint32: Random<number> = /* @__PURE__ */ new Uint32()

/** A whole number from -2^31 to 2^31 - 1. */
export const int32: Random<number> = /* @__PURE__ */ numberSampler(
  { kind: 'integer', min: -0x80000000, max: 0x7fffffff },
  (source) => source.next(),
)

const withLowWord = (high: number, source: Source): bigint => (BigInt(high) << 32n) | BigInt(source.next() >>> 0)

const drawUint64 = (source: Source): bigint => withLowWord(source.next() >>> 0, source)

/** Counts up from `min`, also for `int64`: the values of `arbitrary` for a seed rest on that. */
const choose64 = (choices: Choices, min: bigint): bigint =>
  choices.bigint({ kind: 'bigint', min, max: min + 0xffffffffffffffffn }, (source) => min + drawUint64(source))

/** A bigint from 0 to 2^64 - 1. The first word is the high half. */
export const uint64: Random<bigint> = /* @__PURE__ */ valueSampler(drawUint64, (choices) => choose64(choices, 0n))

/** A bigint from -2^63 to 2^63 - 1. The first word is the high half. */
export const int64: Random<bigint> = /* @__PURE__ */ valueSampler(
  (source) => withLowWord(source.next(), source),
  (choices) => choose64(choices, -0x8000000000000000n),
)

/** `true` or `false`, equally likely. */
export const boolean: Random<boolean> = /* @__PURE__ */ new Indexed(
  1,
  (index) => index === 1,
  (source) => source.next() < 0,
)
