// What a simulation that cannot end was waiting for.
import { builtin } from './host.js'
import { whereIs } from './timeline.js'

/** The most items of one list in a message. */
const MAX_LISTED = 10

/** `items` under `heading`, with equal ones counted. It is empty if there are none. */
export function listed(heading: string, items: readonly string[]): string {
  const counts = new Map<string, number>()
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1)
  const lines = [...counts].map(([item, count]) => (count === 1 ? item : `${item}, ${count} times`))
  if (lines.length > MAX_LISTED) lines.splice(MAX_LISTED, Infinity, `and ${lines.length - MAX_LISTED} more`)
  return lines.length === 0 ? '' : `\n${heading}:${lines.map((line) => `\n  - ${line}`).join('')}`
}

/** The async resources that `openResources` misses: crypto's jobs, compression and workers. */
const UNLISTED_IO = /^(?!RANDOMBYTES)[A-Z0-9]+REQUEST$|^(ZLIB|WORKER|MESSAGEPORT)$/

/** Keeps the place of each `await` and `then` that is still waiting, by Node's hooks. Elsewhere it knows none. */
export class Awaits {
  private readonly sites = new Map<Promise<unknown>, Error>()

  /**
   * @param room How many promises are watched, since a stack trace costs far more than a promise.
   * @param resources Gets the kinds of real work that start while there is room.
   */
  constructor(
    private room: number,
    private readonly resources: Set<string>,
  ) {}

  /** Watches until the result is called. */
  watch(): () => void {
    if (this.room <= 0 && this.sites.size === 0) return () => {}
    try {
      const stop = builtin<typeof import('node:v8')>('v8')?.promiseHooks.createHook({
        init: (promise, parent) => {
          if (parent !== undefined && this.room-- > 0) this.sites.set(promise, new Error())
        },
        settled: (promise) => this.sites.delete(promise),
      })
      const init = (_: number, kind: string): unknown => UNLISTED_IO.test(kind) && this.resources.add(kind)
      const hooks = this.room > 0 ? builtin<typeof import('node:async_hooks')>('async_hooks') : undefined
      const hook = hooks?.createHook({ init }).enable()
      return () => {
        stop?.()
        hook?.disable()
      }
    } catch {
      // Runtimes that imitate Node have no such hooks.
      return () => {}
    }
  }

  places(): string[] {
    return [...this.sites.values()].map(whereIs).filter((place) => place !== '')
  }
}

/** The kinds of which `after` holds more than `before`. */
export function opened(before: readonly string[], after: readonly string[]): string[] {
  const left = [...before]
  return after.filter((kind) => !left.includes(kind) || left.splice(left.indexOf(kind), 1).length === 0)
}

export const IO_ADVICE =
  'Real I/O is outside the simulation: do it before simulate, or put a fake of it behind world.remote.'
const TIMER_ADVICE =
  "A real timer was set, so some code keeps its own reference to a timer function: import 'samedice/simulate/install' first."

/** What to tell of the real resources that the simulated code has opened. */
export function adviceFor(resources: ReadonlySet<string>): string {
  const io = [...resources].filter((kind) => kind !== 'Timeout')
  const timer = resources.has('Timeout') ? `\n${TIMER_ADVICE}` : ''
  return io.length === 0 ? timer : `${timer}\nThe cause looks to be real I/O (${io.join(', ')}). ${IO_ADVICE}`
}
