import type { NumberRange } from '../../core/random/choices.js'
import type { Lazy } from '../../core/random/control.js'
import type { Lender, MutableGenerator } from '../../core/random/generator.js'
import { MAX_DEPTH, type Steps } from '../../core/random/interpret.js'
import type { Constant, Filtered, FlatMapped, Mapped, Random } from '../../core/random/random.js'
import type { Bracketed } from '../../core/random/recursive.js'
import type { Indexed } from '../../core/random/sampler.js'
import type { Repeated, Sequence, Struct } from '../../core/random/sequence.js'
import { WalkingGenerator } from '../../core/random/walking.js'
import { seed } from '../../core/seeding/seeding.js'
import type { Source } from '../../core/state/source.js'
import { stateOf } from '../../core/state/xoshiro128plusplus.js'
import type { Int } from '../../core/values/int.js'
import type { Hinted } from '../choice/hint.js'
import { CHOICE, CLOSE, type Log, RETRY } from '../choice/log.js'
import { type Node, type NodeTag, tagOf } from '../choice/node.js'
import { type Answer, drawWhole, type PlainDraw, type Range } from '../choice/range.js'
import { type Chooser, PlainChooser } from './chooser.js'
import { walkOnHeap } from './heap-walk.js'
import { RecordingSource } from './recording-source.js'
import { STOP } from './stop.js'

/** Code that catches `STOP` and draws again gets this much room for plain draws before the next, so that its loop can end. */
const GRACE = 10_000
/** Once a log is this long, a filter leaves its refused tries out, so that one that nothing passes needs no memory. */
const LONG_LOG = 1_000_000

/** Draws from any `Random` with the choices of a `Chooser`, and writes the log. */
export abstract class Walker extends RecordingSource implements Lender {
  readonly log: Log = []
  /** The nodes that are open. */
  depth = 0
  /** The combinators that wait on the call stack for the sampler that is drawing. */
  level = 0
  /** The functions of `fromGenerator` that are running. */
  borrowers = 0
  /** Why the case was stopped, if it was, and the length of the log then. */
  stopped: 'chooser' | 'limit' | null = null
  stoppedAt = 0

  /** @param room How many choices and nodes the case may have. */
  constructor(
    public chooser: Chooser,
    public room: number,
  ) {
    super()
  }

  /** What a generator reads if it is used after the call for which it was lent, as by an async function. */
  abstract laterSource(): Source

  stop(cause: 'chooser' | 'limit'): never {
    if (this.stopped === null) {
      this.stopped = cause
      this.stoppedAt = this.log.length
      this.chooser = new PlainChooser(seed(0).toSource())
    }
    this.log.length = this.stoppedAt
    this.room = GRACE
    throw STOP
  }

  /** The log, up to the stop if there was one. */
  finish(): Log {
    if (this.stopped !== null) this.log.length = this.stoppedAt
    else this.unwind(0)
    return this.log
  }

  choose<N extends Answer>(range: Range, plain: PlainDraw<N>): N {
    if (--this.room < 0) this.stop('limit')
    const value = this.chooser.choose(range, plain) ?? this.stop('chooser')
    this.log.push(CHOICE, range, value)
    return value as N
  }

  whole(range: NumberRange): number {
    if (this.stream !== null) return drawWhole(this.stream, range)
    if (--this.room < 0) this.stop('limit')
    const chooser = this.chooser
    const value = chooser.whole === undefined ? chooser.choose(range, drawWhole) : chooser.whole(range)
    this.log.push(CHOICE, range, value ?? this.stop('chooser'))
    return value as number
  }

  open(node: Node, tag: NodeTag): void {
    if (--this.room < 0) this.stop('limit')
    this.depth++
    this.log.push(node)
    this.chooser.open(node, tag)
  }

  close(): void {
    this.depth--
    this.log.push(CLOSE)
    this.chooser.close()
  }

  /** Closes the nodes that an error, or a coroutine that handed over to another `Random`, has left open. */
  unwind(depth: number): void {
    while (this.depth > depth) this.close()
  }

  retry(start: number): void {
    if (!this.chooser.retry()) this.stop('chooser')
    if (this.log.length > LONG_LOG && this.stopped === null) this.log.length = start
    else this.log.push(RETRY)
  }

  lend<A>(borrower: (generator: MutableGenerator) => A): A {
    const generator = new WalkingGenerator(this)
    this.unread = null
    this.borrowers++
    try {
      return borrower(generator)
    } finally {
      this.borrowers--
      generator.source = this.stream === null ? this.laterSource() : stateOf(this.stream).toSource()
    }
  }

  /** One value of `random`. */
  draw<A>(random: Random<A>): A {
    if (this.stream !== null) return random.drawFrom(this, 0)
    const { depth, level } = this
    try {
      return this.walk(random, level) as A
    } finally {
      this.level = level
      this.unwind(depth)
    }
  }

  /**
   * The common combinators are spelt out, since their coroutines cost several times the draw. `outer` counts those that
   * wait on the call stack. If this throws, it may leave nodes open.
   */
  walk(random: Random<unknown>, outer: number): unknown {
    const tag = tagOf(random)
    if (tag === 'int') return this.whole(random as Int)
    if (tag === 'index') return (random as Indexed<unknown>).itemAt(this.whole(random as Indexed<unknown>))
    if (tag === 'constant') return this.constant(random as Constant<unknown>)
    const level = outer + 1
    if (level > 4 * MAX_DEPTH && random.steps !== undefined) return walkOnHeap(this, random, level)
    if (tag === 'map') {
      const { f, inner } = random as Mapped<unknown, unknown>
      return f(this.walk(inner, level))
    }
    if (tag === 'bracketed') return this.bracketed(random as Bracketed<unknown, unknown>, level)
    this.open(random, tag)
    const value = this.inside(random, tag, level)
    this.close()
    return value
  }

  inside(random: Random<unknown>, tag: NodeTag, level: number): unknown {
    switch (tag) {
      case 'flatMap': {
        const chain = random as FlatMapped<unknown, unknown>
        return this.walk(chain.after(this.walk(chain.inner, level)), level)
      }
      case 'array': {
        const { part, length } = random as Repeated<unknown>
        if (length > this.room) this.stop('limit')
        const values = new Array<unknown>(length)
        if (part.tag === 'int') for (let i = 0; i < length; i++) values[i] = this.whole(part as Int)
        else for (let i = 0; i < length; i++) values[i] = this.walk(part, level)
        return values
      }
      case 'tuple': {
        const { parts } = random as Sequence<unknown>
        const values = new Array<unknown>(parts.length)
        for (let i = 0; i < parts.length; i++) values[i] = this.walk(parts[i], level)
        return values
      }
      case 'struct': {
        const { keys, parts, shape } = random as Struct
        const result = { ...shape }
        for (let i = 0; i < keys.length; i++) result[keys[i]] = this.walk(parts[i], level)
        return result
      }
      case 'filter':
        return this.filter(random as Filtered<unknown>, level)
      case 'hinted':
        return this.walk((random as Hinted<unknown>).inner, level)
      case 'lazy':
        return this.walk((random as Lazy<unknown>).built(), level)
      default:
        return random.steps === undefined ? this.sample(random, level) : this.resume(random.steps(), level)
    }
  }

  constant(random: Constant<unknown>): unknown {
    if (--this.room < 0) this.stop('limit')
    this.log.push(random)
    return random.value
  }

  filter(filter: Filtered<unknown>, level: number): unknown {
    for (let tries = 1, start = this.log.length; ; tries++) {
      const value = this.walk(filter.inner, level)
      if (filter.passes(value, tries)) return value
      this.retry(start)
    }
  }

  bracketed(bracketed: Bracketed<unknown, unknown>, level: number): unknown {
    const token = bracketed.open()
    try {
      return this.walk(bracketed.inner(), level)
    } finally {
      bracketed.close(token)
    }
  }

  sample(sampler: Random<unknown>, level: number): unknown {
    this.level = level
    try {
      if (this.stream !== null) return sampler.drawFrom(this.stream, 0)
      if (sampler.choose !== undefined) return sampler.choose(this)
      this.unread = sampler
      return sampler.drawFrom(this, 0)
    } finally {
      this.unread = this.spelt = null
      if (this.borrowers === 0) this.stream = null
    }
  }

  resume(steps: Steps<unknown>, level: number): unknown {
    const depth = this.depth
    let step = steps.next()
    while (!step.done) {
      let value: unknown
      try {
        value = this.walk(step.value, level)
      } catch (error) {
        if (error === STOP) throw error
        this.unwind(depth)
        step = steps.throw(error)
        continue
      }
      step = steps.next(value)
    }
    // Most coroutines end with their result as a constant, which is no part of the draw.
    return step.value.tag === 'constant' ? step.value.drawFrom(this) : this.walk(step.value, level)
  }
}
