import type { Choices } from '../random/choices.js'
import type { Source } from '../state/source.js'

/** @internal Chooses an index by value, and never one of weight 0. `draw` is the real sampler. */
export function chooseIndex(choices: Choices, weights: ArrayLike<number>, draw: (source: Source) => number): number {
  const fit = (index: number): number => {
    let i = index
    while (!(weights[i] > 0)) i = (i + 1) % weights.length
    return i
  }
  return choices.number({ kind: 'index', min: 0, max: weights.length - 1, fit }, draw)
}

/**
 * @internal Chooses `k` different indices below `n` by value. `draw` is the real sampler of all `k`. An index that is
 * taken, or of weight 0, gives way to the first that is free.
 */
export function chooseDistinct(
  choices: Choices,
  n: number,
  k: number,
  draw: (source: Source) => number[],
  weights?: readonly number[],
): number[] {
  const taken = new Set<number>()
  const isFree = (index: number): boolean => !taken.has(index) && weights?.[index] !== 0
  let first = 0
  const fit = (index: number): number => {
    if (isFree(index)) return index
    while (!isFree(first)) first++
    return first
  }
  const range = { kind: 'index', min: 0, max: n - 1, fit } as const
  let plain: number[] | undefined
  const drawNext = (source: Source): number => {
    plain ??= draw(source)
    return fit(plain[taken.size])
  }
  while (taken.size < k) taken.add(choices.number(range, drawNext))
  return [...taken]
}
