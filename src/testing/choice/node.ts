import type { Random, Tag } from '../../core/random/random.js'

/** One call of `t.draw`, or the one value that an arbitrary gives. */
export interface DrawNode {
  readonly tag: 'draw'
  readonly random: Random<unknown>
  readonly name: string | undefined
}

/**
 * One turn of `t.steps`. Its first choice is 1 if there is another step, and its second is the place of that step's rule
 * among `rules`. The draws of the rule follow.
 */
export interface StepNode {
  readonly tag: 'step'
  readonly rules: readonly string[]
}

/** A whole test case, a whole call of `t.steps`, and an `int` or a `pick`, which are too common to be kept. */
export interface PlainNode {
  readonly tag: 'case' | 'steps' | 'int'
}

/** What encloses some of the choices of a test case: a `Random`, or a part of the test itself. */
export type Node = Random<unknown> | DrawNode | StepNode | PlainNode

/** The kind of a node. `other` is a sampler, or a combinator that is known only by its `steps`. */
export type NodeTag = Tag | (DrawNode | StepNode | PlainNode)['tag'] | 'other'

/** The tag of `node`. V8 compares strings by identity only at places where it has never met `undefined`. */
export const tagOf = (node: Node): NodeTag => node.tag ?? 'other'

export const CASE: PlainNode = { tag: 'case' }
export const STEPS: PlainNode = { tag: 'steps' }
export const INT: PlainNode = { tag: 'int' }

/** Whether the parts of `node` cannot depend on each other. */
export const isSequence = (node: Node | undefined): boolean =>
  node?.tag === 'array' || node?.tag === 'tuple' || node?.tag === 'struct'

/** Whether `random` only passes on what one other draws. It is then no node, which keeps logs short. */
export const isWrapper = (random: Random<unknown>): boolean => random.tag === 'map' || random.tag === 'bracketed'

/** Whether `node` makes its choices itself, and not through other nodes. */
export const isSampler = (node: Node): boolean => node.tag === undefined && node.steps === undefined
