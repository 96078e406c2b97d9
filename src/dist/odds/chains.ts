import type { Iterated } from '../../core/random/chain.js'
import { type Equality, Index } from './equality.js'
import { type Options, Table } from './table.js'

/** Each item that is read multiplies the states of a chain, so past this many its paths are walked one by one. */
const MOST_READ = 3
/** An index holds fewer values than this, so one number can stand for two of its numbers. */
const MOST_VALUES = 33_554_432

/** One path of a chain, from its last value back. It stands for all that agree on the last value and on `read`. */
interface Link {
  readonly value: unknown
  readonly before: Link | undefined
  /** A number for the items so far that the program reads. */
  readonly read: number
}

/**
 * Merges the paths of `iterate`, whose arrays all differ. The program is handed views that note which items it reads.
 * Paths that agree on those items are the same to it. If it reads any other, the result is void, and the next attempt
 * keeps that item apart too.
 */
export class Chains {
  /** By the length of a chain, the indices before the last that are read. */
  readonly read = new Map<number, Set<number>>()
  /** The array behind each view. */
  readonly arrays = new WeakMap<object, unknown[]>()
  isVoid = false
  hasGivenUp = false
  hasViews = false

  /** Voids the attempt, and merges no chain in the next. */
  giveUp(): true {
    this.isVoid = this.hasGivenUp = true
    return true
  }

  canMerge({ length }: Iterated<unknown>): boolean {
    return !this.hasGivenUp && length > 1 && (this.read.get(length)?.size ?? 0) <= MOST_READ
  }

  /** The odds of a chain. `step` gives those of the value that follows on one. */
  solve(chain: Iterated<unknown>, equality: Equality, step: (value: unknown) => Options): Options {
    const { start, length } = chain
    const read = this.read.get(length) ?? new Set()
    this.read.set(length, read)
    const kept = new Set(read)
    let links: Options = { values: [{ value: start, before: undefined, read: 0 }], masses: [1], lost: 0 }
    for (let i = 1; i < length; i++) {
      const values = new Index(equality)
      const numberOf = (link: Link): unknown =>
        link.read === 0 ? link.value : link.read * MOST_VALUES + values.find(link.value, true)
      const table = new Table(new Index(equality), numberOf)
      table.lost = links.lost
      for (let j = 0; j < links.values.length; j++) {
        const before = links.values[j] as Link
        const mass = links.masses[j]
        const next = step(before.value)
        table.lost += mass * next.lost
        // The links of one step differ in just their value and what is read, so the place of one stands for both.
        const past = i > 1 && kept.has(i - 1) ? j + 1 : before.read
        for (let k = 0; k < next.values.length; k++)
          table.add({ value: next.values[k], before, read: past }, mass * next.masses[k])
      }
      links = table.close()
    }
    return {
      values: links.values.map((link) => this.view(link as Link, length, kept, read)),
      masses: links.masses,
      lost: links.lost,
    }
  }

  view(last: Link, length: number, kept: Set<number>, read: Set<number>): unknown[] {
    const items = new Array<unknown>(length)
    for (let link: Link | undefined = last, i = length; link !== undefined; link = link.before) items[--i] = link.value
    const note = (key: string | symbol): void => {
      const index = typeof key === 'string' ? Number(key) : 0
      if (!(index > 0 && index < length - 1) || kept.has(index)) return
      read.add(index)
      this.isVoid = true
    }
    const noting =
      <A>(look: (target: unknown[], key: string | symbol) => A) =>
      (target: unknown[], key: string | symbol): A => {
        note(key)
        return look(target, key)
      }
    const view = new Proxy(items, {
      get: noting(Reflect.get),
      getOwnPropertyDescriptor: noting(Reflect.getOwnPropertyDescriptor),
      defineProperty: (target, key, field) => this.giveUp() && Reflect.defineProperty(target, key, field),
      deleteProperty: (target, key) => this.giveUp() && Reflect.deleteProperty(target, key),
    })
    this.arrays.set(view, items)
    this.hasViews = true
    return view
  }
}
