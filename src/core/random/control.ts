import { checkFunction } from '../../check/arguments.js'
import { refuseRange, refuseType } from '../../check/errors.js'
import type { Source } from '../state/source.js'
import { int } from '../values/int.js'
import { interpret, MAX_DEPTH, type Steps } from './interpret.js'
import { checkRandom, of, Random, type Tag, type ValueOf } from './random.js'
import { isWatched, watched } from './runaway.js'

/** Draws from one of the given `Random` values, each equally likely. */
export function oneOf<Rs extends readonly Random<unknown>[]>(...randoms: Rs): Random<ValueOf<Rs[number]>> {
  if (randoms.length === 0) refuseRange('oneOf', 'the number of arguments', 'at least 1', 0)
  for (const random of randoms) checkRandom('oneOf', 'each argument', random)
  return int(0, randoms.length - 1).flatMap((index) => randoms[index] as Random<never>)
}

/** @internal */
export class Lazy<A> extends Random<A> {
  override readonly tag: Tag = 'lazy'

  constructor(readonly build: () => Random<A>) {
    super()
  }

  /** The result is not kept: a recursive function's whole explored tree would stay in memory with it. */
  built(): Random<A> {
    const build = this.build
    return checkRandom('lazy', 'the result of its function', build())
  }

  drawFrom(source: Source, depth = 0): A {
    return depth > MAX_DEPTH ? interpret(this, source) : this.built().drawFrom(source, depth + 1)
  }

  override *steps(waiting?: readonly unknown[]): Steps<A> {
    return waiting !== undefined && isWatched(waiting)
      ? yield* watched(waiting, this.build, this.built())
      : this.built()
  }
}

/**
 * Puts off building a `Random` until it is drawn, so that a definition can refer to itself. A tree that branches
 * without end makes the draw throw; `recursive` makes one that cannot.
 * @example
 * const depth: Random<number> = oneOf(of(0), lazy(() => depth).map((n) => n + 1))
 */
export function lazy<A>(build: () => Random<A>): Random<A> {
  return new Lazy(checkFunction('lazy', 'the argument', build))
}

type Program<A> = Generator<Random<unknown>, A, unknown>

/** @internal */
export class Gen<A> extends Random<A> {
  constructor(readonly program: () => Program<A>) {
    super()
  }

  start(): Program<A> {
    const program = this.program
    const running = program()
    if (running?.[Symbol.iterator] !== undefined && running.throw !== undefined) return running
    return refuseType('gen', 'the result of program', 'a generator, as from function* () {}', running)
  }

  drawFrom(source: Source, depth = 0): A {
    if (depth > MAX_DEPTH) return interpret(this, source)
    const running = this.start()
    let step = running.next()
    while (!step.done) {
      let value: unknown
      try {
        value = checkYielded(step.value).drawFrom(source, depth + 1)
      } catch (error) {
        step = running.throw(error)
        continue
      }
      step = running.next(value)
    }
    return step.value
  }

  override *steps(): Steps<A> {
    const running = this.start()
    let step = running.next()
    while (!step.done) {
      let value: unknown
      try {
        value = yield checkYielded(step.value)
      } catch (error) {
        step = running.throw(error)
        continue
      }
      step = running.next(value)
    }
    return of(step.value)
  }
}

const checkYielded = (random: Random<unknown>): Random<unknown> => checkRandom('gen', 'each yielded value', random)

/**
 * Writes a `Random` as straight-line code. The program starts afresh for each draw.
 * @example
 * const damage = gen(function* () {
 *   const hit = yield* int(1, 20)
 *   return hit > 10 ? yield* int(1, 8) : 0
 * })
 */
export function gen<A>(program: () => Generator<Random<unknown>, A, unknown>): Random<A> {
  return new Gen(checkFunction('gen', 'program', program))
}
