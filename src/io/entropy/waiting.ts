// Ways to wait that a signal can cut short.

/** Settles as `work` does, or rejects with the signal's reason, even if `work` pays no heed to the signal. */
function unlessAborted<A>(work: Promise<A>, signal: AbortSignal | undefined): Promise<A> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal?.reason)
    if (signal?.aborted) abort()
    else signal?.addEventListener('abort', abort, { once: true })
    work.then(resolve, reject).finally(() => signal?.removeEventListener('abort', abort))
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
  signal?.throwIfAborted()
  const controller = new AbortController()
  const timer = setTimeout(() => controller.abort(Object.assign(new Error(message), { name: 'TimeoutError' })), timeout)
  try {
    return await unlessAborted(unlessAborted(work(controller.signal), controller.signal), signal)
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
