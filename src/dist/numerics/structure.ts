// What a derived distribution is made of. Kinds are told by name, which holds across loaded copies of the library.

import { next } from '../../math/solvers/root.js'
import type { Distribution } from '../distribution.js'
import { binBound } from '../empirical/digest.js'
import type { SavedEmpirical } from '../saved/types.js'
import { preimageWindow } from './affine-map.js'

/** The distribution of `location + scale * x`, for an x from `inner`. */
export interface Image {
  readonly inner: Distribution
  readonly location: number
  readonly scale: number
}

/** `d` as an image of another, if `affine` made it. */
export const imageOf = (d: Distribution): Image | undefined =>
  d.name === 'affine' ? (d as Distribution & Image) : undefined

/** The least and the greatest double whose rounded image is from `low` to `high`. */
export function preimageOf(image: Image, low: number, high: number): [number, number] {
  const [before, last] = preimageWindow(image, low, high)
  return [Number.isFinite(before) ? next(before) : before, last]
}

/** The distributions that `d` is built from at once. */
export function inputsOf(d: Distribution): Distribution[] {
  const image = imageOf(d)
  return image ? [image.inner] : (d.sources ?? []).map(([source]) => source)
}

function addBreaks(d: Distribution, place: (x: number) => number, found: Set<number>): void {
  const image = imageOf(d)
  const deeper = image ? (x: number) => place(image.location + image.scale * x) : place
  for (const input of inputsOf(d)) addBreaks(input, deeper, found)
  found.add(place(d.lowest)).add(place(d.highest))
  const { min, max, bins, filled = [] } = d.name === 'empirical' ? (d.params as SavedEmpirical) : ({} as SavedEmpirical)
  for (const [index] of filled)
    found.add(place(binBound(min, max, bins, index))).add(place(binBound(min, max, bins, index + 1)))
}

/** The points within the support of `d` at which its density is known to have a jump or a pole, rising. */
export function breaksOf(d: Distribution): number[] {
  const found = new Set<number>()
  addBreaks(d, (x) => x, found)
  const { lowest, highest } = d
  return [...found].filter((x) => x > lowest && x < highest).sort((a, b) => a - b)
}
