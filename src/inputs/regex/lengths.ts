import { groupsOf, memoized, type Pattern } from './pattern.js'

/** The least and the greatest of some lengths. If there are none, the least is the greater. */
export type Window = readonly [min: number, max: number]

/** A product in which no turns of an endless part take no room. */
export const times = (count: number, length: number): number => (count === 0 || length === 0 ? 0 : count * length)

/** Bounds on the lengths that the parts of one pattern can draw. Not every length between them need be possible. */
export class Lengths {
  /** The groups that are being measured, since a group may refer to itself. */
  readonly open = new Set<Pattern>()
  readonly of = memoized((pattern: Pattern) => this.measured(pattern))

  constructor(readonly root: Pattern) {}

  measured(pattern: Pattern): Window {
    switch (pattern.kind) {
      case 'set':
        return pattern.ranges.length > 0 ? [1, 1] : [Infinity, 0]
      case 'look':
        return [0, 0]
      case 'group': {
        if (this.open.has(pattern)) return [0, Infinity]
        this.open.add(pattern)
        const window = this.of(pattern.part)
        this.open.delete(pattern)
        return window
      }
      case 'reference': {
        const groups = groupsOf(this.root).filter(({ index }) => pattern.indices.includes(index))
        return [0, Math.max(...groups.map((group) => this.of(group)[1]))]
      }
      case 'repeat': {
        const [min, max] = this.of(pattern.part)
        return [times(pattern.min, min), times(pattern.max, max)]
      }
      case 'sequence':
        return pattern.parts.map(this.of).reduce((a, b) => [a[0] + b[0], a[1] + b[1]], [0, 0])
      case 'either':
        return pattern.parts.map(this.of).reduce((a, b) => [Math.min(a[0], b[0]), Math.max(a[1], b[1])])
    }
  }

  /** The lengths within `window` that the outermost lookaheads allow the whole text, such as `(?=.{8,64}$)`. */
  allowed(window: Window): Window {
    let [min, max] = window
    let [least, most] = [0, 0]
    for (const part of flattened(this.root)) {
      if (part.kind === 'look' && !part.isBehind && !part.isNegative) {
        const [shortest, longest] = this.of(part.part)
        const last = flattened(part.part).pop()
        // A class that draws nothing may still match.
        if (shortest < Infinity) min = Math.max(min, least + shortest)
        if (shortest < Infinity && last?.kind === 'look' && last.anchor === '$') max = Math.min(max, most + longest)
      }
      least += this.of(part)[0]
      most += this.of(part)[1]
    }
    return [Math.max(min, least), Math.min(max, most)]
  }
}

const flattened = (pattern: Pattern): Pattern[] =>
  pattern.kind === 'sequence' ? pattern.parts.flatMap(flattened) : [pattern]
