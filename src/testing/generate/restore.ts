import type { Struct } from '../../core/random/sequence.js'
import type { Source } from '../../core/state/source.js'
import type { Chooser } from '../case/chooser.js'
import type { Node, StepNode } from '../choice/node.js'
import { type Answer, fitted, type PlainDraw, type Range, simplest } from '../choice/range.js'
import { answerOf, fieldsOf, type Group, groupKey, type Item, MAX_NESTING } from '../choice/saved.js'

/** After this many choices that the saved case lacks, the rest are plain, so that a loop over them can end. */
const MAX_SIMPLEST = 64

/** What is left of one saved group. Both lists are in reverse, so that the next item is the last. */
class Remains {
  readonly values: (number | string)[] = []
  readonly groups: Group[] = []

  constructor(items: readonly Item[]) {
    for (let i = items.length - 1; i >= 0; i--) {
      const item = items[i]
      if (Array.isArray(item)) this.groups.push(item)
      else this.values.push(item)
    }
  }

  /** Takes out the first group whose key passes `test`. */
  take(test: (key: string) => boolean): Group | undefined {
    let i = this.groups.length - 1
    while (i >= 0 && !test(this.groups[i][0])) i--
    return i < 0 ? undefined : this.groups.splice(i, 1)[0]
  }
}

interface Scope {
  readonly remains: Remains
  readonly nesting: number
  /** For a struct, the keys of the fields that are still to come. */
  readonly fields: string[] | undefined
}

/** How a saved case is fitted to a test that may have been edited since. */
export interface Fitting {
  /** Whether draws are matched by their order, for a test in which one has been renamed. Otherwise keys match them. */
  readonly byOrder: boolean
  /** Whether choices that the saved case lacks are drawn at random. Otherwise they are the simplest. */
  readonly fillsPlainly: boolean
}

/** Makes the choices of a saved case. */
export class Restorer implements Chooser {
  readonly scopes: Scope[]
  /** How many choices the saved case lacked, or held out of range. */
  misses = 0
  isPlain: boolean

  constructor(
    items: readonly Item[],
    readonly fitting: Fitting,
    readonly source: Source,
  ) {
    this.scopes = [{ remains: new Remains(items), nesting: 0, fields: undefined }]
    this.isPlain = fitting.fillsPlainly
  }

  /** What is saved for the next part of the open node. */
  place(): Remains {
    const { remains, fields } = this.scopes[this.scopes.length - 1]
    if (fields === undefined) return remains
    const field = fields.shift()
    return new Remains(remains.take((key) => key === field)?.slice(1) ?? [])
  }

  itemsOf(node: Node, key: string, outer: Remains): Item[] {
    if (node.tag === 'step') {
      const { rules } = node as StepNode
      const step = outer.take((rule) => rules.includes(rule))
      return step === undefined ? [0] : [1, rules.indexOf(step[0]), ...step.slice(1)]
    }
    return outer.take((other) => other === key || (this.fitting.byOrder && node.tag === 'draw'))?.slice(1) ?? []
  }

  open(node: Node): void {
    const { nesting } = this.scopes[this.scopes.length - 1]
    const key = nesting < MAX_NESTING ? groupKey(node) : undefined
    const outer = this.place()
    if (key === undefined) this.scopes.push({ remains: outer, nesting, fields: undefined })
    else {
      const fields = node.tag === 'struct' ? fieldsOf(node as Struct) : undefined
      this.scopes.push({ remains: new Remains(this.itemsOf(node, key, outer)), nesting: nesting + 1, fields })
    }
  }

  close(): void {
    this.scopes.pop()
  }

  retry(): boolean {
    // The simplest values would be refused again.
    if (this.misses > 0) this.isPlain = true
    return true
  }

  choose(range: Range, plain: PlainDraw): Answer {
    const item = this.place().values.pop()
    const saved = item === undefined ? undefined : answerOf(item)
    const value = saved === undefined ? undefined : fitted(range, saved)
    if (value === undefined || !Object.is(value, saved)) this.misses++
    return value ?? (this.isPlain || this.misses > MAX_SIMPLEST ? plain(this.source, range) : simplest(range))
  }
}
