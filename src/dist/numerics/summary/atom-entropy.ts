// The entropy of a discrete distribution that is built from others, whose values may coincide.
import { log, log1p } from '../../../math/elementary/log.js'
import { WeightSum } from '../../../math/elementary/weight-sum.js'
import { previous } from '../../../math/solvers/root.js'
import { smoothSum } from '../../../math/solvers/smooth-sum.js'
import type { Distribution, Image } from '../../distribution.js'
import { bulkOf, eachAtom, FEW, isSmooth } from '../atoms.js'
import { breakdownOf } from '../structure.js'

/** A plain or truncated distribution with its share of the whole, and the maps that carry its values there. */
export interface Strand {
  readonly d: Distribution
  readonly wholeRange: boolean
  readonly share: number
  readonly maps: readonly Image[]
}

/** The strands whose mixture `d` is. */
export function strandsOf(d: Distribution, share = 1, maps: readonly Image[] = []): Strand[] {
  const { image, parts, wholeRange } = breakdownOf(d)
  if (image) return strandsOf(image.inner, share, [image, ...maps])
  if (parts.length === 0) return [{ d, wholeRange, share, maps }]
  const total = parts.reduce((sum, [, weight]) => sum + weight, 0)
  return parts.flatMap(([part, weight]) => strandsOf(part, share * (weight / total), maps))
}

/** Where the maps of a strand carry its value k. */
export const place = ({ maps }: Strand, k: number): number => maps.reduce((x, map) => map.location + map.scale * x, k)

const nearest = ({ maps }: Strand, y: number): number =>
  Math.round(maps.reduceRight((x, map) => (x - map.location) / map.scale, y))

/** The entropy of `d`, whose strands are all discrete. */
export function atomEntropy(d: Distribution, strands: readonly Strand[]): number {
  const listed = new Map<number, number>()
  const long: Strand[] = []
  const marks: number[] = []
  for (const strand of strands) {
    const list = (k: number, mass: number): void => {
      const x = place(strand, k)
      if (strand.share * mass > 0) listed.set(x, (listed.get(x) ?? 0) + strand.share * mass)
    }
    const [first, last] = strand.wholeRange ? bulkOf(strand.d) : [0, Infinity]
    if (last - first < FEW) for (let i = 0; i <= last - first; i++) list(first + i, strand.d.massAt(first + i))
    else if (!isSmooth(strand.d, strand.wholeRange)) eachAtom(strand.d, strand.wholeRange, list)
    else {
      long.push(strand)
      marks.push(...[first, strand.d.median, last].map((k) => place(strand, k)))
    }
  }
  const surprise = (x: number): number => {
    let mass = listed.get(x) ?? 0
    for (const strand of long) {
      const k = nearest(strand, x)
      if (place(strand, k) === x) mass += strand.share * strand.d.massAt(k)
    }
    return mass > 0.5 ? -log1p(-(d.cdf(previous(x)) + d.sf(x))) : mass > 0 ? -log(mass) : 0
  }
  const sum = new WeightSum()
  for (const [x, mass] of listed) sum.add(mass * surprise(x))
  for (const strand of long) {
    const term = (k: number): number => strand.share * strand.d.massAt(k) * surprise(place(strand, k))
    // The terms are smooth between the listed values and the ends of the long strands.
    const [first, last] = bulkOf(strand.d)
    const cuts = new Set([...listed.keys(), ...marks].map((x) => nearest(strand, x)))
    let from = first
    for (const k of [...cuts].filter((k) => k >= first && k <= last).sort((a, b) => a - b)) {
      sum.add(smoothSum(term, from, k - 1, strand.d.median)).add(term(k))
      from = k + 1
    }
    sum.add(smoothSum(term, from, last, strand.d.median))
  }
  return Math.max(0, sum.high)
}
