import * as fc from 'fast-check'
import { checkRandom, type Random } from '../../core/random/random.js'
import { seed } from '../../core/seeding/seeding.js'
import { record } from './recorder.js'
import { type Candidate, shrink } from './shrink.js'

type Shrinks<A> = ReturnType<fc.Arbitrary<A>['shrink']>

/** fast-check 4 wants its own `Stream`. Version 5 has none, and takes the iterator as it is. */
function toShrinks<A>(values: Generator<fc.Value<A>>): Shrinks<A> {
  const { stream } = { ...fc } as { stream?: (values: unknown) => unknown }
  return (stream === undefined ? values : stream(values)) as Shrinks<A>
}

class RandomArbitrary<A> extends fc.Arbitrary<A> {
  constructor(readonly random: Random<A>) {
    super()
  }

  generate(rng: fc.Random): fc.Value<A> {
    const key = Array.from({ length: 4 }, () => rng.nextInt(-0x80000000, 0x7fffffff) >>> 0)
    return this.toValue({ ...record(this.random, seed(key)), cursor: { pass: 0, index: 0 } })
  }

  canShrinkWithoutContext(_value: unknown): _value is A {
    return false
  }

  shrink(_value: A, context: unknown): Shrinks<A> {
    return toShrinks(this.simplerValues(context as Omit<Candidate<A>, 'value'> | undefined))
  }

  *simplerValues(context: Omit<Candidate<A>, 'value'> | undefined): Generator<fc.Value<A>> {
    if (context === undefined) return
    for (const candidate of shrink(this.random, context.trace, context.cursor)) yield this.toValue(candidate)
  }

  // The value gets no `cloneMethod`, which would shield it from a property that mutates it while another argument
  // shrinks: fast-check 4.11 drops the items after a cloneable one when it clones a shrunk tuple or record.
  toValue({ value, trace, cursor }: Candidate<A>): fc.Value<A> {
    return new fc.Value(value, { trace, cursor })
  }
}

/**
 * A fast-check arbitrary that draws from `random` and shrinks. It simplifies the choices that a draw made and draws
 * again, so every shrunk value is one that `random` can give, also through `flatMap` and `filter`.
 * @example
 * const lists = arbitrary(int(1, 50).flatMap((n) => array(int(0, 1000), n)))
 * fc.assert(fc.property(lists, (list) => list.every((x) => x < 900))) // Counterexample: [[900]]
 */
export function arbitrary<A>(random: Random<A>): fc.Arbitrary<A> {
  return new RandomArbitrary(checkRandom('arbitrary', 'random', random))
}
