// random.org meters bits by IP address, and its guidelines ask a client whose quota is negative to back off.
import { describe, rangeError } from '../../check/errors.js'

/** Free top-ups stop at this many bits. Only a bought quota goes beyond. */
const FREE_BITS = 1_000_000

const MINUTE = 60_000
const FIRST_PAUSE = 10 * MINUTE
const LONGEST_PAUSE = 24 * 60 * MINUTE

/** A time in which a service is left alone, in milliseconds. */
interface Pause {
  readonly start: number
  readonly length: number
}

/** The last pause of each service, which all loaded copies of the library share. */
function pauses(): Map<string, Pause> {
  const slots = globalThis as unknown as Record<symbol, Map<string, Pause> | undefined>
  const slot = Symbol.for('samedice.quotaPauses')
  slots[slot] ??= new Map()
  return slots[slot]
}

function refuse(fn: string, bits: number, fact: string, advice: string): never {
  if (bits <= FREE_BITS) throw new Error(`${fn}: ${fact}; ${advice}`)
  const limit = `a free quota of ${FREE_BITS} bits; ask for at most ${FREE_BITS / 32} words`
  throw rangeError(`${fn}: ${fact}, and ${bits / 32} words can never fit in ${limit}`)
}

const retryIn = (time: number): string => `try again in ${Math.ceil(time / MINUTE)} min`

/** Throws unless the quota of `service` covers `bits`. It calls `ask` for the quota, but not during a pause. */
export async function checkQuota(fn: string, service: string, bits: number, ask: () => Promise<string>): Promise<void> {
  const last = pauses().get(service)
  if (last !== undefined) {
    const passed = Date.now() - last.start
    // A clock that was set back ends the pause, which could otherwise last for years.
    if (passed >= 0 && passed < last.length) {
      refuse(fn, bits, 'the quota was negative, so no request was sent', retryIn(last.length - passed))
    }
  }
  const reply = await ask()
  if (!/^-?\d+$/.test(reply)) throw new Error(`${fn}: the quota reply must be a whole number, got ${describe(reply)}`)
  const quota = Number(reply)
  const fact = `the quota is ${reply} bits and ${bits} are needed`
  if (quota < 0) {
    const length = last === undefined ? FIRST_PAUSE : Math.min(2 * last.length, LONGEST_PAUSE)
    pauses().set(service, { start: Date.now(), length })
    refuse(fn, bits, fact, retryIn(length))
  }
  pauses().delete(service)
  if (quota < bits) refuse(fn, bits, fact, 'wait for it to be topped up')
}
