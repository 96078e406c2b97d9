// Ways to wait that a signal can cut short.
import { reasonOf, throwIfAborted } from '../signal.js'

/** Settles as `work` does, or rejects with the signal's reason, even if `work` pays no heed to the signal. */
function unlessAborted<A>(work: Promise<A>, signal: AbortSignal | undefined): Promise<A> {
  if (signal === undefined) return work
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(reasonOf(signal))
    if (signal.aborted) abort()
    else signal.addEventListener('abort', abort, { once: true })
    work.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort))
  })
}

/** The part of a signal's type that needs no DOM declarations, or the runtime's own type where it has one. */
export type Signal = typeof globalThis extends { AbortSignal: { prototype: infer S } }
  ? S
  : { readonly aborted: boolean }

/** Runs `work` with a signal that aborts when `signal` does, or after `timeout` ms with a `TimeoutError`. */
export async function withTimeout<A>(
  timeout: number,
  message: string,
  signal: Signal | undefined,
  work: (signal: Signal) => Promise<A>,
): Promise<A> {
  throwIfAborted(signal)
  const controller = new AbortController()
  let timer: ReturnType<typeof setTimeout> | undefined
  // The error does not travel as the controller's reason, which React Native drops.
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(() => {
      const error = Object.assign(new Error(message), { name: 'TimeoutError' })
      reject(error)
      controller.abort(error)
    }, timeout)
  })
  try {
    return await unlessAborted(Promise.race([late, work(controller.signal)]), signal)
  } finally {
    clearTimeout(timer)
    if (signal?.aborted) controller.abort(signal.reason)
  }
}

/** Runs `work` after all earlier work with the same key, from this or another loaded copy of the library. */
export function inTurn<A>(key: string, signal: Signal | undefined, work: () => Promise<A>): Promise<A> {
  const slots = globalThis as unknown as Record<symbol, Map<string, Promise<void>> | undefined>
  const slot = Symbol.for('samedice.requestQueues')
  slots[slot] ??= new Map()
  const queues = slots[slot]
  const result = (queues.get(key) ?? Promise.resolve()).then(work)
  const leave = (): void => {
    if (queues.get(key) === done) queues.delete(key)
  }
  const done = result.then(leave, leave)
  queues.set(key, done)
  return unlessAborted(result, signal)
}
