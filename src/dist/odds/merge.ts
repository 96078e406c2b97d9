import type { Iterated } from '../../core/random/chain.js'
import { Lazy } from '../../core/random/control.js'
import { checkRandom, Filtered, FlatMapped, Mapped, type Random } from '../../core/random/random.js'
import { areTooMany, probe } from './audit.js'
import type { Chains } from './chains.js'
import { Equality, fieldsOf, Index, isObject, isPlain, plainParts } from './equality.js'
import { type Budget, Paths } from './paths.js'
import { nameOf, Overflow, UNSOUND } from './refusals.js'
import { type Options, Solved, Table } from './table.js'

type Node = Random<unknown>
type Wrapper = Mapped<unknown, unknown> & FlatMapped<unknown, unknown> & Filtered<unknown>

/** Parts that lie deeper than this in other parts are walked in place, which bounds the call stack. */
const MOST_NESTED = 24

/** `node` without the maps and filters around it. */
function coreOf(node: Node): Node {
  let core = node
  while (core.tag === 'map' || core.tag === 'filter') core = (core as Wrapper).inner
  return core
}

/** Whether `node` carries a value through more than one step, where paths may meet again. */
const isChain = (node: Node): boolean =>
  node.tag === 'iterate' || (node.tag === 'flatMap' && coreOf((node as Wrapper).inner).steps !== undefined)

/** Whether many paths of `node` may give one value. Those of a list never do, and a mapped die has few. */
function mayRepeat(node: Node): boolean {
  const { tag } = node
  if (tag === 'map') return (node as Wrapper).inner.steps !== undefined
  if (tag === undefined) return !('patience' in node)
  return tag === 'filter' ? !('list' in node) : tag === 'flatMap' || tag === 'lazy' || tag === 'iterate'
}

/** Finds the odds of a program part by part, so that the paths of a part that give equal values go on as one. */
export class Merger {
  /** The objects that their own path made. No function can know one beforehand, so only its contents tell it apart. */
  readonly fresh = new WeakSet<object>()
  readonly ids = new Map<object, number>()
  readonly sameness = new Equality((object) => (this.fresh.has(object) ? this.partsOf(object) : undefined), this.ids)
  readonly contents = new Equality((object) => {
    // A long chain is hashed only in part, so its last value comes first.
    const items = this.chains.arrays.get(object)
    return items === undefined ? this.partsOf(object) : [items.at(-1), items]
  })
  /** Tables that hold no object, which two draws would have to share. */
  readonly known = new WeakMap<Node, { cutoff: number; table: Options }>()
  readonly open = new Set<Node>()

  constructor(
    readonly budget: Budget,
    readonly chains: Chains,
    readonly key: ((value: never) => unknown) | undefined,
  ) {}

  /** An instance of a class may hold more than its fields show, so it is opened only where `key` speaks for it. */
  partsOf(object: object): ArrayLike<unknown> | undefined {
    if (this.chains.arrays.has(object) || typeof object === 'function') return undefined
    if (isPlain(object)) return plainParts(object)
    try {
      const name = this.key?.(object as never)
      if (name === undefined || isObject(name) || Symbol.iterator in object) return undefined
      return [Object.getPrototypeOf(object), name, ...fieldsOf(object)]
    } catch {
      // The key is for values of another type.
      return undefined
    }
  }

  /** Marks the objects in `value` that are not also in `twin`, which the same path gave when it was walked again. */
  markFresh(value: unknown, twin: unknown): void {
    for (const pending = [value, twin]; pending.length > 0; ) {
      const other = pending.pop()
      const own = pending.pop()
      if (Object.is(own, other)) continue
      if (!isObject(own) || !isObject(other)) throw UNSOUND
      const parts = this.fresh.has(own) ? undefined : this.partsOf(own)
      if (parts === undefined) continue
      const others = this.partsOf(other)
      if (others?.length !== parts.length) throw UNSOUND
      this.fresh.add(own)
      for (let i = 0; i < parts.length; i++) pending.push(parts[i], others[i])
    }
  }

  /** A hash of what `values` hold. It changes if a function writes to one, which other paths would then see. */
  seal(values: readonly unknown[]): number {
    let sum = 0
    for (const value of values) if (isObject(value)) sum = (sum + this.contents.hash(value)) | 0
    return sum
  }

  /** The odds of `random`. Each `flatMap` on its spine starts a stage, which draws from the table of the one before. */
  solve(random: Node, cutoff: number, outcomes?: Table): Options {
    const spine: Wrapper[] = []
    let node = random
    for (; node.tag === 'map' || node.tag === 'filter' || node.tag === 'flatMap'; node = (node as Wrapper).inner) {
      spine.push(node as Wrapper)
    }
    if (node.tag === 'iterate' && this.chains.canMerge(node as Iterated<unknown>)) {
      node = new Solved(this.solveChain(node as Iterated<unknown>, cutoff))
    }
    let input = node instanceof Solved ? node.options : undefined
    for (const wrapper of spine.reverse()) {
      if (wrapper.tag === 'map') node = new Mapped(node, wrapper.f)
      else if (wrapper.tag === 'filter') node = new Filtered(node, wrapper.test, wrapper.maxTries)
      else {
        if (node.steps !== undefined) {
          input = new Stage(this, node, cutoff, input, true).fill(new Table(new Index(this.sameness)))
          node = new Solved(input)
        }
        node = new FlatMapped(node, wrapper.next)
      }
    }
    return new Stage(this, node, cutoff, input, !outcomes).fill(outcomes ?? new Table(new Index(this.sameness)))
  }

  solveChain(chain: Iterated<unknown>, cutoff: number): Options {
    const { next } = chain
    const { budget } = this
    const states = new Index(this.sameness)
    const steps: Options[] = []
    return this.chains.solve(chain, this.sameness, (value) => {
      const i = states.find(value, true)
      if (i === steps.length) {
        const step = new Lazy(() => checkRandom('iterate', 'the result of next', next(value)))
        const input = { values: [value], masses: [1], lost: 0 }
        steps.push(new Stage(this, step, cutoff, input, true).fill(new Table(new Index(this.sameness))))
      }
      budget.paths += steps[i].values.length
      if (budget.paths > budget.maxPaths) throw new Overflow(nameOf(chain))
      return steps[i]
    })
  }

  /** The table of a part, or undefined if it is to be walked in place, as one that is inside itself is. */
  part(node: Node, cutoff: number): Options | undefined {
    const known = this.known.get(node)
    if (known !== undefined && (known.table.lost === 0 || known.cutoff <= cutoff)) return known.table
    if (this.open.has(node) || this.open.size >= MOST_NESTED) return undefined
    this.open.add(node)
    const table = this.solve(node, cutoff)
    this.open.delete(node)
    if (!table.values.some(isObject)) this.known.set(node, { cutoff, table })
    return table
  }
}

/** The paths of one stage, in which a part that is worth it counts as one choice among its values. */
class Stage extends Paths {
  /** The tables with objects that several paths read, each with its seal. */
  readonly shared: [Options, number][] = []
  /** Whether a part has been solved on the current path. */
  hasSolved = false

  /** @param isInner Whether its values go on into the program, and are not its outcomes. */
  constructor(
    readonly merger: Merger,
    root: Node,
    cutoff: number,
    input: Options | undefined,
    readonly isInner: boolean,
  ) {
    super(root, merger.budget, cutoff)
    this.input = input
    if (input !== undefined) this.share(input)
  }

  share(options: Options): void {
    if (options.values.some(isObject)) this.shared.push([options, this.merger.seal(options.values)])
  }

  override fill(table: Table): Table {
    super.fill(table)
    for (const [{ values }, seal] of this.shared) if (this.merger.seal(values) !== seal) throw UNSOUND
    return table
  }

  /** Solving a part runs all its branches on the closures of this path. New closures must give the same end. */
  override follow(): unknown {
    this.hasSolved = false
    const value = super.follow()
    if (!this.hasSolved) return value
    const endOf = (end: unknown): string =>
      `${this.merger.contents.hash(end)} ${this.depth} ${this.verdict} ${this.halted === undefined}`
    if (endOf(value) !== endOf(this.repeat())) throw UNSOUND
    return value
  }

  repeat(): unknown {
    this.isRepeat = true
    const value = super.follow()
    this.isRepeat = false
    return value
  }

  override keep(value: unknown): unknown {
    if (this.isInner && isObject(value)) this.merger.markFresh(value, this.repeat())
    return value
  }

  override goesOn(): boolean {
    const { maxPaths, tolerance } = this.budget
    // Under a high cutoff, many paths end as one.
    if (tolerance > 1e-3 || this.cutoff * maxPaths > 1e-3) return true
    const masses = probe(this.root, (node, isPart, brackets) => {
      const table =
        brackets === 0 && this.isWorthSolving(node, isPart) ? this.merger.part(node, this.cutoff) : undefined
      return table === undefined ? node : new Solved(table)
    })
    return !areTooMany(masses, maxPaths)
  }

  isWorthSolving(node: Node, isPart: boolean): boolean {
    if (node === this.root || !(isPart ? mayRepeat(node) : isChain(node))) return false
    return node.tag !== 'iterate' || this.merger.chains.canMerge(node as Iterated<unknown>)
  }

  override visit(node: Node, isPart: boolean): Node {
    // The parts of `recursive` count their leaves in a variable that they share.
    if (this.brackets > 0 || !this.isWorthSolving(node, isPart)) return node
    return this.remember(node, () => {
      this.hasSolved ||= !this.merger.known.has(node)
      const table = this.merger.part(node, this.cutoff && this.cutoff / this.reach)
      if (table !== undefined && this.merger.known.get(node)?.table !== table) this.share(table)
      return table
    })
  }
}
