import type { Source } from '../../../core/state/source.js'
import type { Specimen } from './specimen.js'

/** The logs of the kept cases have at most this many entries in all, which takes about 100 MB, and one has a tenth. */
const MAX_SIZE = 500_000
const MAX_FEATURES = 100_000
/** The weights are worked out again after this many picks. */
const PICKS = 16

/** Something that a case did, and a small case that does it. */
interface Feature {
  /** How many cases have done it, or were made from its specimen. */
  hits: number
  specimen: Specimen | null
}

/** A case for each thing that the code has done. Those that do something rare are picked most. */
export class Corpus {
  readonly byKey = new Map<number | string, Feature>()
  readonly features: Feature[] = []
  /** The running sums of the weights of the features. */
  sums: number[] = []
  picksLeft = 0

  constructor(readonly source: Source) {}

  /** Hears what a case of this `size` did. The result is whether any of that is new. */
  hear(keys: readonly (number | string)[], size: number, isValid: boolean, specimen: () => Specimen): boolean {
    let isNew = false
    for (const key of keys) {
      let feature = this.byKey.get(key)
      if (feature === undefined) {
        if (this.features.length === MAX_FEATURES) continue
        feature = { hits: 0, specimen: null }
        this.byKey.set(key, feature)
        this.features.push(feature)
      }
      const kept = feature.specimen
      const isFirst = feature.hits++ === 0 || (isValid && kept?.isValid === false)
      if (size > MAX_SIZE / 10) continue
      if (isFirst) {
        isNew = true
        feature.hits = 1
        this.picksLeft = 0
      }
      if (isFirst || kept === null) feature.specimen = specimen()
      else if (isValid === kept.isValid && (size < kept.size || this.drifts(feature, size)))
        feature.specimen = specimen()
    }
    return isNew
  }

  /** The smallest case may be a dead end, as an empty list is. So now and then another takes its place. */
  drifts({ hits }: Feature, size: number): boolean {
    return hits < 1000 && size < 2000 && this.source.below(8) === 0
  }

  /** Forgets the largest cases while there are too many, and weighs the features. */
  weigh(): void {
    const kept = new Set(this.features.flatMap(({ specimen }) => specimen ?? []))
    let size = 0
    for (const specimen of kept) size += specimen.size
    for (const specimen of size > MAX_SIZE ? [...kept].sort((a, b) => b.size - a.size) : []) {
      if (size <= MAX_SIZE) break
      kept.delete(specimen)
      size -= specimen.size
    }
    let sum = 0
    this.sums = this.features.map((feature) => {
      const { specimen, hits } = feature
      if (specimen === null || !kept.has(specimen)) feature.specimen = null
      else sum += (specimen.isValid ? 1 : 0.125) / ((hits + 4) * (hits + 4))
      return sum
    })
    this.picksLeft = PICKS
  }

  /** A case to mutate or to take parts from. */
  pick(): Specimen | undefined {
    if (this.picksLeft-- <= 0) this.weigh()
    const { sums } = this
    if (sums.length === 0) return undefined
    const mark = this.source.float() * sums[sums.length - 1]
    let low = 0
    for (let high = sums.length - 1; low < high; ) {
      const middle = (low + high) >>> 1
      if (sums[middle] > mark) high = middle
      else low = middle + 1
    }
    this.features[low].hits++
    return this.features[low].specimen ?? undefined
  }
}
