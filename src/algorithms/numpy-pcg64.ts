import { createAlgorithm, seedWords } from '../core/state/algorithm.js'
import type { Algorithm, Engine } from '../core/state/engine.js'
import { type OpenBlock, type Reader, Source } from '../core/state/source.js'
import { RandomState } from '../core/state/state.js'
import { stateOf } from '../core/state/xoshiro128plusplus.js'
import { pcg64 } from './pcg64.js'

// Words 0 to 7 are pcg64's state and increment, at the start of an output. Word 8 is 1 if a half is kept, and word 9
// is that half, or else 0. pcg64 has its own flag in word 8, so it is only ever shown these words with none kept.
const HAS_KEPT = 8
const KEPT = 9
const SIZE = 10

/** A pcg64 state and the kept half beside it, so that a draw that passes the half by need not copy a block. */
class KeptHalfState extends RandomState {
  constructor(
    readonly algorithm: Algorithm,
    readonly outputs: RandomState,
    readonly hasKept: boolean,
    readonly kept: number,
  ) {
    super()
  }

  step(): [number, RandomState] {
    const source = this.toSource()
    return [source.next() >>> 0, stateOf(source)]
  }

  toSource(): Source {
    const reader = new KeptHalfReader(this.algorithm, this.outputs.toSource(), this.hasKept, this.kept)
    return new Source(reader, 0, 0, 0, 0)
  }

  toWords(target: Int32Array = new Int32Array(SIZE)): Int32Array {
    this.outputs.toWords(target)
    target[HAS_KEPT] = this.hasKept ? 1 : 0
    target[KEPT] = this.kept
    return target
  }
}

/** Takes whole outputs from a pcg64 source, and keeps the high half of each. */
class KeptHalfReader implements Reader {
  constructor(
    readonly algorithm: Algorithm,
    readonly outputs: Source,
    public hasKept: boolean,
    public kept: number,
  ) {}

  next(): number {
    this.hasKept = !this.hasKept
    if (!this.hasKept) return this.kept
    const low = this.outputs.next()
    this.kept = this.outputs.next()
    return low
  }

  fill(out: Int32Array, faster?: (engine: Engine) => Engine): void {
    const start = this.hasKept && out.length > 0 ? 1 : 0
    if (start === 1) out[0] = this.next()
    const end = out.length - ((out.length - start) % 2)
    ;(this.outputs.reader as Required<Reader>).fill(out.subarray(start, end), faster)
    if (end < out.length) out[end] = this.next()
  }

  /** Between calls the inner reader stands at the start of an output, so its parity tells whether `use` left a half. */
  unwrapped(use: (inner: Reader) => void): void {
    const open = this.outputs.reader as OpenBlock
    const parity = open.position & 1
    if (this.hasKept) {
      // The kept half is the word just read, unless a 64-bit draw has passed it by.
      if (open.position <= pcg64.engine.size || open.block[open.position - 1] !== this.kept) return
      open.position--
    }
    use(open)
    this.hasKept = (open.position & 1) !== parity
    if (this.hasKept) this.kept = open.next()
  }

  freeze(): RandomState {
    return new KeptHalfState(this.algorithm, stateOf(this.outputs), this.hasKept, this.hasKept ? this.kept : 0)
  }
}

/**
 * Where a 64-bit draw reads its low and then its high word: past the kept half of a `numpy-pcg64` source, and from
 * any other source itself. The caller must read both.
 */
export function wholeOutputs(source: Source): Source {
  return (source.reader as Partial<KeptHalfReader> | null)?.outputs ?? source
}

/** Clears the kept half, and returns how many words that skips. */
function dropKept(state: Int32Array): number {
  const count = state[HAS_KEPT]
  state[HAS_KEPT] = 0
  state[KEPT] = 0
  return count
}

/** If pcg64 stopped inside an output, finishes that output and keeps its high half. */
function keepRest(state: Int32Array): void {
  if (state[HAS_KEPT] === 0) return
  pcg64.engine.generate(state, state, KEPT, SIZE)
  state[HAS_KEPT] = 1
}

/**
 * `pcg64` as NumPy holds it: the same words and `jump`, but the unused half of an output is stored in the state,
 * where it waits through any number of 64-bit draws. `decode` knows it; `algorithms` does not list it.
 */
export const numpyPcg64: Algorithm = /* @__PURE__ */ createAlgorithm(
  'numpy-pcg64',
  0x9e37_79b9_7f4a_7c15n,
  {
    size: SIZE,
    blockSize: 1,
    toState(algorithm, words) {
      const start = words.slice(0, SIZE)
      dropKept(start)
      return new KeptHalfState(algorithm, pcg64.engine.toState(pcg64, start), words[HAS_KEPT] === 1, words[KEPT])
    },
    generate(state, out, start, end) {
      if (start === end) return
      if (state[HAS_KEPT] === 1) out[start] = state[KEPT]
      pcg64.engine.generate(state, out, start + dropKept(state), end)
      keepRest(state)
    },
    advance(state, count) {
      if (count === 0n) return
      pcg64.engine.advance?.(state, count - BigInt(dropKept(state)))
      keepRest(state)
    },
    repair(state) {
      pcg64.engine.repair(state)
      if (state[HAS_KEPT] === 0) state[KEPT] = 0
    },
  },
  (seed, fn) => pcg64.referenceSeed([...seedWords(fn, seed, 8)]).toWords(new Int32Array(SIZE)),
)
