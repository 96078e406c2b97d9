import type { BigRange } from '../../core/random/choices.js'
import type { Random } from '../../core/random/random.js'
import { IndirectSource } from '../../core/random/walking.js'
import type { RandomState } from '../../core/state/state.js'

// A sampler with no `choose` shows a source only its requests for words. Whether it reads them as one long number, or as
// a signed one, is found here by running it on chosen words. A wrong guess can cost only simplicity: values still come
// from the sampler itself.

const MAX_WORDS = 64
const STOP = 'the sampler does not fit the probe'

function stop(): never {
  throw STOP
}

/** Gives chosen words. It stops `fromStep` and `fromGenerator` before they call the user's function. */
class Probe extends IndirectSource {
  used = 0

  constructor(readonly wordAt: (index: number) => number) {
    super()
  }

  override next(): number {
    return this.used < MAX_WORDS ? this.wordAt(this.used++) | 0 : stop()
  }

  override below(): number {
    return stop()
  }

  override float(): number {
    if (this.used === 0) stop()
    this.next()
    return 0.5
  }

  override openFloat(): number {
    return this.float()
  }

  override int(): number {
    return stop()
  }

  freeze(): RandomState {
    return stop()
  }

  lend(): never {
    return stop()
  }
}

function attempt(sampler: Random<unknown>, probe: Probe): unknown {
  try {
    return sampler.drawFrom(probe, 0)
  } catch {
    return undefined
  }
}

/** A sampler that reads its words as the digits of one bigint, as Java's `nextLong` does. */
export interface LongInteger extends BigRange {
  /** The words that spell `value`. */
  spell(value: bigint): number[]
}

/** How a sampler reads its words: as a long integer, or one by one with the first signed or unsigned. */
export type Reading = LongInteger | 'signed' | 'unsigned'

function longInteger(sampler: Random<unknown>, base: bigint, { used }: Probe): Reading {
  const spell = (value: bigint): number[] =>
    Array.from({ length: used }, (_, i) => Number(BigInt.asIntN(32, (value - base) >> BigInt(32 * (used - 1 - i)))))
  const draw = (value: bigint): unknown => attempt(sampler, new Probe((i) => spell(value)[i] ?? stop()))
  const unit = 1n << BigInt(32 * (used - 1))
  if (draw(base - unit) === base - unit) {
    return { kind: 'bigint', min: base - (unit << 31n), max: base + (unit << 31n) - 1n, spell }
  }
  // Under the greatest high word, the low words are rejected from some point on.
  let max = base + 0xffffffffn * unit
  if (draw(max) !== max) return 'unsigned'
  for (let step = unit >> 1n; step > 0n; step >>= 1n) if (draw(max + step) === max + step) max += step
  return { kind: 'bigint', min: base, max, spell }
}

function examine(sampler: Random<unknown>): Reading {
  const probe = new Probe(() => 0)
  const base = attempt(sampler, probe)
  if (probe.used === 0) return 'unsigned'
  if (typeof base === 'bigint') return longInteger(sampler, base, probe)
  // The first word is signed if the words on both sides of zero give values close together. The low 11 bits stay 0,
  // which covers the 10 that choose a ziggurat's layer.
  const [above, below, far] = [0x800, -0x800, 0x20000000].map((first) =>
    attempt(sampler, new Probe((i) => (i === 0 ? first : 0x10000000))),
  )
  if (typeof above !== 'number' || typeof below !== 'number' || typeof far !== 'number') return 'unsigned'
  return Math.abs(below - above) < Math.abs(far - above) ? 'signed' : 'unsigned'
}

const readings = /* @__PURE__ */ new WeakMap<Random<unknown>, Reading>()

/** How `sampler`, whose first request is for a word, reads its words. */
export function readingOf(sampler: Random<unknown>): Reading {
  let reading = readings.get(sampler)
  if (reading === undefined) {
    reading = examine(sampler)
    readings.set(sampler, reading)
  }
  return reading
}
