import type { Random } from '../core/random/random.js'
import { type Checked, checkWith, forAllWith } from './run/check.js'
import { openFileStore } from './run/file-store.js'
import type { CheckOptions } from './run/options.js'
import type { TestCase } from './run/test-case.js'

export type { Checked } from './run/check.js'
export type { CheckOptions, GuideOptions } from './run/options.js'
export type { CheckError, Failure, Report } from './run/report.js'
export type { Rules, StepOptions, Stepped, TestCase } from './run/test-case.js'

/**
 * Runs `body` on many cases, which hunt for bugs. A case fails if the body throws, rejects or gives `false`. A failure
 * is shrunk, saved where there are files, and thrown as a `CheckError`. For an async body the result is a promise.
 * @example
 * test('sorting keeps the length', () => {
 *   check((t) => {
 *     const items = t.draw(list(int32), 'items')
 *     expect(sort(items)).toHaveLength(items.length)
 *   })
 * })
 */
export function check<Result>(body: (t: TestCase) => Result, options: CheckOptions = {}): Checked<Result> {
  return checkWith(openFileStore, body, options)
}

/**
 * `check`, for one value that is drawn up front.
 * @example
 * forAll(text(), (s) => decodeURIComponent(encodeURIComponent(s)) === s)
 */
export function forAll<A, Result>(
  random: Random<A>,
  property: (value: A, t: TestCase) => Result,
  options: CheckOptions = {},
): Checked<Result> {
  return forAllWith(openFileStore, random, property, options)
}
