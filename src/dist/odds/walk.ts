import type { Distinct } from '../../core/collections/list.js'
import type { BigRange, Choices, NumberRange } from '../../core/random/choices.js'
import type { Gen, Lazy } from '../../core/random/control.js'
import type { Lender, MutableGenerator } from '../../core/random/generator.js'
import type { Constant, Fillable, Filtered, FlatMapped, Mapped, Random } from '../../core/random/random.js'
import { checkRandom } from '../../core/random/random.js'
import type { Bracketed } from '../../core/random/recursive.js'
import type { Indexed } from '../../core/random/sampler.js'
import type { Repeated, Sequence } from '../../core/random/sequence.js'
import { IndirectSource, WalkingGenerator } from '../../core/random/walking.js'
import type { Int } from '../../core/values/int.js'
import type { Distribution } from '../distribution.js'
import { show } from '../show.js'
import { continuous, nameOf, opaque, refusedSubtree } from './refusals.js'
import { distinctSteps, multinomialSteps, type Trial } from './rewrites.js'
import { type Options, Solved } from './table.js'

type Node = Random<unknown>
type Coroutine = Generator<Node, unknown, unknown>

/** A combinator that waits for a value. A `gen` ends with its result, and other `steps` with a `Random`. */
export interface Frame {
  readonly kind: 'map' | 'flatMap' | 'filter' | 'list' | 'bracketed' | 'gen' | 'steps' | 'audit'
  readonly node: Node
  /** A list's items, a coroutine, a bracket's token, or what a subclass keeps. */
  readonly state: unknown
  /** How many items a list has so far. For a filter, how many brackets had been opened before its try. */
  count: number
}

/** The options of a choice that are not all equally likely. */
export type Uneven = NumberRange | Distribution | Options

class Lent extends WalkingGenerator {
  override fill<A, Target extends Fillable<A>>(target: Target, random: Random<A & Target[number]>): Target {
    for (let i = 0; i < target.length; i++) target[i] = this.draw(random)
    return target
  }
}

/**
 * Runs a program along one path, whose choices a subclass makes. The program's functions are called as in a real draw,
 * so what they change is changed. The waiting combinators are kept on the heap.
 */
export abstract class Walk extends IndirectSource implements Choices, Lender {
  readonly stack: Frame[] = []
  /** The sampler that is drawing. */
  sampler: Node | undefined
  /** Why the path has ended. It is thrown again if the program catches it. */
  halted: { readonly cause: unknown } | undefined
  /** How many brackets of `recursive` are open, and how many have been. */
  brackets = 0
  opened = 0
  /** How many nodes have been entered. */
  work = 0

  /** The most nodes on one path. */
  abstract readonly mostWork: number

  /** What ends a path that has more. */
  abstract tooLong(): unknown
  /** One of `count` equally likely indices. */
  abstract even(count: number): number
  /** One of the values of `choice`. */
  abstract uneven(choice: Uneven): unknown
  /** A filter starts. The result is kept for `judge`, and undefined if the filter gives up. */
  abstract enter(filter: Trial): unknown
  /** A try has left its filter, or was refused and is to be made again. */
  abstract judge(state: unknown, passed: boolean): void
  /** A combinator is about to be walked. The result takes its place. `isPart` tells that another draw follows on it. */
  abstract visit(node: Node, isPart: boolean): Node
  /** The node of an `audit` frame has given `value`. */
  audit?(frame: Frame, value: unknown): void

  halt(cause: unknown): never {
    this.halted ??= { cause }
    throw this.halted.cause
  }

  /** Where the sampler that is drawing lies, for an error. */
  place(): string {
    const frame = this.stack.filter(({ kind }) => kind !== 'audit').at(-1)
    return frame === undefined ? '' : `, in ${nameOf(frame.node)},`
  }

  override below(count: number): number {
    return this.even(count)
  }
  override int(min: number, max: number): number {
    return min + this.even(max - min + 1)
  }
  number(range: NumberRange): number {
    if (range.kind === 'real') return this.float()
    if (range.fit === undefined) return this.int(range.min, range.max)
    // A loaded copy of an earlier release keeps its weights to itself.
    if (!('weights' in range)) this.halt(opaque('weights in an earlier release of samedice', this.place()))
    return this.uneven(range) as number
  }
  bigint({ min, max }: BigRange): bigint {
    return min + BigInt(this.even(Number(max - min) + 1))
  }
  override float(): never {
    const name = this.sampler && nameOf(this.sampler)
    return this.halt(continuous(name === undefined || name === 'a sampler' ? 'a float' : name, this.place()))
  }
  override openFloat(): never {
    return this.float()
  }
  override next(): never {
    const name = this.sampler && nameOf(this.sampler)
    return this.halt(
      opaque(name === undefined || name === 'a sampler' ? 'raw words' : `raw words for ${name}`, this.place()),
    )
  }
  freeze(): never {
    return this.halt(opaque('the state, as fromStep and fork do', this.place()))
  }
  override moveTo(): never {
    return this.freeze()
  }

  lend<A>(borrower: (generator: MutableGenerator) => A): A {
    const generator = new Lent(this)
    try {
      return borrower(generator)
    } finally {
      generator.source = new Lapsed()
    }
  }

  sample(node: Node): unknown {
    if (node instanceof Solved) return this.uneven(node.options)
    const d = node as Distribution
    if (d.cdfInside !== undefined)
      return d.kind === 'discrete' ? this.uneven(d) : this.halt(continuous(show(d), this.place()))
    this.sampler = node
    const value = node.choose === undefined ? node.drawFrom(this, 0) : node.choose(this)
    this.sampler = undefined
    return value
  }

  push(kind: Frame['kind'], node: Node, state?: unknown, count = 0): void {
    this.stack.push({ kind, node, state, count })
  }

  /** Goes down from `root` until there is a value. A list or a coroutine gives `START`, and goes on in `draw`. */
  descend(root: Node, isRootPart: boolean): unknown {
    for (let given = root, isPart = isRootPart; ; ) {
      if (given.tag === 'int') return this.int((given as Int).min, (given as Int).max)

      if (given.tag === 'index')
        return (given as Indexed<unknown>).itemAt(this.even((given as Indexed<unknown>).max + 1))
      if (++this.work > this.mostWork) this.halt(this.tooLong())
      if (given.tag === 'constant') return (given as Constant<unknown>).value
      const node = given.steps === undefined ? given : this.visit(given, isPart)
      const { tag } = node
      isPart = tag === 'flatMap'
      if (tag === 'map' || tag === 'flatMap') {
        this.push(tag, node)
        given = (node as Mapped<unknown, unknown>).inner
      } else if (tag === 'lazy') given = (node as Lazy<unknown>).built()
      else if (tag === 'filter') {
        const state = this.enter(node as Trial)
        if (state === undefined) return undefined
        this.push(tag, node, state, this.opened)
        given = (node as Trial).inner
      } else if (tag === 'bracketed') {
        const bracket = node as Bracketed<unknown, unknown>
        this.push(tag, node, bracket.open())
        this.brackets++
        this.opened++
        given = bracket.inner()
      } else {
        if (tag === 'array' || tag === 'tuple') this.push('list', node, [])
        else if (node.steps === undefined) {
          if ((node as Distribution).name !== 'multinomial') return this.sample(node)
          this.push('gen', node, multinomialSteps(node as never))
        } else if ('program' in node) this.push('gen', node, (node as Gen<unknown>).start())
        else if ('patience' in node) this.push('gen', node, distinctSteps(node as Distinct<unknown>))
        else this.push('steps', node, node.steps())
        return START
      }
    }
  }

  /** One value of `root`. */
  draw(root: Node): unknown {
    const { stack } = this
    const base = stack.length
    let next: Node | undefined = root
    let isPart = base > 0 || this.sampler !== undefined
    let value: unknown
    let failed = false
    while (next !== undefined || stack.length > base) {
      try {
        if (next !== undefined) value = this.descend(next, isPart)
        next = undefined
        if (stack.length === base) break
        const frame = stack[stack.length - 1]
        const { kind, node } = frame
        isPart = true
        if (kind === 'list' && !failed) {
          const { part, parts, length = parts.length } = node as Repeated<unknown> & Sequence<unknown>
          if (value === START) (frame.state as unknown[]).length = length
          else (frame.state as unknown[])[frame.count++] = value
          if (frame.count < length) next = part ?? parts[frame.count]
          else value = stack.pop()?.state
          continue
        }
        stack.pop()
        if (kind === 'gen' || kind === 'steps') {
          const coroutine = frame.state as Coroutine
          const step: IteratorResult<Node, unknown> = failed ? coroutine.throw(value) : coroutine.next(value)
          failed = false
          if (!step.done) stack.push(frame)
          if (step.done && kind === 'gen') value = step.value
          else next = checkRandom('gen', 'each yielded value', step.value as Node)
          isPart = !step.done
          continue
        }
        isPart = false
        if (kind === 'bracketed') this.close(frame)
        else if (kind === 'filter') next = this.test(frame, value, failed)
        else if (failed) continue
        else if (kind === 'flatMap') next = (node as FlatMapped<unknown, unknown>).after(value)
        else if (kind === 'audit') this.audit?.(frame, value)
        else {
          const { f } = node as Mapped<unknown, unknown>
          value = f(value)
        }
      } catch (error) {
        if (this.halted !== undefined) break
        failed = true
        value = error
        next = undefined
      }
    }
    if (this.halted === undefined && !failed) return value
    while (stack.length > base) {
      const frame = stack.pop() as Frame
      if (frame.kind === 'bracketed') this.close(frame)
    }
    throw this.halted === undefined ? value : this.halted.cause
  }

  close({ node, state }: Frame): void {
    this.brackets--
    ;(node as Bracketed<unknown, unknown>).close(state)
  }

  /** Tests a try, and returns what to draw again if it is refused. An error leaves a filter as a passed value does. */
  test(frame: Frame, value: unknown, failed: boolean): Node | undefined {
    const { test, inner } = frame.node as Filtered<unknown>
    let passed = true
    try {
      passed = failed || Boolean(test(value))
      // The leaves of a refused subtree count toward maxLeaves, so the next try has other odds.
      if (!passed && this.brackets > 0 && this.opened > frame.count) this.halt(refusedSubtree())
    } finally {
      if (this.halted === undefined) this.judge(frame.state, passed)
    }
    if (passed) return undefined
    this.stack.push(frame)
    return inner
  }
}

const START: unknown = /* @__PURE__ */ Symbol()

/** What a generator reads if it is kept past the call for which it was lent. */
class Lapsed extends IndirectSource {
  override next(): never {
    throw opaque('from a generator that fromGenerator no longer lends', '')
  }
  freeze(): never {
    return this.next()
  }
}
