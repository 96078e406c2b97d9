import type { Engine } from './engine.js'

// A block is the typed array that neighbouring states share:
//
//   [ state after the outputs | blockSize outputs | state before the outputs ]
//
// A state is a block and the index of its next output. Once a state points into a block, nothing writes to it.

/** An empty block for `engine`. Write a state to its start, then call `nextBlock` on it. */
export function allocateBlock(engine: Engine): Int32Array {
  return new Int32Array(2 * engine.size + engine.blockSize)
}

/** Makes `target` the block that starts from the state at the start of `from`. The two may be one array. */
export function nextBlock(engine: Engine, from: Int32Array, target: Int32Array): Int32Array {
  const size = engine.size
  const end = size + engine.blockSize
  for (let i = 0; i < size; i++) target[i] = target[end + i] = from[i]
  engine.generate(target, target, size, end)
  return target
}

let skipped: Int32Array | undefined

/** Advances the state words at the start of `words` by `count` outputs, one by one. */
export function skipWords(engine: Engine, words: Int32Array, count: number): void {
  skipped ??= new Int32Array(2048)
  for (let left = count; left > 0; left -= 2048) engine.generate(words, skipped, 0, Math.min(left, 2048))
}

/** Writes the state words that belong to the output at `position` to the start of `target`. */
export function wordsAt(engine: Engine, block: Int32Array, position: number, target: Int32Array): Int32Array {
  const size = engine.size
  const end = size + engine.blockSize
  for (let i = 0; i < size; i++) target[i] = block[end + i]
  skipWords(engine, target, position - size)
  return target
}
