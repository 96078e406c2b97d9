import { checkFunction, checkInteger, checkNames } from '../check/arguments.js'
import { refuseType, typeError } from '../check/errors.js'
import { checkRandom, type Random } from '../core/random/random.js'
import { isState, type RandomState } from '../core/state/state.js'
import { simulationSlot } from '../io/simulated.js'
import type { Backstage, TestCase } from '../testing/run/test-case.js'
import { milliseconds, usualLateness } from './decisions.js'
import { hasNodeModules } from './host.js'
import { type Settings, Simulation } from './simulation.js'
import type { World } from './world.js'

/** The options of `simulate`. */
export interface SimulateOptions {
  /** The date at the start, as a `Date` or in milliseconds since 1970; the start of 2025 in UTC by default. */
  readonly now?: number | Date
  /** The most timers and messages in one run: by default 1,000,000 with a state, and 10,000 with a test case. */
  readonly maxSteps?: number
  /** How many milliseconds late each timer fires: by default none with a state, and up to 10 with a test case. */
  readonly lateness?: Random<number>
}

const FN = 'simulate'
const START_OF_2025 = 1_735_689_600_000
const MAX_DATE = 8.64e15

function settingsOf(source: unknown, body: Settings['body'], options: SimulateOptions, call: Error): Settings {
  const origin = isState(source) ? source : (source as { backstage?: Backstage } | undefined)?.backstage
  if (origin === undefined) {
    const advice = typeof source === 'number' || typeof source === 'string' ? 'call seed on it' : ''
    refuseType(FN, 'source', 'a state, or the test case of a check', source, advice)
  }
  checkFunction(FN, 'body', body)
  checkNames(FN, options, ['now', 'maxSteps', 'lateness'])
  const isCase = origin !== source
  const {
    now = START_OF_2025,
    maxSteps = isCase ? 10_000 : 1_000_000,
    lateness = isCase ? usualLateness : undefined,
  } = options
  const isDate = Object.prototype.toString.call(now) === '[object Date]'
  return {
    origin,
    body,
    call,
    now: checkInteger(FN, 'now', isDate ? Number(now) : now, -MAX_DATE, MAX_DATE),
    maxSteps: checkInteger(FN, 'maxSteps', maxSteps, 0, Number.MAX_SAFE_INTEGER),
    lateness: lateness === undefined ? lateness : milliseconds(FN, 'lateness', checkRandom(FN, 'lateness', lateness)),
  }
}

/**
 * Runs `body` in virtual time, and gives a promise of its result. Inside, `source` decides `Math.random`, crypto's
 * random values, the clocks, every timer and each call of a `world.remote`. Given the test case of a `check`, those
 * decisions are searched and shrunk. It is for tests only: crypto is predictable inside.
 * @example
 * await check((t) =>
 *   simulate(t, async (world) => {
 *     const counter = world.remote(new Counter())
 *     await Promise.all([increment(counter), increment(counter)])
 *     expect(await counter.get()).toBe(2)
 *   }),
 * )
 */
export async function simulate<Result>(
  source: RandomState | TestCase,
  body: (world: World) => Result,
  options: SimulateOptions = {},
): Promise<Awaited<Result>> {
  const settings = settingsOf(source, body, options, new Error())
  const slot = simulationSlot()
  if (slot.inside !== undefined) throw typeError(`${FN}: a simulation cannot start inside another`)
  if (!hasNodeModules() && globalThis.process?.release?.name === 'node') {
    throw new Error(`${FN}: Node must be 20.16 or later, or 22.3 or later, got ${process.version}`)
  }
  const run = (): Promise<unknown> => new Simulation(settings).run()
  const result = (slot.queue ?? Promise.resolve()).then(run)
  const pass = (): void => {}
  slot.queue = result.then(pass, pass)
  return (await result) as Awaited<Result>
}
