import { chacha20 } from '../../algorithms/chacha20.js'
import { hashInto, type Seed } from '../../core/seeding/seed-hash.js'
import type { Reader, Source } from '../../core/state/source.js'
import type { RandomState } from '../../core/state/state.js'
import { type Fill, readWords } from './byte-source.js'
import { beforeSnapshot } from './snapshot.js'

/** The hash's purpose. It is none of those in core/seeding, so no seeded stream can equal a mask and cancel it. */
const MASK = 9

const noWords = /* @__PURE__ */ new Int32Array(0)

/** The chacha20 state whose eight key words come from `word`. */
const keyed = (word: (index: number) => number): RandomState =>
  chacha20.referenceSeed(Array.from({ length: 8 }, (_, i) => word(i)))

/**
 * Reads words from a byte source. Whatever could tell a later word is in private fields, out of reach of JSON and
 * inspection.
 * @internal
 */
export class SecureReader implements Reader {
  readonly #fill: Fill
  #words: Int32Array = noWords
  #position = 0
  /** After a reseed, the stream that is XORed onto the source's words. */
  #mask: Source | null = null

  constructor(fill: Fill) {
    this.#fill = fill
  }

  next(): number {
    if (this.#position === this.#words.length) this.refill()
    const word = this.#words[this.#position]
    this.#words[this.#position++] = 0
    return this.#mask === null ? word : word ^ this.#mask.next()
  }

  refill(): void {
    this.#words = readWords(this.#fill)
    this.#position = 0
    beforeSnapshot(this.#dropWords)
  }

  readonly #dropWords = (): void => {
    this.#words.fill(0)
    this.#position = this.#words.length
  }

  /** No state can go on from here, so this is a chacha20 state keyed with eight words that are used for nothing else. */
  freeze(): RandomState {
    return keyed(() => this.next())
  }

  /** Keys a new mask with the hash of `value` and unused words of the old mask, so that every reseed counts. */
  reseed(value: Seed): void {
    const hash = new Int32Array(12)
    hashInto('reseed', 'value', chacha20.engine, hash, 0, MASK, value)
    const old = this.#mask
    this.#mask = keyed((i) => hash[i] ^ (old?.next() ?? 0)).toSource()
  }

  /** A reader of the same byte source that shares no word with this one, and keeps the benefit of its reseeds. */
  sibling(): SecureReader {
    const sibling = new SecureReader(this.#fill)
    const mask = this.#mask
    if (mask !== null) sibling.#mask = keyed(() => mask.next()).toSource()
    return sibling
  }
}
