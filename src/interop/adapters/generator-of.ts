import { refuseType } from '../../check/errors.js'
import { type MutableGenerator, thaw } from '../../core/random/generator.js'
import { isState, type RandomState } from '../../core/state/state.js'

/** `from` itself if it is a generator, so that the caller sees it advance, or a new generator if it is a state. */
export function generatorOf<G extends Partial<MutableGenerator>>(
  fn: string,
  from: RandomState | G,
  method: keyof G & keyof MutableGenerator,
): G | MutableGenerator {
  if (isState(from)) return thaw(from)
  if (typeof (from as G)?.[method] === 'function') return from as G
  return refuseType(fn, 'from', 'a RandomState or a MutableGenerator', from)
}
