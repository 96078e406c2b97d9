import type { Fillable, Runs } from '../random/random.js'
import { highProduct, type OpenBlock, type Source } from '../state/source.js'

/**
 * The runs of `Source.int`. They stand apart from `Int`, so that a bundle that never fills can leave them out. Their
 * test is `isSurelyFair` on int32s, and no word passes it for a count from 2^32 up.
 * @internal
 */
export class IntRuns implements Runs {
  constructor(
    readonly min: number,
    readonly count: number,
  ) {}

  fillRun(source: Source, target: Fillable<unknown>, start: number, end: number): number {
    const { min, count } = this
    if (count >= 4294967296) return start
    const scale = count / 4294967296
    const factor = count | 0
    let s0 = source.s0 | 0
    let s1 = source.s1 | 0
    let s2 = source.s2 | 0
    let s3 = source.s3 | 0
    let i = start | 0
    for (const last = end | 0; i < last; i++) {
      const sum = (s0 + s3) | 0
      const word = (((sum << 7) | (sum >>> 25)) + s0) | 0
      if (Math.imul(word, factor) >>> 0 < factor >>> 0) break
      target[i] = min + (count <= 2097152 ? ((word >>> 0) * scale) | 0 : highProduct(word, count))
      const shifted = s1 << 9
      s2 ^= s0
      s3 ^= s1
      s1 ^= s2
      s0 ^= s3
      s2 ^= shifted
      s3 = (s3 << 11) | (s3 >>> 21)
    }
    source.setWords(s0, s1, s2, s3)
    return i
  }

  fillBlock(open: OpenBlock, target: Fillable<unknown>, start: number, end: number): number {
    const { min, count } = this
    if (count >= 4294967296) return start
    const scale = count / 4294967296
    const factor = count | 0
    const block = open.block
    const shift = (open.position - start) | 0
    let i = start | 0
    for (const last = Math.min(end, open.end - shift) | 0; i < last; i++) {
      const word = block[(i + shift) | 0]
      if (Math.imul(word, factor) >>> 0 < factor >>> 0) break
      target[i] = min + (count <= 2097152 ? ((word >>> 0) * scale) | 0 : highProduct(word, count))
    }
    open.position = i + shift
    return i
  }
}
