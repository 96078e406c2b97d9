import { MAX_RUN } from '../state/registers.js'
import type { OpenBlock, Reader, Source } from '../state/source.js'
import type { Int } from '../values/int.js'
import { IntRuns } from '../values/int-runs.js'
import type { Fillable, Random, Runs } from './random.js'

/** @internal The runs of `random`, if it has any. */
export function runsOf(random: Random<unknown>): Runs | undefined {
  if (random.tag !== 'int') return random.runs?.()
  const { min, max } = random as Int
  return new IntRuns(min, max - min + 1)
}

/** One run from `start` on, straight from the block of `reader` if it has one. It returns the index that it reached. */
function runInBlock(runs: Runs, reader: Reader, target: Fillable<unknown>, start: number, end: number): number {
  if (reader.block === undefined) return reader.unwrapped ? runUnwrapped(runs, reader, target, start, end) : start
  const open = reader as OpenBlock
  if (open.position === open.end) open.refill()
  return runs.fillBlock(open, target, start, end)
}

function runUnwrapped(runs: Runs, reader: Reader, target: Fillable<unknown>, start: number, end: number): number {
  let reached = start
  reader.unwrapped?.((inner) => {
    reached = runInBlock(runs, inner, target, start, end)
  })
  return reached
}

function runOnce(runs: Runs, source: Source, target: Fillable<unknown>, start: number, end: number): number {
  const reader = source.reader
  return reader === null ? runs.fillRun(source, target, start, end) : runInBlock(runs, reader, target, start, end)
}

/** Draws a value for each element from `start` on, in runs where the sampler and the algorithm allow it. */
export function fillEach(random: Random<unknown>, source: Source, target: Fillable<unknown>, start = 0): void {
  const runs = runsOf(random)
  for (let i = start, length = target.length; i < length; i++) {
    if (runs !== undefined) i = runOnce(runs, source, target, i, Math.min(i + MAX_RUN, length - 1))
    target[i] = random.drawFrom(source, 0)
  }
}

/** Whether `fillBest` has a quicker way for `random` than a call of `drawFrom` for each value. */
export const hasBulkPath = (random: Random<unknown>): boolean =>
  random.fillFrom !== undefined || runsOf(random) !== undefined

/** `fillEach`, or the sampler's own loop if it has one and the whole target is to be filled. */
export function fillBest(random: Random<unknown>, source: Source, target: Fillable<unknown>, start: number): void {
  if (random.fillFrom === undefined || start > 0) fillEach(random, source, target, start)
  else random.fillFrom(source, target)
}
