import { typeError } from '../check/errors.js'
import type { Random } from '../core/random/random.js'
import { isState, type RandomState } from '../core/state/state.js'
import { type Handlers, simulationSlot } from '../io/simulated.js'
import { show } from '../testing/run/show.js'
import { framesOf } from '../testing/run/stack.js'
import type { Backstage } from '../testing/run/test-case.js'
import { Clock } from './clock.js'
import { cryptoHandlers } from './crypto.js'
import { type Decisions, decisionsOfCase, decisionsOfState } from './decisions.js'
import { divertErrors, hasNodeModules, openResources, pumpOf } from './host.js'
import { promiseTimers } from './promise-timers.js'
import { Network } from './remote.js'
import type { Stage } from './stage.js'
import { placeStandIns } from './stand-ins.js'
import { timeHandlers } from './time.js'
import { ms, outerFrames, Timeline } from './timeline.js'
import { Timers } from './timers.js'
import { Awaits, adviceFor, IO_ADVICE, listed, opened } from './waiting.js'
import type { World } from './world.js'

/** The checked arguments of `simulate`. */
export interface Settings {
  readonly origin: RandomState | Backstage
  readonly body: (world: World) => unknown
  readonly now: number
  readonly maxSteps: number
  readonly lateness: Random<number> | undefined
  /** Made in the call of `simulate`, for its stack. */
  readonly call: Error
}

/** The tasks of the first burst and of the longest. Between two bursts, the rest of the process gets its turn. */
const FIRST_BURST = 16
const LONGEST_BURST = 1024
/** With no timeline, places are kept for this many timers at the start and steps before the limit, and as many awaits. */
const SITES = 200
const TIMELINE_SITES = 100_000
/** A browser tells of an unhandled rejection in a later task, so the end waits for this many. */
const BROWSER_GRACE = 4

type Outcome = { readonly value: unknown } | { readonly error: unknown }

/**
 * One run of a body. It runs in bursts of tasks, one event a task. Whatever runs within a burst was caused by the
 * simulation, and sees its clock and chance. Whatever runs between bursts, as a framework's timer does, sees the real ones.
 */
export class Simulation implements Stage {
  readonly clock = new Clock()
  readonly decisions: Decisions
  readonly timeline: Timeline | undefined
  private readonly network = new Network(this)
  private readonly timers: Timers
  private readonly handlers: Handlers
  private readonly awaits: Awaits
  /** The kinds of real resources that the simulated code has opened. */
  private readonly resources = new Set<string>()
  /** The events so far, or -1 before the body starts. */
  private steps = -1
  /** Whether a failure is told from this run. That of a test case is told from a later run, with a timeline. */
  private readonly isTold: boolean
  private sitesLeft: number
  private outcome: Outcome | undefined = undefined

  constructor(private readonly settings: Settings) {
    const { origin, lateness, now } = settings
    this.decisions = isState(origin) ? decisionsOfState(origin) : decisionsOfCase(origin, this.fail)
    this.timeline = isState(origin) || origin.note === undefined ? undefined : new Timeline(origin.note)
    this.isTold = isState(origin) || this.timeline !== undefined
    this.sitesLeft = this.timeline !== undefined ? TIMELINE_SITES : this.isTold ? SITES : 0
    this.awaits = new Awaits(this.sitesLeft, this.resources)
    this.timers = new Timers(this, lateness)
    this.handlers = {
      'Math.random': () => {
        const value = this.decisions.float()
        this.timeline?.add(this.clock.now, `Math.random() gives ${value}`)
        return value
      },
      ...timeHandlers(this.clock, now),
      ...this.timers.handlers(),
      ...promiseTimers(this.timers),
      ...cryptoHandlers(this.decisions.secrets, this.timers),
    }
  }

  site(): Error | undefined {
    const isNearLimit = this.isTold && this.steps > this.settings.maxSteps - SITES
    return this.sitesLeft-- > 0 || isNearLimit ? new Error() : undefined
  }

  checkInside(what: string): void {
    if (simulationSlot().inside === this.handlers) return
    if (this.timers.isOver) throw typeError(`simulate: ${what} came after its simulation had ended`)
    const error = this.error('RealIOError', `${what} followed real I/O or a real timer.${this.advice()}`)
    this.fail(error)
    throw error
  }

  /** The first failure stands, even against a result that the body has just given. */
  private readonly fail = (error: unknown): void => {
    if (this.outcome === undefined || 'value' in this.outcome) this.outcome = { error }
  }

  private readonly failUnhandled = (reason: unknown): void => {
    const cause = Object(reason) as Error
    const isError = typeof cause.message === 'string'
    const what = isError ? `${cause.name}: ${cause.message}` : show(reason)
    const message = `a promise was rejected at ${ms(this.clock.now)}, and nothing handled it: ${what}${this.waiting()}`
    // With the frames of its cause, `check` tells two such failures apart.
    this.fail(this.error('UnhandledRejectionError', message, { cause: reason }, isError ? framesOf(cause) : []))
  }

  /** An error of the simulation's own. Without `frames`, its stack is that of the call of `simulate`. */
  private error(name: string, message: string, options?: ErrorOptions, frames: string[] = []): Error {
    const error = Object.defineProperty(new Error(`simulate: ${message}`, options), 'name', { value: name })
    const shown = frames.length > 0 ? frames : outerFrames(this.settings.call)
    error.stack = [`${name}: ${error.message}`, ...shown].join('\n')
    return error
  }

  private advice(): string {
    return adviceFor(this.resources) || `\n${IO_ADVICE}`
  }

  private waiting(): string {
    if (!this.isTold) return ''
    const calls = [...this.network.open].map(({ title, status }) => `${title}: ${status}`)
    const events = this.clock.pending().map(({ subject, due }) => `${subject.describe()}, due at ${ms(due)}`)
    return listed('Open calls', calls) + listed('Still to come', events) + listed('Waiting at', this.awaits.places())
  }

  private start(): void {
    const world: World = { remote: (service, options) => this.network.remote(service, options) }
    const end = (outcome: Outcome): void => {
      if (this.timers.isOver) return
      if (simulationSlot().inside === this.handlers) this.outcome ??= outcome
      else {
        const options = 'error' in outcome ? { cause: outcome.error } : undefined
        this.fail(this.error('RealIOError', `the body ended after real I/O or a real timer.${this.advice()}`, options))
      }
    }
    Promise.resolve(this.settings.body(world)).then(
      (value) => end({ value }),
      (error) => end({ error }),
    )
  }

  private isStuck(): boolean {
    return this.steps >= 0 && (this.clock.isIdle || this.steps === this.settings.maxSteps)
  }

  private step(): void {
    try {
      if (this.steps++ < 0) this.start()
      else this.clock.advance()
    } catch (error) {
      this.fail(error)
    }
  }

  private stuckError(): Error {
    const time = ms(this.clock.now)
    // Only Node tells what real work has started.
    const details = this.waiting() + (hasNodeModules() ? adviceFor(this.resources) : this.advice())
    if (this.clock.isIdle) {
      const message = `deadlock at ${time}: the body is waiting, but no timer or message is to come.`
      return this.error('DeadlockError', message + details)
    }
    const message = `the body had not ended at ${time}, after ${this.steps} steps, the limit that maxSteps sets.`
    return this.error('StepLimitError', message + details)
  }

  /** Starts a burst. The result ends it. */
  private enter(): () => void {
    const slot = simulationSlot()
    const before = openResources()
    const undo = [divertErrors(this.failUnhandled, this.fail), this.awaits.watch()]
    slot.inside = this.handlers
    return () => {
      slot.inside = undefined
      for (const step of undo) step()
      for (const kind of opened(before, openResources())) this.resources.add(kind)
    }
  }

  private close(): void {
    this.timers.isOver = true
    this.timeline?.close()
    // An error of the body's own may be a virtual timeout that real I/O had no time to beat.
    const advice = this.timeline && adviceFor(this.resources).trim()
    const { origin } = this.settings
    if (advice && !isState(origin)) origin.note?.(advice)
  }

  /** Runs the body to its end, and puts the globals back. */
  run(): Promise<unknown> {
    return new Promise((resolve, reject) => {
      let burst = FIRST_BURST
      let tasksLeft = burst
      let grace = hasNodeModules() ? 0 : BROWSER_GRACE
      let leave: (() => void) | undefined
      const pump = pumpOf(() => {
        if (this.timers.isOver) return
        leave ??= this.enter()
        const isDone = this.outcome !== undefined || this.isStuck()
        // The last task of a burst starts nothing, since the microtasks that follow it are outside.
        if (--tasksLeft > 0 && !isDone) return this.step()
        const hasEnded = isDone && grace-- <= 0
        if (!hasEnded && tasksLeft > 0) return
        leave()
        leave = undefined
        if (!hasEnded) {
          tasksLeft = burst = Math.min(2 * burst, LONGEST_BURST)
          return pump.queue(burst)
        }
        restore()
        pump.close()
        this.close()
        const outcome = this.outcome ?? { error: this.stuckError() }
        return 'error' in outcome ? reject(outcome.error) : resolve(outcome.value)
      })
      const restore = placeStandIns()
      pump.queue(burst)
    })
  }
}
