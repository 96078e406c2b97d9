import type { Choices } from '../random/choices.js'
import type { Source } from '../state/source.js'

/** @internal Chooses an index by value, and never one of weight 0. `draw` is the real sampler. */
export function chooseIndex(choices: Choices, weights: ArrayLike<number>, draw: (source: Source) => number): number {
  const fit = (index: number): number => {
    let i = index
    while (!(weights[i] > 0)) i = (i + 1) % weights.length
    return i
  }
  return choices.number({ kind: 'index', min: 0, max: weights.length - 1, fit, weights }, draw)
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
  /** The turn in which each index was taken, so that the range of a turn stays true after later ones. */
  const turns = new Map<number, number>()
  const isFree = (index: number, turn: number): boolean => (turns.get(index) ?? turn) >= turn && weights?.[index] !== 0
  let plain: number[] | undefined
  for (let turn = 0, first = 0; turn < k; turn++) {
    while (!isFree(first, turn)) first++
    const spare = first
    const fit = (index: number): number => (isFree(index, turn) ? index : spare)
    const drawNext = (source: Source): number => {
      plain ??= draw(source)
      return fit(plain[turn])
    }
    turns.set(choices.number({ kind: 'index', min: 0, max: n - 1, fit, weights }, drawNext), turn)
  }
  return [...turns.keys()]
}
