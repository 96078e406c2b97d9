import type { Algorithm, Engine } from './engine.js'
import { formatState } from './format.js'
import { type Reader, Source } from './source.js'
import type { RandomState } from './state.js'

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

/** The block is private because `Object.freeze` throws on a typed array, and state containers freeze deeply. */
class BlockState implements RandomState {
  readonly algorithm: Algorithm
  /** Bits of the next output, so that a comparison that reads only own properties tells states apart. */
  readonly fingerprint: number
  readonly #block: Int32Array
  readonly #position: number = 0

  constructor(algorithm: Algorithm, block: Int32Array, position: number) {
    this.algorithm = algorithm
    this.fingerprint = block[position] >> 1
    this.#block = block
    this.#position = position
  }

  step(): [number, RandomState] {
    const algorithm = this.algorithm
    const block = this.#block
    const next = this.#position + 1
    const isLast = next === algorithm.engine.size + algorithm.engine.blockSize
    return [block[next - 1] >>> 0, isLast ? blockState(algorithm, block) : new BlockState(algorithm, block, next)]
  }

  toSource(): Source {
    return new Source(new BlockReader(this.algorithm, this.#block, this.#position), 0, 0, 0, 0)
  }

  toWords(target: Int32Array = new Int32Array(this.algorithm.engine.size)): Int32Array {
    const engine = this.algorithm.engine
    target.set(this.#block.subarray(engine.size + engine.blockSize))
    skipWords(engine, target, this.#position - engine.size)
    return target
  }

  toJSON(): string {
    return formatState(this.algorithm.name, this.toWords())
  }

  toString(): string {
    return this.toJSON()
  }

  /** Jest, Vitest, Chai and node:assert compare this tag, which makes their deep equality agree with `equals`. */
  get [Symbol.toStringTag](): string {
    return #block in this ? this.toJSON() : 'RandomState'
  }
}

/** The state with the words at the start of `words`, on a new block. */
export function blockState(algorithm: Algorithm, words: Int32Array): RandomState {
  return new BlockState(algorithm, nextBlock(algorithm.engine, words), algorithm.engine.size)
}

/** A mutable position in a block. It copies the block before it first writes, and from then on refills its own. */
class BlockReader implements Reader {
  readonly end: number
  /** Whether no state points into `block`. */
  owned = false

  constructor(
    readonly algorithm: Algorithm,
    public block: Int32Array,
    public position: number,
  ) {
    this.end = algorithm.engine.size + algorithm.engine.blockSize
  }

  next(): number {
    const position = this.position === this.end ? this.refill() : this.position
    this.position = position + 1
    return this.block[position]
  }

  /** Moves to the next block, and returns the position of its first output. */
  refill(): number {
    const engine = this.algorithm.engine
    this.block = nextBlock(engine, this.block, this.owned ? this.block : undefined)
    this.owned = true
    this.position = engine.size
    return engine.size
  }

  /** Past this block the words are generated straight into `out`. */
  fill(out: Int32Array): void {
    const engine = this.algorithm.engine
    const left = this.end - this.position
    if (out.length < left + engine.blockSize) {
      for (let i = 0; i < out.length; i++) out[i] = this.next()
      return
    }
    out.set(this.block.subarray(this.position, this.end))
    if (!this.owned) this.block = this.block.slice()
    this.owned = true
    // The block's outputs go stale, which does no harm at its end: whatever comes next refills it first.
    engine.generate(this.block, out, left, out.length)
    this.position = this.end
  }

  freeze(): RandomState {
    if (this.position === this.end) this.refill()
    this.owned = false
    return new BlockState(this.algorithm, this.block, this.position)
  }
}
