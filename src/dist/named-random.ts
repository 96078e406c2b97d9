import { Random } from '../core/random/random.js'
import { INSPECT } from '../core/state/inspect.js'
import type { SavedDistribution } from './saved/types.js'
import { show } from './show.js'

/** What every distribution has, whatever it draws: a name, a saved form and a line for `console.log`. */
export abstract class NamedRandom<A> extends Random<A> {
  /** The name of the constructor that made it, such as `'normal'`. */
  abstract readonly name: string

  /** @internal The saved form, inside `depth` arrays and objects. `path` leads to it, for errors. */
  abstract save(path: string, depth: number): SavedDistribution
  /** @internal The arguments of the call that makes it, for `show`. */
  abstract shownArguments(): unknown[]

  /** What `JSON.stringify` writes and `fromJSON` restores. What JSON cannot hold, such as a function, is refused. */
  toJSON(): SavedDistribution {
    return this.save('', 0)
  }

  /** @internal */
  [INSPECT](): string {
    return show(this)
  }
}
