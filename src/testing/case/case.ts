import { isRefusal, typeError } from '../../check/errors.js'
import type { Random } from '../../core/random/random.js'
import type { Source } from '../../core/state/source.js'
import type { DrawNode } from '../choice/node.js'
import { CaseSource } from './case-source.js'
import type { Chooser } from './chooser.js'
import { STOP } from './stop.js'
import { Walker } from './walker.js'

/** The most draws that the test may make in one case, and the most choices and nodes in all of them. */
export const MAX_DRAWS = 1_000_000
export const MAX_PARTS = 4_000_000

/**
 * How a case ended. It is `discarded` by the test, and `stopped` by its chooser or by its limits. One that
 * has `failed` has an error.
 */
export type Status = 'running' | 'passed' | 'failed' | 'discarded' | 'stopped'

/** Is told what a case does, for a report. */
export interface Witness {
  drew(node: DrawNode, value: unknown, log: readonly [start: number, end: number]): void
  note(text: string): void
  startStep(rule: string): void
  endStep(isSkipped: boolean): void
}

/** One run of a test: its draws, and its outcome. */
export class Case extends Walker {
  status: Status = 'running'
  error: unknown = undefined
  /** Whether an assumption has failed. The test cannot undo that by catching what was thrown. */
  isDiscarded = false
  /** The latest error with which the library refused to go on with a draw, as a filter does that nothing passes. */
  refusal: unknown = undefined
  draws = 0
  labels: Set<string> | null = null
  score = -Infinity
  /** The calls of `t.steps` that have not ended. */
  openSeries = 0

  constructor(
    chooser: Chooser,
    room = MAX_PARTS,
    readonly witness: Witness | null = null,
  ) {
    super(chooser, room)
  }

  /** Whether the case failed only because a `Random` could not go on from the choices that it was given. */
  get isRefused(): boolean {
    return this.status === 'failed' && this.refusal !== undefined && this.error === this.refusal
  }

  checkRunning(fn: string): void {
    if (this.status === 'running') return
    throw typeError(`${fn}: the test case has ended; await all work that uses t before the body returns`)
  }

  laterSource(): Source {
    return new CaseSource((random) => this.drawNamed('a kept generator', random, 'generator'))
  }

  /** One value of `random`, as a draw of the test's own. `fn` is named in errors. A report leaves out one that `isQuiet`. */
  drawNamed<A>(fn: string, random: Random<A>, name: string | undefined, isQuiet = false): A {
    this.checkRunning(fn)
    if (++this.draws === MAX_DRAWS + 1) this.stop('limit')
    const { depth, log } = this
    const start = log.length
    const node: DrawNode = { tag: 'draw', random, name }
    let value: A
    try {
      this.open(node, 'draw')
      value = this.draw(random)
    } catch (error) {
      if (isRefusal(error)) this.refusal = error
      throw error
    } finally {
      this.unwind(depth)
    }
    if (!isQuiet) this.witness?.drew(node, value, [start, log.length])
    return value
  }

  discard(): never {
    this.isDiscarded = true
    throw STOP
  }

  /** The test has returned, or thrown `error`. */
  end(hasFailed: boolean, error?: unknown): undefined {
    this.finish()
    if (this.stopped !== null) this.status = 'stopped'
    else if (this.isDiscarded) this.status = 'discarded'
    else this.status = hasFailed ? 'failed' : 'passed'
    this.error = error
  }
}
