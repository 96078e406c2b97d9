import type { BigRange, Choices, NumberRange } from '../../core/random/choices.js'
import type { Random } from '../../core/random/random.js'
import { IndirectSource } from '../../core/random/walking.js'
import { seed } from '../../core/seeding/seeding.js'
import type { Source } from '../../core/state/source.js'
import type { RandomState } from '../../core/state/state.js'
import { stateOf } from '../../core/state/xoshiro128plusplus.js'
import { bigIntSampler } from '../../core/values/big-int.js'
import { type Answer, drawWhole, type PlainDraw, type Range, SEED } from '../choice/range.js'
import { readingOf } from './probe.js'

const STEP = 1.1102230246251565e-16
const WORD: NumberRange = { kind: 'word', min: 0, max: 0xffffffff }
const SIGNED_WORD: NumberRange = { kind: 'word', min: -0x80000000, max: 0x7fffffff }
const FLOAT: NumberRange = { kind: 'real', min: 0, max: 0.9999999999999999, step: STEP }
/** An open float less one step. It shrinks to the middle, since inversion turns the ends into extreme tails. */
const OPEN_FLOAT: NumberRange = {
  kind: 'real',
  min: 0,
  max: 0.9999999999999998,
  step: 2.220446049250313e-16,
  origin: 0.5,
}

const drawWord = (source: Source): number => source.next() >>> 0
const drawSignedWord = (source: Source): number => source.next()
const drawFloat = (source: Source): number => source.float()
const drawOpenFloat = (source: Source): number => source.openFloat() - STEP

/** The source that a sampler reads under test. It turns each request into a choice. */
export abstract class RecordingSource extends IndirectSource implements Choices {
  /** A sampler with no `choose`, until its first request. */
  unread: Random<unknown> | null = null
  /** The words that are left of a long integer. */
  spelt: number[] | null = null
  /** Once a sampler has seen a state, the rest of its words must be that state's. They are no choices. */
  stream: Source | null = null
  /** The last range of whole numbers, which a list asks for again and again. */
  latest: NumberRange = WORD

  /** Makes one choice, and records it. */
  abstract choose<N extends Answer>(range: Range, plain: PlainDraw<N>): N

  /** The same for whole numbers that are all equally likely. It reads `stream` if there is one. */
  abstract whole(range: NumberRange): number

  request<N extends Answer>(range: Range, plain: PlainDraw<N>): N {
    if (this.stream !== null) return plain(this.stream, range)
    this.unread = null
    return this.choose(range, plain)
  }

  requestWhole(kind: 'integer' | 'index', min: number, max: number): number {
    if (this.latest.min !== min || this.latest.max !== max || this.latest.kind !== kind)
      this.latest = { kind, min, max }
    this.unread = null
    return this.whole(this.latest)
  }

  number(range: NumberRange, draw: (source: Source) => number): number {
    return this.request(range, draw)
  }

  bigint(range: BigRange, draw: (source: Source) => bigint): bigint {
    return this.request(range, draw)
  }

  override next(): number {
    if (this.stream !== null) return this.stream.next()
    const reading = this.unread === null ? 'unsigned' : readingOf(this.unread)
    if (typeof reading === 'object') {
      this.spelt = reading.spell(this.bigint(reading, bigIntSampler(reading.min, reading.max)))
    }
    return (
      this.spelt?.shift() ??
      (reading === 'signed' ? this.request(SIGNED_WORD, drawSignedWord) : this.request(WORD, drawWord) | 0)
    )
  }

  override below(count: number): number {
    return this.requestWhole('index', 0, count - 1)
  }

  override int(min: number, max: number): number {
    return this.requestWhole('integer', min, max)
  }

  override float(): number {
    return this.request(FLOAT, drawFloat)
  }

  override openFloat(): number {
    return this.request(OPEN_FLOAT, drawOpenFloat) + STEP
  }

  /** No real state gives chosen words, so the choice is the seed of one. */
  freeze(): RandomState {
    this.stream ??= seed(this.request(SEED, drawWhole)).toSource()
    return stateOf(this.stream)
  }

  override moveTo(state: RandomState): void {
    this.stream = state.toSource()
  }
}
