import type { Source } from '../state/source.js'
import type { Choices, NumberRange } from './choices.js'
import { Random, type Tag } from './random.js'

class Sampler<A> extends Random<A> {
  constructor(readonly drawFrom: (source: Source) => A) {
    super()
  }
}

/** The `Random` that a function of the source draws. */
export function sampler<A>(draw: (source: Source) => A): Random<A> {
  return new Sampler(draw)
}

class ValueSampler<A> extends Random<A> {
  constructor(
    readonly drawFrom: (source: Source) => A,
    override readonly choose: (choices: Choices) => A,
  ) {
    super()
  }
}

/** @internal A sampler that property tests record by value: see `Random.choose`. */
export function valueSampler<A>(draw: (source: Source) => A, choose: (choices: Choices) => A): Random<A> {
  return new ValueSampler(draw, choose)
}

/** @internal A sampler that can give every number of `range`. */
export function numberSampler(range: NumberRange, draw: (source: Source) => number): Random<number> {
  return new ValueSampler(draw, (choices) => choices.number(range, draw))
}

/** @internal One of `max` + 1 equally likely items. It is its own range for property tests. */
export class Indexed<A> extends Random<A> {
  override readonly tag: Tag = 'index'
  readonly kind = 'index'
  readonly min = 0

  /** @param drawFrom Must give `itemAt(source.below(max + 1))`. */
  constructor(
    readonly max: number,
    readonly itemAt: (index: number) => A,
    readonly drawFrom: (source: Source) => A,
  ) {
    super()
  }
}
