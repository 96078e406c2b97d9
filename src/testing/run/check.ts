import { checkFunction } from '../../check/arguments.js'
import { refuseType } from '../../check/errors.js'
import { checkRandom, type Random } from '../../core/random/random.js'
import { isAsync, perform } from './async.js'
import { type CheckOptions, settingsOf } from './options.js'
import type { Report } from './report.js'
import { Runner } from './runner.js'
import type { OpenStore } from './store.js'
import type { Body, TestCase } from './test-case.js'

/** What a check gives for a body that gives `Result`: a `Report`, or a promise of one if the body is async. */
export type Checked<Result> = [Result] extends [never]
  ? Report
  : Result extends PromiseLike<unknown>
    ? Promise<Report>
    : Report

/** `code` is the user's own function within `body`. */
function start(fn: string, body: Body, code: unknown, options: CheckOptions, open: OpenStore | undefined): unknown {
  if (/Generator/.test(Object.prototype.toString.call(code))) {
    refuseType(fn, 'the test', 'a plain or an async function', code, 'the code of a function* would never run')
  }
  const settings = settingsOf(fn, new Error(), options)
  const usesFiles = settings.saved !== false && settings.replay === undefined
  const store = usesFiles ? open?.(settings, code) : undefined
  return perform(new Runner(body, settings, store).run(), isAsync(code))
}

/** `check`, with saved failures if there is a way to `open` them. */
export function checkWith<Result>(
  open: OpenStore | undefined,
  body: (t: TestCase) => Result,
  options: CheckOptions,
): Checked<Result> {
  if (typeof body !== 'function') {
    const advice =
      'drawFrom' in Object(body)
        ? 'forAll takes a Random first'
        : typeof body === 'string'
          ? 'a name goes in the options'
          : ''
    refuseType('check', 'body', 'a function', body, advice)
  }
  return start('check', body, body, options, open) as Checked<Result>
}

/** `forAll`, with saved failures if there is a way to `open` them. */
export function forAllWith<A, Result>(
  open: OpenStore | undefined,
  random: Random<A>,
  property: (value: A, t: TestCase) => Result,
  options: CheckOptions,
): Checked<Result> {
  checkRandom('forAll', 'random', random)
  checkFunction('forAll', 'property', property)
  return start('forAll', (t) => property(t.draw(random), t), property, options, open) as Checked<Result>
}
