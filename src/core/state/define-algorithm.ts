import { checkFunction, checkInteger, checkNames } from '../../check/arguments.js'
import { refuseRange, refuseType } from '../../check/errors.js'
import { createAlgorithm, seedWords } from './algorithm.js'
import { blockState } from './block.js'
import type { Algorithm, Engine } from './engine.js'

/** What `defineAlgorithm` needs. Each function gets a private copy of the state words and changes it in place. */
export interface AlgorithmDefinition {
  /** Letters, digits, `-` and `_`, at most 64. Encoded states carry it. */
  readonly name: string
  /** The number of 32-bit words in a state, from 1 to 65,536. */
  readonly stateSize: number
  /** Advances `state` by one step and returns the 32-bit output. It is called ahead of need, so it must be pure. */
  next(state: Uint32Array): number
  /** Turns any words into a healthy state and leaves a healthy one alone. `decode` refuses words that it changes. */
  repair?(state: Uint32Array): void
  /** Skips `count` steps quickly. Without it `discard` steps one by one. */
  advance?(state: Uint32Array, count: bigint): void
  /** How many words `jump` skips. Without it `jump` is refused. */
  readonly jumpDistance?: bigint
  /** The state words for a seed of the algorithm's authors. By default the seed is the state words. */
  referenceSeed?(seed: number | readonly number[]): ArrayLike<number>
}

const KEYS = ['name', 'stateSize', 'next', 'repair', 'advance', 'jumpDistance', 'referenceSeed']

/**
 * Makes an algorithm from a function that steps a few words in place. Immutability, seeding, `split`, encoding and
 * every sampler then work with it.
 * @example
 * const xorshift32 = defineAlgorithm({
 *   name: 'xorshift32',
 *   stateSize: 1,
 *   next(s) { s[0] ^= s[0] << 13; s[0] ^= s[0] >>> 17; s[0] ^= s[0] << 5; return s[0] },
 *   repair(s) { s[0] ||= 1 },
 * })
 */
export function defineAlgorithm(definition: AlgorithmDefinition): Algorithm {
  const fn = 'defineAlgorithm'
  checkNames(fn, definition, KEYS)
  const { name, next, repair, advance, referenceSeed, jumpDistance = 0n } = definition
  if (typeof name !== 'string') refuseType(fn, 'name', 'a string', name)
  if (!/^[\w-]{1,64}$/.test(name)) refuseRange(fn, 'name', '1 to 64 letters, digits, - or _', name)
  const size = checkInteger(fn, 'stateSize', definition.stateSize, 1, 65536)
  checkFunction(fn, 'next', next)
  for (const [key, hook] of Object.entries({ repair, advance, referenceSeed })) {
    if (hook !== undefined) checkFunction(fn, key, hook)
  }
  if (typeof jumpDistance !== 'bigint') refuseType(fn, 'jumpDistance', 'a bigint', jumpDistance)
  if (jumpDistance < 0n) refuseRange(fn, 'jumpDistance', 'at least 0n', jumpDistance)

  // The callbacks may keep their array or throw, so they never see one that a state or generator uses.
  function onCopy(state: Int32Array, change: (words: Uint32Array) => void): void {
    const words = new Uint32Array(size)
    for (let i = 0; i < size; i++) words[i] = state[i]
    change(words)
    state.set(words)
  }
  const engine: Engine = {
    size,
    blockSize: Math.max(64, size),
    toState: blockState,
    generate: (state, out, start, end) =>
      onCopy(state, (words) => {
        for (let i = start; i < end; i++) {
          out[i] = checkInteger(name, 'the result of next', next(words), -0x80000000, 0xffffffff)
        }
      }),
    repair: (state) => repair && onCopy(state, repair),
    advance: advance && ((state, count) => onCopy(state, (words) => advance(words, count))),
  }
  return createAlgorithm(name, jumpDistance, engine, (seed, caller) =>
    seedWords(caller, referenceSeed ? Array.from(referenceSeed(seed)) : seed, size),
  )
}
