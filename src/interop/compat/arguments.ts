import { refuseRange } from '../../check/errors.js'

/**
 * Refuses more than `most` arguments. It is for calls whose original takes more, such as a size or a bound: to drop
 * those in silence would give other values than the program that is being replayed.
 */
export function checkArgumentCount(fn: string, count: number, most: number): void {
  if (count > most) refuseRange(fn, 'the number of arguments', most === 0 ? '0' : `at most ${most}`, count)
}
