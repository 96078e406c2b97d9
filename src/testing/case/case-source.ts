import type { Random } from '../../core/random/random.js'
import { numberSampler } from '../../core/random/sampler.js'
import { IndirectSource } from '../../core/random/walking.js'
import { seed } from '../../core/seeding/seeding.js'
import type { Source } from '../../core/state/source.js'
import type { RandomState } from '../../core/state/state.js'
import { stateOf } from '../../core/state/xoshiro128plusplus.js'
import { float, openFloat } from '../../core/values/floats.js'
import { Int } from '../../core/values/int.js'
import { uint32 } from '../../core/values/words.js'
import { drawWhole, SEED } from '../choice/range.js'

/** The seeds of `seed`, as one choice. */
export const anySeed: Random<number> = /* @__PURE__ */ numberSampler(SEED, (source) => drawWhole(source, SEED))

/** The source behind a generator that a test holds. Each request is a draw of the test's own. */
export class CaseSource extends IndirectSource {
  /** Once the generator has shown a state, its words must be that state's. Only the seed of it is a choice. */
  stream: Source | null = null

  constructor(readonly drawInCase: <A>(random: Random<A>) => A) {
    super()
  }

  draw<A>(random: Random<A>): A {
    return this.stream === null ? this.drawInCase(random) : random.drawFrom(this.stream, 0)
  }

  override next(): number {
    return this.draw(uint32) | 0
  }

  override below(count: number): number {
    return this.int(0, count - 1)
  }

  override int(min: number, max: number): number {
    return this.draw(new Int(min, max))
  }

  override float(): number {
    return this.draw(float)
  }

  override openFloat(): number {
    return this.draw(openFloat)
  }

  freeze(): RandomState {
    this.stream ??= seed(this.draw(anySeed)).toSource()
    return stateOf(this.stream)
  }

  override moveTo(state: RandomState): void {
    this.stream = state.toSource()
  }
}
