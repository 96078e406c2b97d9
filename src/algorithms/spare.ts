import { seed } from '../core/seeding/seeding.js'
import { createAlgorithm } from '../core/state/algorithm.js'
import { advanceWords } from '../core/state/discard.js'
import type { Algorithm, Engine } from '../core/state/engine.js'
import type { Reader, Source } from '../core/state/source.js'
import { equals, RandomState } from '../core/state/state.js'
import { lcg48 } from './lcg48.js'
import { mt19937 } from './mt19937.js'
import { well19937c } from './well19937c.js'

// Java, Commons Math, Python and NumPy's RandomState compute two normals at a time, and keep the second for the next
// call. A state that holds one has three more words: a flag, and the high and the low word of the double. Only a flag
// of exactly 1 counts, so the hashed words of `split`, `derive` and `reseed` hold no spare.

/** No pair from 53-bit uniform values comes near this. */
const MAX_SPARE = 16

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8))

function readSpare(words: Int32Array, at: number): number | null {
  bits.setInt32(0, words[at + 1])
  bits.setInt32(4, words[at + 2])
  const spare = bits.getFloat64(0)
  return words[at] === 1 && Math.abs(spare) < MAX_SPARE ? spare : null
}

function writeSpare(words: Int32Array, at: number, spare: number | null): void {
  bits.setFloat64(0, spare ?? 0)
  words[at] = spare === null ? 0 : 1
  words[at + 1] = bits.getInt32(0)
  words[at + 2] = bits.getInt32(4)
}

/** A state of the plain algorithm, and the spare beside it. */
class SpareState extends RandomState {
  constructor(
    readonly algorithm: Algorithm,
    readonly plain: RandomState,
    readonly spare: number | null,
  ) {
    super()
  }

  step(): [number, RandomState] {
    const [word, plain] = this.plain.step()
    return [word, new SpareState(this.algorithm, plain, this.spare)]
  }

  toSource(): Source {
    const source = this.plain.toSource()
    source.reader = new SpareReader(this.algorithm, source.reader as Reader, this.spare)
    return source
  }

  toWords(target: Int32Array = new Int32Array(this.algorithm.engine.size)): Int32Array {
    writeSpare(this.plain.toWords(target), this.plain.algorithm.engine.size, this.spare)
    return target
  }
}

/** Passes on the words of the plain algorithm's reader, until the spare is taken. */
class SpareReader implements Reader {
  constructor(
    readonly algorithm: Algorithm,
    readonly plain: Reader,
    readonly spare: number | null,
  ) {}

  next(): number {
    return this.plain.next()
  }

  fill(out: Int32Array, faster?: (engine: Engine) => Engine): void {
    if (this.plain.fill !== undefined) this.plain.fill(out, faster)
    else for (let i = 0; i < out.length; i++) out[i] = this.plain.next()
  }

  unwrapped(use: (inner: Reader) => void): void {
    use(this.plain)
  }

  freeze(): RandomState {
    return new SpareState(this.algorithm, this.plain.freeze(), this.spare)
  }
}

/** An algorithm with the stream of `plain`, and room in its states for a spare normal. */
export interface SpareHolder {
  readonly algorithm: Algorithm
  readonly plain: Algorithm
}

function withSpare(plain: Algorithm): SpareHolder {
  const { engine } = plain
  const size = engine.size + 3
  const algorithm = createAlgorithm(
    `${plain.name}-spare`,
    plain.jumpDistance,
    {
      size,
      blockSize: engine.blockSize,
      toState: (own, words) => new SpareState(own, engine.toState(plain, words), readSpare(words, engine.size)),
      generate: engine.generate,
      advance: (state, count) => advanceWords(plain, state, count),
      repair(state) {
        engine.repair(state.subarray(0, engine.size))
        writeSpare(state, engine.size, readSpare(state, engine.size))
      },
    },
    (value) => plain.referenceSeed(value).toWords(new Int32Array(size)),
  )
  return { algorithm, plain }
}

/** `lcg48` with a spare normal. `decode` knows it; `algorithms` does not list it. */
export const lcg48Spare: SpareHolder = /* @__PURE__ */ withSpare(lcg48)
/** `mt19937` with a spare normal. */
export const mt19937Spare: SpareHolder = /* @__PURE__ */ withSpare(mt19937)
/** `well19937c` with a spare normal. */
export const well19937cSpare: SpareHolder = /* @__PURE__ */ withSpare(well19937c)

const sameStreams = /* @__PURE__ */ new WeakMap<Algorithm, boolean>()

/** Whether `given` is `plain`, perhaps from another copy of the library or in WebAssembly, and no mere namesake. */
function isSame(given: Algorithm, plain: Algorithm): boolean {
  if (given === plain) return true
  if (given.name !== plain.name) return false
  if (!sameStreams.has(given)) sameStreams.set(given, equals(seed(0, given), seed(0, plain)))
  return sameStreams.get(given) as boolean
}

/** Whether `source` holds a spare normal. */
export const holdsSpare = (source: Source): boolean => typeof (source.reader as SpareReader | null)?.spare === 'number'

/** Takes the spare normal out of `source`, which goes back to its plain algorithm. It is null if there is none. */
function takeSpare(source: Source): number | null {
  // biome-ignore lint/suspicious/noRedundantUseStrict: see Source
  'use strict'
  const reader = source.reader as SpareReader | null
  if (reader?.spare === undefined) return null
  source.reader = reader.plain
  return reader.spare
}

/**
 * Puts `spare` into a source that holds none, if it reads the plain algorithm of one of `holders`. Any other source has
 * no room for it, and drops it, so that its state still decides all later values.
 */
function keepSpare(source: Source, holders: readonly SpareHolder[], spare: number): void {
  // biome-ignore lint/suspicious/noRedundantUseStrict: see Source
  'use strict'
  const reader = source.reader as (Reader & { readonly algorithm?: Algorithm }) | null
  if (reader?.algorithm === undefined) return
  for (const holder of holders) {
    if (isSame(reader.algorithm, holder.plain)) source.reader = new SpareReader(holder.algorithm, reader, spare)
  }
}

/**
 * The draw of one normal from a method that computes two: the spare if there is one, and else the first of a new pair,
 * whose second becomes the spare. Both must be standard normals.
 */
export function oneOfPair(
  holders: readonly SpareHolder[],
  drawPair: (source: Source) => readonly [number, number],
): (source: Source) => number {
  return (source) => {
    const spare = takeSpare(source)
    if (spare !== null) return spare
    const pair = drawPair(source)
    keepSpare(source, holders, pair[1])
    return pair[0]
  }
}
