// The functions that tell the time.
import type { Handlers } from '../io/simulated.js'
import type { Clock } from './clock.js'

/** The part of `Temporal` that we use. */
interface Temporal {
  readonly Now: { timeZoneId(): string }
  readonly Instant: {
    fromEpochMilliseconds(time: number): {
      toZonedDateTimeISO(zone: unknown): Record<'toPlainDateTime' | 'toPlainDate' | 'toPlainTime', () => unknown>
    }
  }
}

/** `start` is the date at which `clock` reads 0, in milliseconds since 1970. */
export function timeHandlers(clock: Clock, start: number): Handlers {
  const now = (): number => start + Math.floor(clock.now)
  const text = (): string => new Date(now()).toString()
  const nanoseconds = (): bigint => BigInt(Math.round(clock.now * 1e6))
  const temporal = (): Temporal => (globalThis as unknown as { Temporal: Temporal }).Temporal
  const instant = () => temporal().Instant.fromEpochMilliseconds(now())
  const zoned = ([zone = temporal().Now.timeZoneId()]: unknown[]) => instant().toZonedDateTimeISO(zone)
  return {
    Date: text,
    'Date.constructor': text,
    'Date.now': now,
    'performance.now': () => clock.now,
    'performance.timeOrigin': () => start,
    'process.uptime': () => clock.now / 1000,
    'hrtime.bigint': nanoseconds,
    'process.hrtime'([since = [0, 0]]) {
      const [seconds, rest] = (since as number[]).map(BigInt)
      const passed = nanoseconds() - seconds * 1_000_000_000n - rest
      return [Number(passed / 1_000_000_000n), Number(passed % 1_000_000_000n)]
    },
    'Temporal.instant': instant,
    'Temporal.zonedDateTimeISO': zoned,
    'Temporal.plainDateTimeISO': (args) => zoned(args).toPlainDateTime(),
    'Temporal.plainDateISO': (args) => zoned(args).toPlainDate(),
    'Temporal.plainTimeISO': (args) => zoned(args).toPlainTime(),
  }
}
