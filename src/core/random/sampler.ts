import type { Source } from '../state/source.js'
import { Random } from './random.js'

class Sampler<A> extends Random<A> {
  constructor(readonly drawFrom: (source: Source) => A) {
    super()
  }
}

/** The `Random` that a function of the source draws. */
export function sampler<A>(draw: (source: Source) => A): Random<A> {
  return new Sampler(draw)
}
