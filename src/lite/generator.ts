import { floatOf, openFloatOf, type Words } from '../core/state/source.js'
import { refuse } from './errors.js'

/**
 * A position in the stream of the default algorithm, xoshiro128++, which each draw advances in place. It is plain data,
 * so a deep copy is a generator too. Get one from `seed`, `derive`, `clone` or `decode`, and leave its words alone.
 */
export interface LiteGenerator {
  // The names differ from a `RandomState`'s, so that a state passed by mistake is refused, and never written to.
  /** The first word of the state. */
  a: number
  /** The second. */
  b: number
  /** The third. */
  c: number
  /** The fourth. */
  d: number
}

/** Returns `g` if it is a generator. Optimised code knows that from the object's shape, and drops the test. */
export const checked = (g: LiteGenerator): LiteGenerator => (g?.a === undefined ? refuse('g must be from seed', g) : g)

/** The generator with these four words. */
export const generatorOf = (words: ArrayLike<number>): LiteGenerator => ({
  a: words[0],
  b: words[1],
  c: words[2],
  d: words[3],
})

/** The four words of a generator. */
export const wordsOf = (g: LiteGenerator): number[] => [checked(g).a, g.b, g.c, g.d]

/** A generator that goes on from where `g` is, on its own. */
export const clone = (g: LiteGenerator): LiteGenerator => ({ a: checked(g).a, b: g.b, c: g.c, d: g.d })

/** The next word as an int32. */
export const next = (g: LiteGenerator): number => {
  const a = g.a
  const b = g.b
  const c = g.c ^ a
  const d = g.d ^ b
  const sum = (a + g.d) | 0
  g.a = a ^ d
  g.b = b ^ c
  g.c = c ^ (b << 9)
  g.d = (d << 11) | (d >>> 21)
  return (((sum << 7) | (sum >>> 25)) + a) | 0
}

/** A generator as the full library's samplers read it. */
export class GeneratorWords implements Words {
  constructor(readonly g: LiteGenerator) {
    checked(g)
  }

  next(): number {
    return next(this.g)
  }

  float(): number {
    return floatOf(this.next(), this.next())
  }

  openFloat(): number {
    return openFloatOf(this.next(), this.next())
  }
}
