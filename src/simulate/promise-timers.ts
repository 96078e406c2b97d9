// node:timers/promises and AbortSignal.timeout.
import { checkInteger } from '../check/arguments.js'
import type { Handlers } from '../io/simulated.js'
import type { Timers } from './timers.js'

const signalOf = (options: unknown): AbortSignal | undefined =>
  (options as { signal?: AbortSignal } | undefined)?.signal

/** The error with which Node's timers reject. */
const abortError = ({ reason }: AbortSignal): Error =>
  Object.assign(new Error('The operation was aborted', { cause: reason }), { name: 'AbortError', code: 'ABORT_ERR' })

export function promiseTimers(timers: Timers): Handlers {
  const wait = (kind: 'timer' | 'immediate', delay: unknown, value: unknown, options: unknown): Promise<unknown> =>
    new Promise((resolve, reject) => {
      const signal = signalOf(options)
      if (signal?.aborted) throw abortError(signal)
      const abort = (): void => {
        timer.close()
        reject(abortError(signal as AbortSignal))
      }
      const timer = timers.set(kind, delay, () => {
        signal?.removeEventListener('abort', abort)
        resolve(value)
      })
      signal?.addEventListener('abort', abort, { once: true })
    })

  /** As in Node, ticks that come while the loop's body is busy are kept for it. */
  async function* ticks(delay: unknown, value: unknown, options: unknown): AsyncGenerator<unknown> {
    const signal = signalOf(options)
    let kept = 0
    let wake = (): void => {}
    const timer = timers.set('interval', delay, () => {
      kept++
      wake()
    })
    const abort = (): void => {
      timer.close()
      wake()
    }
    signal?.addEventListener('abort', abort, { once: true })
    try {
      while (!signal?.aborted) {
        if (kept === 0) {
          await new Promise<void>((resolve) => {
            wake = resolve
          })
        }
        for (; kept > 0; kept--) yield value
      }
      throw abortError(signal)
    } finally {
      timer.close()
      signal?.removeEventListener('abort', abort)
    }
  }

  return {
    'promises.setTimeout': ([delay, value, options]) => wait('timer', delay, value, options),
    'promises.setImmediate': ([value, options]) => wait('immediate', 0, value, options),
    'promises.setInterval': ([delay, value, options]) => ticks(delay, value, options),
    'scheduler.wait': ([delay, options]) => wait('timer', delay, undefined, options),
    'scheduler.yield': () => wait('immediate', 0, undefined, undefined),
    'AbortSignal.timeout'([delay]) {
      checkInteger('AbortSignal.timeout', 'delay', delay, 0, 0xffffffff)
      const controller = new AbortController()
      const message = 'The operation was aborted due to timeout'
      timers.set('timer', delay, () => controller.abort(new DOMException(message, 'TimeoutError')))
      return controller.signal
    },
  }
}
