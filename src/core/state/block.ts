import { Cursor, type SharedBlock } from './cursor.js'
import type { Algorithm, Engine } from './engine.js'
import { formatState } from './format.js'
import { inherit } from './inherit.js'
import { type OpenBlock, Source } from './source.js'
import { RandomState } from './state.js'

// A block is the copy-on-write typed array that neighbouring states share:
//
//   [ state after the outputs | blockSize outputs | state before the outputs ]
//
// A state is a block and the index of its next output. Once a state points into a block, nothing writes to it.

/** The block that starts from the state at the start of `from`. It is written over `reused`, which may be `from`. */
function nextBlock(engine: Engine, from: Int32Array, reused?: Int32Array): Int32Array {
  const size = engine.size
  const end = size + engine.blockSize
  const block = reused ?? new Int32Array(end + size)
  if (block !== from) block.set(from.subarray(0, size))
  if (size > 16) block.copyWithin(end, 0, size)
  else for (let i = 0; i < size; i++) block[end + i] = block[i]
  engine.generate(block, block, size, end)
  return block
}

let skipped: Int32Array | undefined

/** Advances the state words at the start of `words` by `count` outputs, one by one. */
export function skipWords(engine: Engine, words: Int32Array, count: number): void {
  skipped ??= new Int32Array(2048)
  for (let left = count; left > 0; left -= 2048) engine.generate(words, skipped, 0, Math.min(left, 2048))
}

/** Shares `words`, to which nothing may write from now on. */
function share(algorithm: Algorithm, words: Int32Array): () => SharedBlock {
  const block: SharedBlock = { algorithm, words, end: algorithm.engine.size + algorithm.engine.blockSize, textAt }
  return () => block
}

/** Recomputes the canonical words at `index` from the state before the block's outputs. */
function wordsAt({ algorithm: { engine }, words, end }: SharedBlock, index: number, target?: Int32Array): Int32Array {
  const state = target ?? new Int32Array(engine.size)
  state.set(words.subarray(end))
  skipWords(engine, state, index - engine.size)
  return state
}

function textAt(this: SharedBlock, index: number): string {
  return formatState(this.algorithm.name, wordsAt(this, index))
}

const BlockState = /* @__PURE__ */ inherit(
  RandomState,
  class {
    constructor(
      readonly algorithm: Algorithm,
      readonly cursor: Cursor,
      /** Bits of the next output, for a comparison that does not know the cursor's kind. */
      readonly fingerprint: number,
    ) {}

    step(): [number, RandomState] {
      const { open, index } = Cursor.of(this)
      const { algorithm, words, end } = open()
      const next = index + 1
      // One array for both cases, or V8 can no longer leave it out: the step would take 1.6 times as long.
      const state =
        next === end
          ? blockState(algorithm, words)
          : new BlockState(algorithm, new Cursor(open, next), words[next] >> 1)
      return [words[index] >>> 0, state]
    }

    toSource(): Source {
      const { open, index } = Cursor.of(this)
      return new Source(new BlockReader(open, index), 0, 0, 0, 0)
    }

    toWords(target?: Int32Array): Int32Array {
      const { open, index } = Cursor.of(this)
      return wordsAt(open(), index, target)
    }
  },
)

/** The state with the words at the start of `words`, on a new block. */
export function blockState(algorithm: Algorithm, words: Int32Array): RandomState {
  const block = nextBlock(algorithm.engine, words)
  const first = algorithm.engine.size
  return new BlockState(algorithm, new Cursor(share(algorithm, block), first), block[first] >> 1)
}

/**
 * A mutable position in a block. It copies the block before it first writes, and from then on refills its own.
 *
 * One class serves every algorithm. A second, which stepped xoroshiro128plus in place, made its single words 1.3 times as
 * fast, but a normal on the default algorithm 2.7 times as slow in a Node 20 process that used both.
 */
class BlockReader implements OpenBlock {
  readonly algorithm: Algorithm
  readonly end: number
  block: Int32Array

  constructor(
    /** How states reach `block`, or null while none points into it. */
    public shared: (() => SharedBlock) | null,
    public position: number,
  ) {
    const { algorithm, words, end } = (shared as () => SharedBlock)()
    this.algorithm = algorithm
    this.end = end
    this.block = words
  }

  next(): number {
    // biome-ignore lint/suspicious/noRedundantUseStrict: see Source
    'use strict'
    const position = this.position === this.end ? this.refill() : this.position
    this.position = position + 1
    return this.block[position]
  }

  refill(): number {
    const engine = this.algorithm.engine
    this.block = nextBlock(engine, this.block, this.shared === null ? this.block : undefined)
    this.shared = null
    this.position = engine.size
    return engine.size
  }

  /** Past this block the words are generated straight into `out`. */
  fill(out: Int32Array, faster?: (engine: Engine) => Engine): void {
    const engine = faster?.(this.algorithm.engine) ?? this.algorithm.engine
    const left = this.end - this.position
    if (out.length < left + engine.blockSize) {
      for (let i = 0; i < out.length; i++) out[i] = this.next()
      return
    }
    out.set(this.block.subarray(this.position, this.end))
    if (this.shared !== null) this.block = this.block.slice()
    this.shared = null
    // The block's outputs go stale, which does no harm at its end: whatever comes next refills it first.
    engine.generate(this.block, out, left, out.length)
    this.position = this.end
  }

  freeze(): RandomState {
    if (this.position === this.end) this.refill()
    this.shared ??= share(this.algorithm, this.block)
    return new BlockState(this.algorithm, new Cursor(this.shared, this.position), this.block[this.position] >> 1)
  }
}
