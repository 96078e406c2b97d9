import { checkInteger, checkNames } from '../check/arguments.js'
import { refuseRange, refuseType } from '../check/errors.js'
import type { Random } from '../core/random/random.js'
import { tuple } from '../core/random/sequence.js'
import type { Source } from '../core/state/source.js'
import { int } from '../core/values/int.js'
import { anyOf, type Hint, hinted, type Speller } from '../testing/choice/hint.js'

/** The bounds of `date`, both included: each a `Date`, or milliseconds since 1970. */
export interface DateOptions {
  /** The start of the year 1 by default. */
  readonly min?: Date | number
  /** The end of the year 9999 by default. */
  readonly max?: Date | number
}

const DAY = 86_400_000
/** A `Date` lies at most this far from 1970. */
const LIMIT = 8.64e15
const YEAR_1 = -62_135_596_800_000
const YEAR_10000 = 253_402_300_800_000
/** 1970, 2000, and where a count of seconds gains its tenth digit or overflows 32 bits. */
const EPOCHS = [0, 946_684_800_000, 1e12, 2_147_483_648_000, -2_147_483_648_000, 4_294_967_296_000]
const ISO = /^\d{4}-\d\d-\d\d(T[\d:.]+(Z|[+-]\d\d:\d\d))?$/

function timeOf(name: string, bound: Date | number): number {
  if (typeof bound === 'number') return checkInteger('date', name, bound, -LIMIT, LIMIT)
  if (typeof bound?.getTime !== 'function') refuseType('date', name, 'a Date or a number of milliseconds', bound)
  const time = bound.getTime()
  return Number.isNaN(time) ? refuseRange('date', name, 'a valid Date', time) : time
}

/** `Date.UTC` would take the years below 100 for the 1900s. */
const midnight = (year: number, month: number, day: number): number =>
  year >= 100 ? Date.UTC(year, month, day) : new Date(0).setUTCFullYear(year, month, day)

/** A moment at which the calendar turns, in or near the year of `time`. */
function turnNear(source: Source, time: number): number {
  const year = new Date(time).getUTCFullYear()
  switch (source.below(6)) {
    case 0:
      return midnight(year + source.below(2), 0, 1)
    case 1:
      return midnight(year, source.below(13), 1)
    case 2:
      return midnight(4 * Math.round(year / 4), 1, source.int(29, 30))
    case 3:
      return midnight(100 * Math.round(year / 100), 2, 1)
    case 4:
      return Math.round(time / (DAY / 2)) * (DAY / 2)
    default:
      return anyOf(source, EPOCHS)
  }
}

function troubleTime(source: Source, min: number, max: number): number {
  for (let tries = 0; tries < 3; tries++) {
    const turn = turnNear(source, source.int(min, max))
    const time = turn + anyOf(source, [0, 0, -1, -1, -DAY, source.int(-DAY, DAY)])
    if (time >= min && time <= max) return time
  }
  return anyOf(source, [min, max])
}

/**
 * A valid `Date` from `min` to `max`, each millisecond equally likely. No time zone has a part in it.
 * @example
 * date({ min: new Date('2020-01-01'), max: new Date('2030-01-01') })
 */
export function date(options: DateOptions = {}): Random<Date> {
  checkNames('date', options, ['min', 'max'])
  const given = options.max === undefined ? undefined : timeOf('max', options.max)
  const earliest = given !== undefined && given < YEAR_1 ? -LIMIT : YEAR_1
  const min = options.min === undefined ? earliest : timeOf('min', options.min)
  const max = given ?? (min < YEAR_10000 ? YEAR_10000 - 1 : LIMIT)
  if (max < min)
    refuseRange('date', 'max', `at least min (${new Date(min).toISOString()})`, new Date(max).toISOString())
  const toDate = (time: number): Date => new Date(time)
  const isShort = max - min < 2 * DAY
  const choicesOf = (time: number): number[] => {
    const rest = ((time % DAY) + DAY) % DAY
    return isShort ? [time] : [(time - rest) / DAY, rest]
  }
  const spell: Speller = (value) => {
    // Engines agree only on this form of text, and one with no zone would rest on the machine's.
    const time = typeof value !== 'string' ? Number(value) : ISO.test(value) ? Date.parse(value) : Number.NaN
    return time >= min && time <= max ? choicesOf(Math.round(time)) : undefined
  }
  if (isShort) return hinted(int(min, max).map(toDate), (source) => [troubleTime(source, min, max)], spell)
  // The day and the time of day are two choices, so that each can shrink while the other stays.
  const times = tuple(int(Math.floor(min / DAY), Math.floor(max / DAY)), int(0, DAY - 1))
    .map(([day, rest]) => day * DAY + rest)
    .filter((time) => time >= min && time <= max)
  const hint: Hint = (source) =>
    choicesOf(source.below(4) === 0 ? anyOf(source, [min, max]) : troubleTime(source, min, max))
  return hinted(times.map(toDate), hint, spell)
}
