// What property tests and exact odds both need, to read a `Random` by its choices and not by its words.
import { type Reader, Source } from '../state/source.js'
import type { RandomState } from '../state/state.js'
import { SourceGenerator } from './generator.js'
import { checkRandom, type Random } from './random.js'

/** @internal A source with no stream of its own, for subclasses that override how words and choices are made. */
export abstract class IndirectSource extends Source implements Reader {
  constructor() {
    super(null, 0, 0, 0, 0)
    this.reader = this
  }

  abstract override next(): number
  abstract freeze(): RandomState
}

/** @internal The generator that a test or a `fromGenerator` is handed. Its source sees the structure of what it draws. */
export class WalkingGenerator extends SourceGenerator {
  override draw<A>(random: Random<A>): A {
    const source: Source & { draw?(random: Random<A>): A } = this.source
    return source.draw === undefined ? super.draw(random) : source.draw(checkRandom('draw', 'random', random))
  }
}
