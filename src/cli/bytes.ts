import { Buffer } from 'node:buffer'
import { endianness } from 'node:os'
import { uint32 } from '../index.js'
import { type Flag, Flags, refuseExtra } from './args.js'
import type { Io } from './io.js'
import { mistake } from './mistake.js'
import { SEED_FLAGS, seeding } from './seed.js'

/** 64 KiB, which is what a pipe holds on Linux. */
const CHUNK_WORDS = 16_384

/** `samedice bytes`: writes the generator's words, each with its low byte first. */
export async function bytes(words: readonly string[], given: readonly Flag[], io: Io): Promise<void> {
  const flags = new Flags(given, [...SEED_FLAGS, '--count'])
  refuseExtra(words, 0)
  const count = flags.whole('--count') ?? Infinity
  const start = seeding(flags, io)
  if (count === Infinity && io.isTerminal) {
    mistake('bytes will not write an endless stream to a terminal; pipe it to a program, or give --count')
  }
  const generator = start()
  const chunk = new Uint32Array(CHUNK_WORDS)
  const view = Buffer.from(chunk.buffer)
  for (let left = count; left > 0; left -= view.length) {
    generator.fill(chunk, uint32)
    if (endianness() === 'BE') view.swap32()
    await io.write(view.subarray(0, Math.min(left, view.length)))
  }
}
