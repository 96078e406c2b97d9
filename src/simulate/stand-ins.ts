// A stand-in takes the place of a global. It asks the simulation whose code is running, or else the real function.
import { simulationSlot } from '../io/simulated.js'
import { builtin } from './host.js'

type Owner = Record<string, unknown>
type Real = (...args: unknown[]) => unknown

/** An object, the prefix of its handlers' names, and the keys of its functions. A key that it lacks is skipped. */
type Place = readonly [owner: unknown, prefix: string, keys: string]

const TIMERS = 'setTimeout clearTimeout setInterval clearInterval setImmediate clearImmediate'
const FRAMES = 'requestAnimationFrame cancelAnimationFrame requestIdleCallback cancelIdleCallback'

function places(): Place[] {
  const { Temporal } = globalThis as { Temporal?: Owner }
  const promises = builtin<Owner>('timers/promises')
  const crypto = builtin<Owner>('crypto')
  return [
    [Math, 'Math.', 'random'],
    [Date, 'Date.', 'now'],
    [Date.prototype, 'Date.', 'constructor'],
    [globalThis, '', `Date ${TIMERS} ${FRAMES}`],
    [Temporal?.Now, 'Temporal.', 'instant zonedDateTimeISO plainDateTimeISO plainDateISO plainTimeISO'],
    [globalThis.performance, 'performance.', 'now'],
    [builtin<Owner>('perf_hooks')?.performance, 'performance.', 'now'],
    [globalThis.process?.hrtime, 'hrtime.', 'bigint'],
    [globalThis.process, 'process.', 'hrtime uptime'],
    [globalThis.AbortSignal, 'AbortSignal.', 'timeout'],
    [builtin('timers'), '', TIMERS],
    [promises, 'promises.', 'setTimeout setInterval setImmediate'],
    [promises?.scheduler, 'scheduler.', 'wait yield'],
    [globalThis.crypto, 'crypto.', 'getRandomValues randomUUID'],
    [crypto?.webcrypto, 'crypto.', 'getRandomValues randomUUID'],
    [crypto, 'crypto.', 'randomBytes randomFill randomFillSync randomInt randomUUID'],
  ]
}

/** A proxy keeps all else about the function: its name, its `prototype`, and what `util.promisify` reads. */
function standInFor(real: Real, name: string): object {
  const slot = simulationSlot()
  let standIn = slot.standIns.get(real)
  if (standIn !== undefined) return standIn
  const traps: ProxyHandler<Real> = {
    apply(_, self, args) {
      const handler = slot.inside?.[name]
      if (handler === undefined) return Reflect.apply(real, self, args)
      return handler(args, (...given) => Reflect.apply(real, self, given))
    },
  }
  if (name === 'Date' || name === 'Date.constructor') {
    traps.construct = (_, args, target) => {
      const now = args.length === 0 ? slot.inside?.['Date.now'] : undefined
      return Reflect.construct(real, now === undefined ? args : [now(args, real)], target)
    }
  }
  standIn = new Proxy(real, traps)
  slot.standIns.set(real, standIn).set(standIn, standIn)
  return standIn
}

/** Defines a property, and gives the way back. Where the owner is frozen it does nothing. */
function replace(owner: object, key: string, descriptor: PropertyDescriptor): () => void {
  const before = Object.getOwnPropertyDescriptor(owner, key)
  Reflect.defineProperty(owner, key, { ...descriptor, configurable: true, enumerable: before?.enumerable ?? false })
  return () => (before === undefined ? Reflect.deleteProperty(owner, key) : Reflect.defineProperty(owner, key, before))
}

/** `performance.timeOrigin` is no function, but programs add it to `performance.now()` to tell the time. */
function replaceTimeOrigin(): () => void {
  const slot = simulationSlot()
  const real = performance.timeOrigin
  return replace(performance, 'timeOrigin', { get: () => slot.inside?.['performance.timeOrigin']([], Number) ?? real })
}

/** Lets `import { setTimeout } from 'node:timers/promises'` and the like see what the module now holds. */
const syncImports = (): void => builtin<typeof import('node:module')>('module')?.syncBuiltinESMExports?.()

/** Puts a stand-in wherever there is none yet. The result puts back what was there. */
export function placeStandIns(): () => void {
  const undo: (() => void)[] = []
  for (const [owner, prefix, keys] of places()) {
    for (const key of keys.split(' ')) {
      const real = (owner as Owner | undefined)?.[key]
      if (typeof real !== 'function') continue
      const value = standInFor(real as Real, prefix + key)
      if (value !== real) undo.push(replace(owner as Owner, key, { value, writable: true }))
    }
  }
  if (undo.length === 0) return () => {}
  if (globalThis.performance !== undefined) undo.push(replaceTimeOrigin())
  syncImports()
  return () => {
    for (const step of undo.reverse()) step()
    syncImports()
  }
}
