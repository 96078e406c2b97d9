import type { Constants } from './constants.js'
import type { Guide, Listener, Literal, Unit } from './guide.js'

/** The outcomes of a site. A comparison of order has the third as well when its operands are equal. */
const [FALSE, TRUE, TIE] = [0, 1, 2]
/** A site whose operands take more values than this is taken to see an input, and not a state. */
const MAX_STATES = 12
/** The most constants that are taken from one site, and from one collection. */
const MAX_HARVEST = 8
const MAX_ITEMS = 64

/** Two values that the code compared and found different. One may be missing, as a character beyond the end is. */
export type Operands = readonly [Literal | undefined, Literal | undefined]

/** What the code did with one case. */
export interface Evidence {
  /** What it compared or looked up, the latest last. */
  readonly operands: readonly Operands[]
  /** The latest sites that have clues. */
  readonly sites: readonly Site[]
}

export const NO_EVIDENCE: Evidence = { operands: [], sites: [] }

/** One place in the code under test, as one check has seen it. */
export class Site {
  /** The latest case to reach it. The next fields tell of that case. */
  stamp = 0
  readonly counts = [0, 0, 0]
  /** The least distance between the operands, and those operands. */
  gap = Infinity
  nearA: unknown = undefined
  nearB: unknown = undefined
  /** The latest operands that differed. */
  a: unknown = undefined
  b: unknown = undefined
  /** The same in the case before. */
  earlierA: unknown = undefined
  earlierB: unknown = undefined
  /** The last operand that proved constant, and how many have. */
  steady: unknown = undefined
  harvested = 0
  /** A bit for each outcome that it can have, and for each that it has had. */
  possible = 0
  seen = 0
  /** The short strings and small numbers that it has compared, while those are few. */
  states: Map<unknown, number> | null = new Map()
  /** A bit for each of them that this case has had. */
  stateBits = 0

  /**
   * @param serial Its place in the order in which this check met sites, which is the same whatever else is loaded.
   * @param clues The literals that it spells, and the constants that it has been seen to use.
   */
  constructor(
    readonly serial: number,
    readonly clues: Literal[],
  ) {}

  /** The outcomes that no case has had. */
  get missing(): number {
    return this.possible & ~this.seen
  }

  /** How far this case was from an outcome that no case has had. It is infinite if there is no telling. */
  get distance(): number {
    const { missing } = this
    if (missing === 0 || (missing === 1 << FALSE && this.possible < 1 << TIE)) return Infinity
    return this.possible >= 1 << TIE && (missing & (1 << TIE)) === 0 ? this.gap + 1 : this.gap
  }

  noteState(value: unknown): void {
    const isState = typeof value === 'string' ? value.length <= 32 : typeof value === 'number' && value === (value & 63)
    if (this.states === null || !isState) return
    const place = this.states.get(value) ?? this.states.size
    if (place === MAX_STATES) this.states = null
    else {
      this.states.set(value, place)
      this.stateBits |= 1 << place
    }
  }
}

/** The time of a `Date` of any realm, or else `value` if it is a literal. It calls no method of the value's own. */
function literalOf(value: unknown): Literal | undefined {
  if (typeof value === 'number' || typeof value === 'string' || typeof value === 'bigint') return value
  if (typeof value !== 'object' || value === null) return undefined
  try {
    return Object.getPrototypeOf(value)?.getTime === undefined ? undefined : Date.prototype.getTime.call(value)
  } catch {
    return undefined
  }
}

export const operandsOf = (a: unknown, b: unknown): Operands => [literalOf(a), literalOf(b)]

/** For equality, how many characters differ or are missing. For order, how far apart the first that differ are. */
function textGap(a: string, b: string, isOrder: boolean): number {
  // Reading a text that is being built up would copy it each time.
  if (a.length > MAX_ITEMS || b.length > MAX_ITEMS) return Infinity
  let gap = isOrder ? 0 : 2 * Math.abs(a.length - b.length)
  for (let i = 0; i < a.length && i < b.length; i++) {
    const difference = Math.abs(a.charCodeAt(i) - b.charCodeAt(i))
    if (difference > 0 && isOrder) return difference
    if (difference > 0) gap++
  }
  return Math.max(gap, 1)
}

function gapOf(a: unknown, b: unknown, isOrder: boolean): number {
  if (typeof a === 'number' && typeof b === 'number') return Math.abs(a - b)
  if (typeof a === 'string' && typeof b === 'string') return a === b ? 0 : textGap(a, b, isOrder)
  if (typeof a === 'bigint' && typeof b === 'bigint') return Math.abs(Number(a - b))
  if (!isOrder) return Infinity
  const [x, y] = operandsOf(a, b)
  return typeof x === 'string' || typeof y === 'string' ? Infinity : Math.abs(Number(x) - Number(y))
}

/** The first items of an array, the first keys of a `Set` or a `Map`, or else `value` itself. */
function itemsOf(value: unknown): unknown[] {
  if (Array.isArray(value)) return value.slice(0, MAX_ITEMS)
  if (!/Set|Map/.test(Object.prototype.toString.call(value)) || typeof (value as Set<unknown>).keys !== 'function')
    return [value]
  const items: unknown[] = []
  for (const item of (value as Set<unknown>).keys()) if (items.push(item) === MAX_ITEMS) break
  return items
}

/** Follows one check through the code under test: where each case goes, and what it is compared with. */
export class Watcher implements Listener {
  /** By their numbers. A site outside the code under test is null. */
  readonly sites = new Map<number, Site | null>()
  readonly entered = new Map<Unit, boolean>()
  /** The sites that this case has reached, in order. */
  readonly reached: Site[] = []
  count = 0
  stamp = 0

  constructor(
    readonly guide: Guide,
    readonly includes: (path: string) => boolean,
    readonly constants: Constants,
  ) {}

  /** Calls `run` as a new case. */
  watch<Result>(run: () => Result): Result {
    this.stamp++
    this.reached.length = 0
    return this.guide.watch(this, run)
  }

  /** Only code that the test reaches gives its literals, so the cases do not rest on what else is loaded. */
  meet(id: number): Site | null {
    const unit = this.guide.units().find(({ base, count }) => id >= base && id < base + count)
    if (unit !== undefined && !this.entered.has(unit)) {
      this.entered.set(unit, this.includes(unit.path))
      if (this.entered.get(unit)) this.constants.far.addAll(unit.literals.get(-1) ?? [])
    }
    const site =
      unit && this.entered.get(unit) ? new Site(this.count++, [...(unit.literals.get(id - unit.base) ?? [])]) : null
    if (site !== null) this.constants.near.addAll(site.clues)
    this.sites.set(id, site)
    return site
  }

  reach(id: number): Site | null {
    const known = this.sites.get(id)
    const site = known === undefined ? this.meet(id) : known
    if (site !== null && site.stamp !== this.stamp) {
      site.stamp = this.stamp
      site.counts[FALSE] = site.counts[TRUE] = site.counts[TIE] = site.stateBits = 0
      site.gap = Infinity
      site.a = site.b = undefined
      this.reached.push(site)
    }
    return site
  }

  enter(id: number): void {
    const site = this.reach(id)
    if (site !== null) site.counts[TRUE]++
  }

  test(id: number, result: boolean): void {
    const site = this.reach(id)
    if (site === null) return
    site.possible = 3
    site.counts[result ? TRUE : FALSE]++
  }

  compare(id: number, a: unknown, b: unknown, result: boolean, isOrder: boolean): void {
    const site = this.reach(id)
    if (site === null) return
    const gap = gapOf(a, b, isOrder)
    site.possible = isOrder ? 7 : 3
    // For a test of equality, true means equal, whichever way it was asked.
    site.counts[result ? TRUE : FALSE]++
    if (isOrder && gap === 0) site.counts[TIE]++
    if (gap < site.gap) {
      site.gap = gap
      site.nearA = a
      site.nearB = b
    }
    if (a !== b) {
      site.a = a
      site.b = b
    }
    if (isOrder || site.states === null) return
    site.noteState(a)
    site.noteState(b)
  }

  seek(id: number, needle: unknown, haystack: unknown): void {
    const site = this.reach(id)
    if (site === null) return
    site.a = needle
    site.b = haystack
  }

  /** An operand that is the same in two cases, while the other is not, is a constant of the code. */
  harvest(site: Site): void {
    const { a, b } = site
    if (a === undefined && b === undefined) return
    const [isSameA, isSameB] = [a === site.earlierA, b === site.earlierB]
    site.earlierA = a
    site.earlierB = b
    if (site.harvested >= MAX_HARVEST || !(isSameA || isSameB) || (isSameA && isSameB && b !== undefined)) return
    const steady = isSameA ? a : b
    if (steady === site.steady) return
    site.steady = steady
    site.harvested++
    for (const item of itemsOf(steady)) {
      const literal = literalOf(item)
      if (literal !== undefined && !site.clues.includes(literal)) site.clues.push(literal)
      this.constants.near.add(literal)
    }
  }

  /** Ends the case, and gives a number for each thing that it did: an outcome of a site so many times, or a state. */
  features(): number[] {
    const features: number[] = []
    for (const site of this.reached) {
      const first = 128 * site.serial
      for (let outcome = FALSE; outcome <= TIE; outcome++) {
        const count = site.counts[outcome]
        if (count === 0) continue
        site.seen |= 1 << outcome
        features.push(first + 32 * outcome + (count <= 8 ? count : Math.min(37 - Math.clz32(count), 31)))
      }
      for (let bits = site.states === null ? 0 : site.stateBits; bits !== 0; bits &= bits - 1) {
        features.push(first + 127 - Math.clz32(bits & -bits))
      }
      this.harvest(site)
    }
    return features
  }

  /** What the code did with this case. */
  evidence(): Evidence {
    const operands = this.reached.flatMap(({ a, b, possible, steady, clues, serial }): Operands[] => {
      if (possible > 0) return [operandsOf(a, b)]
      // What was sought in vain is paired with one of the items, in turn.
      return typeof b === 'object' && b === steady ? [operandsOf(a, clues[(this.stamp + serial) % clues.length])] : []
    })
    return {
      operands: operands.filter(([a, b]) => a !== b).slice(-MAX_ITEMS),
      sites: this.reached.filter(({ clues }) => clues.length > 0).slice(-4 * MAX_ITEMS),
    }
  }
}
