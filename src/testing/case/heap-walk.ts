import type { Steps } from '../../core/random/interpret.js'
import type { Random, Tag } from '../../core/random/random.js'
import { isWrapper, tagOf } from '../choice/node.js'
import { STOP } from './stop.js'
import type { Walker } from './walker.js'

/** A coroutine that waits on the heap, at `depth` open nodes. A filter's tries begin at `start` in the log. */
interface Frame {
  readonly depth: number
  readonly start: number
  readonly tag: Tag | undefined
  hasYielded: boolean
}

/** As the core's `interpret`, it keeps the waiting combinators on the heap, so that the call stack does not grow. */
export function walkOnHeap(walker: Walker, random: Random<unknown>, level: number): unknown {
  const waiting: Steps<unknown>[] = []
  const frames: Frame[] = []
  const outer = walker.depth
  let next: Random<unknown> | undefined = random
  let result: unknown
  let failed = false
  while (next !== undefined || waiting.length > 0) {
    const current: Random<unknown> | undefined = next
    next = undefined
    try {
      if (current?.steps !== undefined) {
        if (!isWrapper(current)) walker.open(current, tagOf(current))
        frames.push({ depth: walker.depth, start: walker.log.length, tag: current.tag, hasYielded: false })
        waiting.push(current.steps(waiting))
      } else if (current !== undefined) result = walker.walk(current, level)
      else {
        const steps = waiting.pop() as Steps<unknown>
        const frame = frames.pop() as Frame
        walker.unwind(frame.depth)
        const step: IteratorResult<Random<unknown>, Random<unknown>> = failed ? steps.throw(result) : steps.next(result)
        failed = false
        if (!step.done) {
          if (frame.tag === 'filter' && frame.hasYielded) walker.retry(frame.start)
          frame.hasYielded = true
          waiting.push(steps)
          frames.push(frame)
        }
        if (step.done && step.value.tag === 'constant' && frame.tag !== 'flatMap') result = step.value.drawFrom(walker)
        else next = step.value
      }
    } catch (error) {
      if (error === STOP) throw error
      failed = true
      result = error
    }
  }
  if (failed) throw result
  walker.unwind(outer)
  return result
}
