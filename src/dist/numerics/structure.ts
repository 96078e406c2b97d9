// What a derived distribution is made of, by the answers of its parts.
import { next } from '../../math/solvers/root.js'
import type { Breakdown, Distribution, Image } from '../distribution.js'
import { preimageWindow } from './affine-map.js'

/** The least and the greatest double whose rounded image is from `low` to `high`. */
export function preimageOf(image: Image, low: number, high: number): [number, number] {
  const [before, last] = preimageWindow(image, low, high)
  return [Number.isFinite(before) ? next(before) : before, last]
}

/** `d` in the simpler terms in which its values are summed. */
export const breakdownOf = (d: Distribution): Breakdown =>
  d.breakdown?.() ?? { image: d.asImage?.(), parts: d.sources ?? [], wholeRange: d.isIntegerRange }

/** The distributions that `d` is built from at once. */
export function inputsOf(d: Distribution): Distribution[] {
  const image = d.asImage?.()
  return image ? [image.inner] : (d.sources ?? []).map(([source]) => source)
}

function addBreaks(d: Distribution, place: (x: number) => number, found: Set<number>): void {
  const image = d.asImage?.()
  const deeper = image ? (x: number) => place(image.location + image.scale * x) : place
  for (const input of inputsOf(d)) addBreaks(input, deeper, found)
  found.add(place(d.lowest)).add(place(d.highest))
  for (const x of d.densityBreaks?.() ?? []) found.add(place(x))
}

/** The points within the support of `d` at which its density is known to have a jump or a pole, rising. */
export function breaksOf(d: Distribution): number[] {
  const found = new Set<number>()
  addBreaks(d, (x) => x, found)
  const { lowest, highest } = d
  return [...found].filter((x) => x > lowest && x < highest).sort((a, b) => a - b)
}
