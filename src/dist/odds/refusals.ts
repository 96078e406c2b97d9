import { rangeError } from '../../check/errors.js'
import type { Random } from '../../core/random/random.js'

/** Thrown through a walk, to end a path that gives no value. */
export const DEAD_END = 'odds has left this path'
/** Thrown where merging proves unsound, so that every path is walked in its place. */
export const UNSOUND = 'odds cannot merge these paths'

/** Thrown when a limit is passed. `odds` tries another way, or makes a refusal of it. */
export class Overflow {
  constructor(
    readonly part: string,
    readonly advice = '',
  ) {}
}

/** The start of a function's text, by which its author can find it. */
function quote(f: unknown): string {
  const text = String(f).replace(/\s+/g, ' ')
  return text.length > 70 ? `${text.slice(0, 67)}...` : text
}

/** How an error names a part of a program. */
export function nameOf(random: Random<unknown>): string {
  const part = random as unknown as Record<string, unknown>
  const { tag } = random
  if (tag === 'int') return `int(${part.min}, ${part.max})`
  if (tag === 'array') return `an array of ${part.length}`
  if (tag === 'hinted') return nameOf(part.inner as Random<unknown>)
  if (tag === 'bracketed') return 'recursive'
  if (tag === 'index') return 'pick'
  const f = part.f ?? part.next ?? part.test ?? part.build ?? part.program
  if (typeof f === 'function') return `${tag ?? (part.program ? 'gen' : 'chainRec')}(${quote(f)})`
  if (part.patience !== undefined) return 'a unique list'
  return tag ?? (typeof part.name === 'string' ? part.name : 'a sampler')
}

export const continuous = (part: string, place: string): Error =>
  rangeError(
    `odds: ${part}${place} is continuous, so its values have no odds; draw the event itself, as with chance(p) in ` +
      'place of float < p, or estimate the odds from a sample',
  )

export const opaque = (what: string, place: string): Error =>
  rangeError(
    `odds: a sampler${place} reads ${what}, which hides its odds; draw with int, pick, weighted, chance or a ` +
      'discrete distribution in its place, or estimate the odds from a sample',
  )

export const unsteady = (): Error =>
  rangeError(
    'odds: the same choices gave different values, so a function keeps state between draws or between the tries ' +
      'of a filter, or reads Math.random or a clock; keep such state inside a gen, and let a refused try change nothing',
  )

export const refusedSubtree = (): Error =>
  rangeError(
    'odds: a filter or a unique list inside recursive refuses subtrees, whose leaves still count toward maxLeaves; ' +
      'filter the whole tree in its place',
  )
