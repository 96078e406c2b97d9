import type { Indexed } from '../../../core/random/sampler.js'
import type { Source } from '../../../core/state/source.js'
import { anyOf, type Hinted, type Spelling } from '../../choice/hint.js'
import { type Answer, fitted, type Range } from '../../choice/range.js'
import { nudged } from '../explorer/echoes.js'
import { holds } from '../explorer/edges.js'
import { isFew } from '../explorer/habits.js'
import type { Literal } from './guide.js'

/** The most constants that are gathered from code, and the longest such string. */
const MAX_GATHERED = 4096
const MAX_LENGTH = 64
/** How many are drawn in search of one that fits. */
const TRIES = 12
/** A `pick` of more items is not searched for a constant. */
const MAX_PICKED = 4096

interface Entry<A> {
  readonly value: A
  uses: number
}

/** Of two at random the one that is used less, so that a constant which is new to the pool soon gets its turn. */
function anyEntry<A>(source: Source, entries: readonly Entry<A>[]): Entry<A> {
  const [first, second] = [anyOf(source, entries), anyOf(source, entries)]
  return second.uses < first.uses ? second : first
}

/** The place of `value` among the items of a `pick`. */
export function placeOf(range: Range, value: unknown): number | undefined {
  const { itemAt, max } = range as Partial<Indexed<unknown>> & Range
  if (itemAt === undefined || max >= MAX_PICKED) return undefined
  for (let place = 0; place <= max; place++) if (itemAt(place) === value) return place
  return undefined
}

/** `word` put in, or written over, some place in `text`, most often an end; or in place of it, if it `mayReplace`. */
function embedded(source: Source, text: string, word: string, mayReplace: boolean): string {
  const way = source.int(mayReplace ? 0 : 3, 7)
  if (way < 3) return word
  const characters = [...text]
  const room = way < 6 ? 0 : [...word].length
  const last = Math.max(characters.length - room, 0)
  characters.splice(anyOf(source, [0, last, source.int(0, last)]), room, word)
  return characters.join('')
}

/** A near miss: a character less or twice, or another case. */
function misspelt(source: Source, word: string): string {
  const characters = [...word]
  const way = source.below(4)
  if (way < 2) return word.replace(way === 0 ? /[a-z]/g : /[A-Z]/g, (c) => String.fromCharCode(c.charCodeAt(0) ^ 32))
  const place = source.below(Math.max(characters.length, 1))
  characters.splice(place, 1, way === 2 ? '' : (characters[place] ?? '').repeat(2))
  return characters.join('')
}

/** Numbers and strings to try wherever they fit. */
export class Pool {
  readonly known = new Set<Literal>()
  readonly numbers: Entry<Answer>[] = []
  readonly words: Entry<string>[] = []

  constructor(given: readonly Literal[]) {
    for (const value of given) this.keep(value)
  }

  get size(): number {
    return this.known.size
  }

  keep(value: Literal): void {
    if (this.known.has(value)) return
    this.known.add(value)
    if (typeof value === 'string') this.words.push({ value, uses: 0 })
    else this.numbers.push({ value, uses: 0 })
  }

  /** Takes a value from the code under test, unless the explorer tries it often anyway. */
  add(value: Literal | undefined): void {
    if (value === undefined || this.size >= MAX_GATHERED) return
    const isPlain =
      typeof value === 'string' ? value === '' || value.length > MAX_LENGTH : [-1, 0, 1, 2].includes(Number(value))
    if (!isPlain) this.keep(value)
  }

  addAll(values: readonly Literal[]): void {
    for (const value of values) this.add(value)
  }

  /** A constant that `range` can take, or a value next to one. */
  valueFor(source: Source, range: Range): Answer | undefined {
    if (isFew(range) || range.kind === 'seed') return undefined
    const isPick = 'itemAt' in range
    const entries: readonly Entry<Literal>[] =
      isPick && this.words.length > 0 && source.next() < 0 ? this.words : this.numbers
    for (let tries = 0; tries < TRIES && entries.length > 0; tries++) {
      const entry = anyEntry(source, entries)
      const exact = isPick ? placeOf(range, entry.value) : (entry.value as Answer)
      if (exact === undefined) continue
      const way = isPick || !Number.isFinite(Number(exact)) ? 0 : source.below(8)
      const value = way < 5 ? exact : way < 7 ? nudged(source, range, exact) : -exact
      const fit = holds(range, value) || Number.isNaN(value) ? fitted(range, value) : undefined
      if (fit === undefined) continue
      entry.uses++
      return fit
    }
    return undefined
  }

  /** One of the constants, most often a word if it is `forText`. */
  take(source: Source, forText: boolean): Literal {
    const takesWord = this.numbers.length === 0 || (this.words.length > 0 && source.below(8) < (forText ? 7 : 2))
    const entry = anyEntry<Literal>(source, takesWord ? this.words : this.numbers)
    entry.uses++
    return entry.value
  }

  /** The choices with which a node draws a constant, or a text that is `current` with one or a few in it. */
  spellingFor(source: Source, { spell }: Hinted<unknown>, current: unknown): Spelling | undefined {
    for (let tries = 0; tries < TRIES && this.size > 0; tries++) {
      let value = this.take(source, typeof current === 'string')
      if (typeof current === 'string') {
        value = embedded(source, current, source.below(8) > 0 ? `${value}` : misspelt(source, `${value}`), true)
        while (source.below(3) === 0) value = embedded(source, value, `${this.take(source, true)}`, false)
      } else if (typeof value === 'number') value += anyOf(source, [0, 0, -1, 1])
      const spelling = spell?.(value)
      if (spelling !== undefined) return spelling
    }
    return undefined
  }
}

/** The constants of one check. */
export class Constants {
  /** The user's own, and those of the functions and conditions that the test has reached. */
  readonly near: Pool
  /** The rest of those files: their top-level literals, and the names of the properties that they read. */
  readonly far = new Pool([])

  constructor(readonly given: readonly Literal[]) {
    this.near = new Pool(given)
  }

  get size(): number {
    return this.near.size + this.far.size
  }

  /** The pool to take the next constant from. */
  any(source: Source): Pool {
    return this.far.size > 0 && (this.near.size === 0 || source.below(4) === 0) ? this.far : this.near
  }
}
