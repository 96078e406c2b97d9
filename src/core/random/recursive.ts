import { checkFunction, checkInteger, checkNames, MAX_LENGTH } from '../../check/arguments.js'
import type { Source } from '../state/source.js'
import { int } from '../values/int.js'
import { interpret, MAX_DEPTH, type Steps } from './interpret.js'
import { checkRandom, of, Random, type Tag } from './random.js'

/** The limits of `recursive`. No value passes either. */
export interface RecursiveOptions {
  /** How many times `extend` may nest, 5 by default. At 0 every value is a leaf. */
  readonly maxDepth?: number
  /** How many leaves a value may have, 100 by default. */
  readonly maxLeaves?: number
}

/** How far one try at a tree has grown. */
interface Growth {
  readonly maxDepth: number
  depth: number
  deepest: number
  leaves: number
}

/** @internal Calls `open`, draws from the `Random` that `inner` gives, and calls `close`, even after an error. */
export class Bracketed<A, Token> extends Random<A> {
  override readonly tag: Tag = 'bracketed'

  constructor(
    readonly inner: () => Random<A>,
    readonly open: () => Token,
    readonly close: (token: Token) => void,
  ) {
    super()
  }

  drawFrom(source: Source, depth = 0): A {
    if (depth > MAX_DEPTH) return interpret(this, source)
    const token = this.open()
    try {
      return this.inner().drawFrom(source, depth + 1)
    } finally {
      this.close(token)
    }
  }

  override *steps(): Steps<A> {
    const token = this.open()
    try {
      return of((yield this.inner()) as A)
    } finally {
      this.close(token)
    }
  }
}

/** `A` where the caller has named it, and otherwise `Fallback`. */
type Named<A, Fallback> = [A] extends [never] ? Fallback : A

/**
 * A tree: a `leaf`, or what `extend` makes of smaller trees. Name the type, as in `recursive<Tree>(...)` or by the
 * variable's own, for `extend` to see it; otherwise its argument is a `Random<unknown>`.
 * @example
 * type Tree = number | Tree[]
 * const tree = recursive<Tree>(int(0, 9), (child) => list(child, { max: 3 }), { maxDepth: 4 })
 */
export function recursive<
  A = never,
  Leaf extends Named<A, unknown> = Named<A, unknown>,
  Branch extends Named<A, unknown> = Named<A, unknown>,
>(
  leaf: Random<Leaf>,
  extend: (child: Random<Named<A, unknown>>) => Random<Branch>,
  options?: RecursiveOptions,
): Random<A | Named<A, Leaf | Branch>>
export function recursive(
  leaf: Random<unknown>,
  extend: (child: Random<unknown>) => Random<unknown>,
  options: RecursiveOptions = {},
): Random<unknown> {
  checkRandom('recursive', 'leaf', leaf)
  checkFunction('recursive', 'extend', extend)
  checkNames('recursive', options, ['maxDepth', 'maxLeaves'])
  const { maxDepth = 5, maxLeaves = 100 } = options
  checkInteger('recursive', 'maxDepth', maxDepth, 0, MAX_LENGTH)
  checkInteger('recursive', 'maxLeaves', maxLeaves, 1, MAX_LENGTH)

  // `extend` is called once, so its children learn of the tree that they are in through this variable. A draw never
  // waits, and each sets the variable before it reads it, so no draw affects another.
  let growth: Growth | undefined
  const forks = [int(0, 0), int(0, 1), int(0, 2), int(0, 3)]
  const nodes = forks.map((fork) =>
    fork.flatMap((choice) => {
      if (choice > 0) return branch
      ;(growth as Growth).leaves++
      return leaf
    }),
  )
  const child: Random<unknown> = new Bracketed(
    () => {
      // A child that was kept, and is drawn outside any tree, is a tree of its own.
      if (growth === undefined) return tree
      const depth = growth.depth - 1
      growth.deepest = Math.max(growth.deepest, depth)
      return nodes[depth >= growth.maxDepth || growth.leaves >= maxLeaves ? 0 : Math.max(3 - depth, 1)]
    },
    () => growth && growth.depth++,
    () => growth && growth.depth--,
  )

  /** A tree with too many leaves is drawn again, shallower. At depth 0 it has one, so this ends. */
  const within = (limit: number): Random<unknown> =>
    new Bracketed(
      () => {
        const own = growth as Growth
        return child.flatMap((value) => (own.leaves <= maxLeaves ? of(value) : within(Math.floor(own.deepest * 0.75))))
      },
      () => {
        const outer = growth
        growth = { maxDepth: limit, depth: 0, deepest: 0, leaves: 0 }
        return outer
      },
      (outer) => {
        growth = outer
      },
    )
  const tree = within(maxDepth)
  const branch = checkRandom('recursive', 'the result of extend', extend(child))
  return tree
}
