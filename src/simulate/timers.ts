// The timers that take a callback.
import { checkFunction } from '../check/arguments.js'
import type { Random } from '../core/random/random.js'
import type { Handler, Handlers } from '../io/simulated.js'
import type { Event, Subject } from './clock.js'
import { hasNodeModules } from './host.js'
import type { Stage } from './stage.js'
import { ms, whereIs } from './timeline.js'

const MAX_DELAY = 0x7fffffff
const FRAME = 16

type Kind = 'timer' | 'interval' | 'immediate'

/** Far above a browser's own. No number comes twice, so one that is kept from an earlier simulation clears nothing. */
let nextId = 0x40000000

/** As in Node, a delay is a whole number, and one that is out of range is 1. */
function delayOf(given: unknown): number {
  const delay = Number(given)
  return delay >= 1 && delay <= MAX_DELAY ? Math.trunc(delay) : 1
}

/** A timer. It is also the handle that the program gets, so it has the methods of Node's. */
export class Timer implements Subject {
  /** Makes Node's real `clearImmediate` leave it alone. That would otherwise miscount the real ones. */
  readonly _destroyed = true
  event: Event | undefined = undefined
  lateness = 0
  id = 0
  isCleared = false
  isReferenced = true
  readonly site: Error | undefined

  constructor(
    readonly timers: Timers,
    readonly kind: Kind,
    readonly delay: number,
    readonly action: () => void,
  ) {
    this.site = timers.stage.site()
  }

  happen(): void {
    const { timeline, clock } = this.timers.stage
    const late = this.lateness > 0
    timeline?.add(clock.now, `${this.describe()} fires${late ? `, ${ms(this.lateness)} LATE` : ''}`, late)
    this.event = undefined
    this.action()
    if (this.event !== undefined) return
    if (this.kind === 'interval') this.refresh()
    else this.timers.byId.delete(this.id)
  }

  describe(): string {
    const where = whereIs(this.site)
    return `${this.kind}${this.kind === 'immediate' ? '' : ` of ${ms(this.delay)}`}${where && ` (${where})`}`
  }

  refresh(): this {
    if (!this.isCleared) this.timers.start(this)
    return this
  }

  close(): this {
    this.isCleared = true
    if (this.event !== undefined) this.timers.stage.clock.cancel(this.event)
    this.timers.byId.delete(this.id)
    return this
  }

  ref(): this {
    this.isReferenced = true
    return this
  }

  unref(): this {
    this.isReferenced = false
    return this
  }

  hasRef(): boolean {
    return this.isReferenced
  }

  [Symbol.toPrimitive](): number {
    this.id ||= nextId++
    if (!this.isCleared) this.timers.byId.set(this.id, this)
    return this.id
  }

  [Symbol.dispose ?? Symbol.for('Symbol.dispose')](): void {
    this.close()
  }
}

/** The timers of one simulation. */
export class Timers {
  /** Those that the program knows by a number. */
  readonly byId = new Map<number, Timer>()
  /** For each delay, when the last timer with it is due, if that one is late. */
  private readonly lateUntil = new Map<number, number>()
  isOver = false

  constructor(
    readonly stage: Stage,
    private readonly lateness: Random<number> | undefined,
  ) {}

  set(kind: Kind, delay: unknown, action: () => void): Timer {
    return new Timer(this, kind, kind === 'immediate' ? 0 : delayOf(delay), action).refresh()
  }

  start(timer: Timer): void {
    if (this.isOver) return
    const { clock } = this.stage
    if (timer.event !== undefined) clock.cancel(timer.event)
    if (timer.id !== 0) this.byId.set(timer.id, timer)
    const deadline = clock.now + timer.delay
    const due = timer.kind === 'immediate' ? deadline : this.delayed(deadline, timer.delay)
    timer.lateness = due - deadline
    timer.event = clock.schedule(due, timer)
  }

  /** When a timer fires. As the HTML standard promises, that is never before an earlier one whose delay is no longer. */
  private delayed(deadline: number, delay: number): number {
    if (this.lateness === undefined) return deadline
    const { clock, decisions } = this.stage
    let due = deadline + decisions.draw(this.lateness, '~timer')
    for (const [other, until] of this.lateUntil) {
      if (until <= clock.now) this.lateUntil.delete(other)
      else if (other <= delay && until > due) due = until
    }
    if (due > deadline) this.lateUntil.set(delay, due)
    return due
  }

  handlers(): Handlers {
    const { clock } = this.stage
    const setter =
      (fn: string, kind: Kind): Handler =>
      ([callback, ...rest]) => {
        const action = checkFunction(fn, 'callback', callback as (...args: unknown[]) => void)
        const delay = kind === 'immediate' ? 0 : rest.shift()
        const timer: Timer = this.set(kind, delay, () => Reflect.apply(action, handle, rest))
        const handle = hasNodeModules() ? timer : Number(timer)
        return handle
      }
    const nextFrame =
      (fn: string, argument: () => unknown): Handler =>
      ([callback]) => {
        const action = checkFunction(fn, 'callback', callback as (argument: unknown) => void)
        return Number(this.set('timer', FRAME - (Math.floor(clock.now) % FRAME), () => action(argument())))
      }
    // Anything else may be a real timer, from before the simulation.
    const clear: Handler = ([handle], real) => {
      const timer = typeof handle === 'object' ? handle : this.byId.get(Number(handle))
      if (timer instanceof Timer) timer.close()
      else real(handle)
    }
    return {
      setTimeout: setter('setTimeout', 'timer'),
      setInterval: setter('setInterval', 'interval'),
      setImmediate: setter('setImmediate', 'immediate'),
      requestAnimationFrame: nextFrame('requestAnimationFrame', () => clock.now),
      requestIdleCallback: nextFrame('requestIdleCallback', () => ({ didTimeout: false, timeRemaining: () => FRAME })),
      clearTimeout: clear,
      clearInterval: clear,
      clearImmediate: clear,
      cancelAnimationFrame: clear,
      cancelIdleCallback: clear,
    }
  }
}
