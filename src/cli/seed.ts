import { algorithms, namedAlgorithms } from '../algorithms/registry.js'
import { type MutableGenerator, type Seed, seed, thaw } from '../index.js'
import { systemEntropy } from '../io/entropy/index.js'
import { type Flags, isDecimal } from './args.js'
import type { Io } from './io.js'
import { mistake, named } from './mistake.js'

/** The flags that choose the stream. */
export const SEED_FLAGS: readonly string[] = ['--seed', '--seed-text', '--algorithm']

function parseSeed(text: string): Seed {
  // Most often an unset shell variable, which would silently give every run the same stream.
  if (text === '') mistake('--seed is empty; for the empty string, use --seed-text ""')
  const number = Number(text)
  if (/^[+-]?\d+$/.test(text)) return Number.isSafeInteger(number) ? number : BigInt(text)
  return isDecimal(text) && Number.isFinite(number) ? number : text
}

function announceSeed(io: Io): bigint {
  const value = systemEntropy(4).reduce((sum, word) => (sum << 32n) | BigInt(word), 0n)
  io.note(`repeat this run with --seed ${value}`)
  return value
}

/** Checks the seed flags now, and returns what starts the generator, so that a run that fails announces no seed. */
export function seeding(flags: Flags, io: Io): () => MutableGenerator {
  flags.exclude('--seed', '--seed-text')
  const algorithm = named('algorithm', flags.text('--algorithm') ?? algorithms[0].name, namedAlgorithms())
  const text = flags.text('--seed')
  const value = text === undefined ? flags.text('--seed-text') : parseSeed(text)
  return () => thaw(seed(value ?? announceSeed(io), algorithm))
}
