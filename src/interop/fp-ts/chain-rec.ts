import type { Either } from 'fp-ts/lib/Either.js'
import { checkFunction } from '../../check/arguments.js'
import { refuseType } from '../../check/errors.js'
import { interpret, MAX_DEPTH, type Steps } from '../../core/random/interpret.js'
import { checkRandom, of, Random } from '../../core/random/random.js'
import type { Source } from '../../core/state/source.js'

function isDone<A, B>(result: Either<A, B>): result is Extract<Either<A, B>, { _tag: 'Right' }> {
  if (result?._tag === 'Left') return false
  return result?._tag === 'Right' || refuseType('chainRec', 'each drawn value', 'an Either', result)
}

class Loop<A, B> extends Random<B> {
  constructor(
    readonly start: A,
    readonly f: (a: A) => Random<Either<A, B>>,
  ) {
    super()
  }

  round(value: A): Random<Either<A, B>> {
    const f = this.f
    return checkRandom('chainRec', 'the result of f', f(value))
  }

  drawFrom(source: Source, depth = 0): B {
    if (depth > MAX_DEPTH) return interpret(this, source)
    for (let value = this.start; ; ) {
      const result = this.round(value).drawFrom(source, depth + 1)
      if (isDone(result)) return result.right
      value = result.left
    }
  }

  override *steps(): Steps<B> {
    for (let value = this.start; ; ) {
      const result = (yield this.round(value)) as Either<A, B>
      if (isDone(result)) return of(result.right)
      value = result.left
    }
  }
}

/**
 * A loop in constant memory: draws from `f(start)`, goes round again with a `Left`, and ends with a `Right`.
 * @example
 * const rollsToSix = chainRec(1, (n) => int(1, 6).map((die) => (die === 6 ? E.right(n) : E.left(n + 1))))
 */
export function chainRec<A, B>(start: A, f: (a: A) => Random<Either<A, B>>): Random<B> {
  return new Loop(start, checkFunction('chainRec', 'f', f))
}
