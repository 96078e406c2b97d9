import { checkInteger } from '../../check/arguments.js'
import type { Random } from '../random/random.js'
import { valueSampler } from '../random/sampler.js'
import type { Source } from '../state/source.js'
import { chooseDistinct } from './choose-index.js'
import {
  type AnyOf,
  allocateCells,
  type Cells,
  OVERFLOW_SCALE,
  type Pair,
  splitPairs,
  type WeightedPairs,
} from './weights.js'

// A binary tree of sums (Wong and Easton, "An Efficient Method for Weighted Sampling without Replacement", 1980): node
// 1 is the root, node i has the children 2i and 2i + 1, and the second half holds the weights.

const TWO_128 = 3.402823669209385e38

function buildTree(weights: readonly number[], scale: number): Cells {
  const leaves = 1 << (32 - Math.clz32(weights.length - 1))
  const tree = allocateCells(2 * leaves)
  for (let i = 0; i < leaves; i++) tree[leaves + i] = i < weights.length ? weights[i] * scale : 0
  for (let node = leaves - 1; node > 0; node--) tree[node] = tree[2 * node] + tree[2 * node + 1]
  return tree
}

/** Sums are added afresh, never subtracted from: small weights survive, and putting a weight back restores each bit. */
function setWeight(tree: Cells, index: number, weight: number): void {
  let node = (tree.length >>> 1) + index
  tree[node] = weight
  for (node >>>= 1; node > 0; node >>>= 1) tree[node] = tree[2 * node] + tree[2 * node + 1]
}

/** The index whose weight covers the point `u` of the way along the total. It never enters a subtree of weight 0. */
function findIndex(tree: Cells, u: number): number {
  const leaves = tree.length >>> 1
  // A subnormal product would lose bits of u.
  const scale = tree[1] < 1 ? TWO_128 : 1
  let target = u * (tree[1] * scale)
  let node = 1
  while (node < leaves) {
    node *= 2
    const left = tree[node] * scale
    if (target >= left && tree[node + 1] > 0) {
      target -= left
      node++
    }
  }
  return node - leaves
}

function indexSampler(weights: readonly number[], k: number): (source: Source) => number[] {
  const tree = buildTree(weights, 1)
  // Serves only while the total overflows, because scaling can round the smallest weights to 0.
  const scaled = tree[1] < Infinity ? null : buildTree(weights, OVERFLOW_SCALE)
  const set = (index: number, weight: number): void => {
    setWeight(tree, index, weight)
    if (scaled !== null) setWeight(scaled, index, weight * OVERFLOW_SCALE)
  }
  return (source) => {
    // The source may run a user's code, which may throw, so all of it comes before the trees are changed.
    const uniforms = new Array<number>(k)
    for (let i = 0; i < k; i++) uniforms[i] = source.float()
    const indices = new Array<number>(k)
    for (let i = 0; i < k; i++) {
      indices[i] = findIndex(scaled === null || tree[1] < Infinity ? tree : scaled, uniforms[i])
      set(indices[i], 0)
    }
    for (let i = 0; i < k; i++) set(indices[i], weights[indices[i]])
    return indices
  }
}

/**
 * `k` values without replacement, in the order drawn: each in proportion to its weight among those that are left. `k`
 * is at most the number of weights above 0. Building costs O(n) and each draw O(k log n).
 * @example
 * weightedSample([['sword', 1], ['shield', 2], ['potion', 7]], 2)
 */
export function weightedSample<A, Other extends Pair = never>(
  pairs: Iterable<Pair<A> | Other>,
  k: number,
): Random<AnyOf<A, Other>[]> {
  const { values, weights } = splitPairs('weightedSample', pairs as WeightedPairs<A>)
  let positive = 0
  for (const weight of weights) if (weight > 0) positive++
  const drawIndices = indexSampler(weights, checkInteger('weightedSample', 'k', k, 0, positive))
  return valueSampler(
    (source) => drawIndices(source).map((index) => values[index]),
    (choices) => chooseDistinct(choices, values.length, k, drawIndices, weights).map((index) => values[index]),
  )
}
