import type { Source } from '../state/source.js'
import type { Random } from './random.js'

/**
 * A combinator as a coroutine: it yields each `Random` whose value it needs, and returns the one to go on with.
 * @internal
 */
export type Steps<A> = Generator<Random<unknown>, Random<A>, unknown>

/** Combinators call each other directly, which is fastest, down to this depth. Below it `interpret` takes over. */
export const MAX_DEPTH = 64

/** Draws from `random` with the waiting combinators on the heap, so that the call stack does not grow. */
export function interpret<A>(random: Random<A>, source: Source): A {
  const waiting: Steps<unknown>[] = []
  let next: Random<unknown> | undefined = random
  let result: unknown
  let failed = false
  while (next !== undefined || waiting.length > 0) {
    try {
      if (next === undefined) {
        const steps = waiting.pop() as Steps<unknown>
        // An error travels up through the coroutines, so that try and finally work in a gen program.
        const {
          done,
          value,
        }: IteratorResult<Random<unknown>, Random<unknown>> = failed ? steps.throw(result) : steps.next(result)
        if (!done) waiting.push(steps)
        failed = false
        next = value
      } else {
        if (next.steps === undefined) result = next.drawFrom(source)
        else waiting.push(next.steps(waiting))
        next = undefined
      }
    } catch (error) {
      failed = true
      result = error
      next = undefined
    }
  }
  if (failed) throw result
  return result as A
}
