import { MAX_RUN } from '../state/registers.js'
import type { Source } from '../state/source.js'
import type { Fillable, Random } from './random.js'

/** Draws a value for each element, in runs where the sampler and the algorithm allow it. */
export function fillEach(random: Random<unknown>, source: Source, target: Fillable<unknown>): void {
  for (let i = 0, length = target.length; i < length; i++) {
    if (random.fillRun !== undefined && source.reader === null) {
      i = random.fillRun(source, target, i, Math.min(i + MAX_RUN, length - 1))
    }
    target[i] = random.drawFrom(source, 0)
  }
}
