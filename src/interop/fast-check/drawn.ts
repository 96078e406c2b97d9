import type { Random } from '../../core/random/random.js'
import { seed } from '../../core/seeding/seeding.js'
import type { Source } from '../../core/state/source.js'
import type { Chooser } from '../../testing/case/chooser.js'
import { Walker } from '../../testing/case/walker.js'
import type { DrawNode } from '../../testing/choice/node.js'

/** The draw of one value for fast-check. */
export class Drawn<A> extends Walker {
  /** Undefined if the draw threw. */
  value = undefined as A
  kept = 0

  /**
   * @param key Seeds the generators that outlive the draw, as that of an async function does. fast-check has the value
   * before they are used, so their numbers can be no choices.
   */
  constructor(
    chooser: Chooser,
    readonly key: number,
    room = Infinity,
  ) {
    super(chooser, room)
  }

  laterSource(): Source {
    return seed([this.key >>> 0, this.kept++]).toSource()
  }

  from(random: Random<A>): this {
    const node: DrawNode = { tag: 'draw', random, name: undefined }
    try {
      this.open(node, 'draw')
      this.value = this.draw(random)
      return this
    } finally {
      this.finish()
    }
  }

  /** Whether the draw came to its end, with no error and no stop. */
  tries(random: Random<A>): boolean {
    try {
      return this.from(random).stopped === null
    } catch {
      return false
    }
  }
}
