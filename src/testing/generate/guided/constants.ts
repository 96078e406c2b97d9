import type { Indexed } from '../../../core/random/sampler.js'
import type { Source } from '../../../core/state/source.js'
import type { Chooser } from '../../case/chooser.js'
import { anyOf, type Hinted, type Spelling } from '../../choice/hint.js'
import type { Node, NodeTag } from '../../choice/node.js'
import { type Answer, fitted, type PlainDraw, type Range } from '../../choice/range.js'
import { happens } from '../explorer/dice.js'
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

/** `word` alone; or put in, or written over, some place in `text`, most often an end. */
function embedded(source: Source, text: string, word: string): string {
  const way = source.below(8)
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

/** The numbers and strings to try wherever they fit. */
export class Constants {
  readonly known = new Set<Literal>()
  readonly numbers: Entry<Answer>[] = []
  readonly words: Entry<string>[] = []

  /** @param given The user's own, which are all kept. */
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

  /** The choices with which `node` draws a constant, or a text that is `current` with a constant in it. */
  spellingFor(source: Source, { spell }: Hinted<unknown>, current: unknown): Spelling | undefined {
    if (spell === undefined) return undefined
    const isText = typeof current === 'string'
    for (let tries = 0; tries < TRIES; tries++) {
      const takesWord = this.numbers.length === 0 || (this.words.length > 0 && source.below(8) < (isText ? 7 : 2))
      const entries: readonly Entry<Literal>[] = takesWord ? this.words : this.numbers
      if (entries.length === 0) return undefined
      const entry = anyEntry(source, entries)
      let value = entry.value
      if (isText) value = embedded(source, current, source.below(8) > 0 ? `${value}` : misspelt(source, `${value}`))
      else if (typeof value === 'number') value += anyOf(source, [0, 0, -1, 1])
      const spelling = spell(value)
      if (spelling === undefined) continue
      entry.uses++
      return spelling
    }
    return undefined
  }
}

/** The chance that a choice or a text takes a constant, of which a case draws one. */
const RATES = [0.1, 0.3, 0.6, 0.9]
/** A case takes no more constants, so that one which keeps a filter or a loop going cannot do so for ever. */
const MAX_TAKEN = 32

/** Lets `inner` choose, but for some numbers and texts, which take constants. */
export class ConstantChooser implements Chooser {
  readonly rate: number
  taken = 0
  depth = 0
  /** The depth of the open text or date, or 0, and the choices that it follows. */
  spelledDepth = 0
  spelling: Spelling = []
  place = 0

  constructor(
    readonly inner: Chooser,
    readonly constants: Constants,
    readonly source: Source,
  ) {
    this.rate = anyOf(source, RATES)
  }

  takes(): boolean {
    return this.taken < MAX_TAKEN && happens(this.source, this.rate) && ++this.taken > 0
  }

  choose(range: Range, plain: PlainDraw): Answer | undefined {
    const usual = this.inner.choose(range, plain)
    if (this.spelledDepth === 0) {
      return (!isFew(range) && this.takes() ? this.constants.valueFor(this.source, range) : undefined) ?? usual
    }
    const wish = this.spelling[this.place++]
    return (wish === undefined ? undefined : fitted(range, wish)) ?? usual
  }

  open(node: Node, tag: NodeTag): void {
    this.inner.open(node, tag)
    this.depth++
    const hinted = node as Hinted<unknown>
    if (tag !== 'hinted' || hinted.spell === undefined || this.spelledDepth > 0) return
    const { source } = this
    this.spelledDepth = this.depth
    this.place = 0
    this.spelling = (this.takes() && this.constants.spellingFor(source, hinted, hinted.drawFrom(source))) || []
  }

  close(): void {
    if (this.depth-- === this.spelledDepth) this.spelledDepth = 0
    this.inner.close()
  }

  retry(): boolean {
    return this.inner.retry()
  }
}
