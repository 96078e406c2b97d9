import type * as fc from 'fast-check'
import { refuseType } from '../../check/errors.js'
import type { Choices } from '../../core/random/choices.js'
import type { Random } from '../../core/random/random.js'
import { valueSampler } from '../../core/random/sampler.js'
import { seed } from '../../core/seeding/seeding.js'
import type { Source } from '../../core/state/source.js'
import { bigIntSampler } from '../../core/values/big-int.js'
import type { Answer } from '../../testing/choice/range.js'

/** The requests of one draw with their answers, which a clone reads again. */
interface Tape {
  readonly entries: (readonly [min: Answer, max: Answer, answer: Answer])[]
  /** Null once the draw is over. */
  source: Source | null
  readonly choices: Choices | null
  /** The seed for clones that go their own way, drawn when the first is made. */
  key?: number
}

/** A whole number of up to 64 bits, as fast-check 3 spells it: 32 bits a word, the highest first. */
interface ArrayInt {
  readonly sign: number
  readonly data: readonly number[]
}

const bigIntOf = ({ sign, data }: ArrayInt): bigint =>
  BigInt(sign) * data.reduce((high, word) => (high << 32n) + BigInt(word), 0n)

/** The stream of a clone that leaves its tape at `place`. A seed's words have 32 bits, so a longer key takes two. */
function streamOf(key: number, place: number): Source {
  const high = Math.floor(key / 0x1_0000_0000)
  return seed(high === 0 ? [key, place] : [key >>> 0, place, high]).toSource()
}

/**
 * What an arbitrary draws from. Each request is one choice by value. A clone gives what its original does for as long
 * as it asks the same, and after that, or after the draw, it reads a stream of its own.
 */
class Requests
  implements Pick<fc.Random, 'next' | 'nextBoolean' | 'nextInt' | 'nextBigInt' | 'nextDouble' | 'getState'>
{
  constructor(
    readonly tape: Tape,
    public place: number,
  ) {}

  /** A generator on a tape of its own. */
  own: Requests | null = null

  ask<N extends Answer>(min: N, max: N): N {
    const { entries, source, choices, key } = this.tape
    if (this.own === null) {
      if (this.place === entries.length && source !== null) entries.push([min, max, answer(source, choices, min, max)])
      const entry = entries[this.place]
      if (entry?.[0] === min && entry[1] === max) return entries[this.place++][2] as N
      this.own = new Requests({ entries: [], source: streamOf(key ?? 0, this.place), choices: null }, 0)
    }
    return this.own.ask(min, max)
  }

  clone(): Requests {
    if (this.own !== null) return this.own.clone()
    this.tape.key ??= this.tape.source?.int(0, Number.MAX_SAFE_INTEGER)
    return new Requests(this.tape, this.place)
  }

  next(bits: number): number {
    return this.ask(0, Number((1n << BigInt(bits)) - 1n))
  }

  nextBoolean(): boolean {
    return this.ask<number>(0, 1) === 1
  }

  nextInt(min?: number, max?: number): number {
    return this.ask(min ?? -0x80000000, max ?? 0x7fffffff)
  }

  nextBigInt(min: bigint, max: bigint): bigint {
    return this.ask(min, max)
  }

  /** The doubles of fast-check 3 ask for this. Schema libraries such as Effect 3 bring that version with them. */
  nextArrayInt(min: ArrayInt, max: ArrayInt): ArrayInt {
    const value = this.ask(bigIntOf(min), bigIntOf(max))
    const size = value < 0n ? -value : value
    return { sign: value < 0n ? -1 : 1, data: [Number(size >> 32n), Number(size & 0xffffffffn)] }
  }

  nextDouble(): number {
    return this.ask(0, Number.MAX_SAFE_INTEGER) / 9007199254740992
  }

  getState(): undefined {
    return undefined
  }
}

function answer(source: Source, choices: Choices | null, min: Answer, max: Answer): Answer {
  if (typeof min === 'number') return source.int(min, max as number)
  const range = { kind: 'bigint', min, max: max as bigint } as const
  const draw = bigIntSampler(range.min, range.max)
  return choices === null ? draw(source) : choices.bigint(range, draw)
}

/** An `Arbitrary` of another copy of fast-check, such as a schema library's, whose classes the compiler tells apart. */
interface OtherArbitrary<A> {
  generate(random: never, biasFactor: undefined): { readonly value: A }
}

/**
 * A `Random` of the values of any fast-check arbitrary, without its bias toward edge cases. A state gives the same
 * value for one version of fast-check. Under `explore` and `arbitrary` it shrinks with the rest of the draw.
 * @example
 * const user = struct({ age: int(18, 99), email: fromArbitrary(fc.emailAddress()) })
 */
export function fromArbitrary<A>(arbitrary: fc.Arbitrary<A> | OtherArbitrary<A>): Random<A> {
  if (typeof arbitrary?.generate !== 'function') {
    const advice =
      typeof arbitrary === 'function' ? 'call it' : 'drawFrom' in Object(arbitrary) ? 'it is a Random already' : ''
    refuseType('fromArbitrary', 'arbitrary', 'an Arbitrary of fast-check', arbitrary, advice)
  }
  const draw = (source: Source, choices: Choices | null): A => {
    const tape: Tape = { entries: [], source, choices }
    try {
      return arbitrary.generate(new Requests(tape, 0) as never, undefined).value
    } finally {
      tape.source = null
    }
  }
  return valueSampler(
    (source) => draw(source, null),
    (choices) => draw(choices, choices),
  )
}
