import { MAX_LENGTH } from '../../check/arguments.js'
import { MAX_RUN } from '../state/registers.js'
import { highProduct, isSurelyFair, type Source } from '../state/source.js'
import { allocateNumbers, LONG } from './numbers.js'
import type { Cells } from './weights.js'

// The forward Fisher–Yates shuffle (Durstenfeld, "Algorithm 235: Random permutation", 1964): step i swaps place i with
// a place from i on, so choices of 0 change nothing. All ways of storing the places below give the same values.

/** Up to this many steps, scanning the displaced places saves allocating a hash table. */
const MAX_SCANNED = 48

const swap = (items: unknown[], i: number, j: number): void => {
  const item = items[j]
  items[j] = items[i]
  items[i] = item
}

/** Steps from `start` on, in the manner of `Runs.fillRun`. */
function swapRun(source: Source, items: unknown[], start: number, end: number): number {
  const n = items.length
  let s0 = source.s0 | 0
  let s1 = source.s1 | 0
  let s2 = source.s2 | 0
  let s3 = source.s3 | 0
  let i = start | 0
  for (const last = end | 0; i < last; i++) {
    const sum = (s0 + s3) | 0
    const word = (((sum << 7) | (sum >>> 25)) + s0) | 0
    const count = (n - i) | 0
    if (!isSurelyFair(word, count)) break
    const shifted = s1 << 9
    s2 ^= s0
    s3 ^= s1
    s1 ^= s2
    s0 ^= s3
    s2 ^= shifted
    s3 = (s3 << 11) | (s3 >>> 21)
    swap(items, i, (i + highProduct(word, count)) | 0)
  }
  source.setWords(s0, s1, s2, s3)
  return i
}

/** Makes the first `k` of `items` a uniform ordered sample of them all, in place. */
export function shuffleFront<A>(source: Source, items: A[], k: number): A[] {
  const n = items.length
  for (let i = 0, steps = Math.min(k, n - 1); i < steps; i++) {
    if (source.reader === null) i = swapRun(source, items, i, Math.min(i + MAX_RUN, steps - 1))
    swap(items, i, i + source.below(n - i))
  }
  return items
}

function identity(n: number): number[] {
  const indices = allocateNumbers(n)
  for (let i = 0; i < n; i++) indices[i] = i
  return indices
}

/** The index of `place` among the `count` of `places`, or `count` if it is new. `slots` hashes those indices plus 1. */
function locate(places: Cells, count: number, slots: Int32Array | null, place: number): number {
  if (slots === null) {
    let entry = 0
    while (entry < count && places[entry] !== place) entry++
    return entry
  }
  const mask = slots.length - 1
  const hash = Math.imul(place ^ Math.imul(place / 4294967296, 0x85ebca6b), 0x9e3779b9)
  for (let slot = hash >>> Math.clz32(mask); ; slot = (slot + 1) & mask) {
    if (slots[slot] === 0) {
      slots[slot] = count + 1
      return count
    }
    if (places[slots[slot] - 1] === place) return slots[slot] - 1
  }
}

/** Stores the first `k` places, and of the others only those that a swap has touched. `k` is below `n`. */
function drawSparse(source: Source, n: number, k: number): number[] {
  const front = identity(k)
  // Typed arrays are slow to make, but lie outside the heap.
  const places: Cells = k > LONG ? new Float64Array(k) : []
  const held: Cells = k > LONG ? new Float64Array(k) : []
  let count = 0
  // At most half full. A Map would stop at 2^24 entries.
  const slots = k > MAX_SCANNED ? new Int32Array(2 << (32 - Math.clz32(k - 1))) : null
  for (let i = 0; i < k; i++) {
    const j = source.int(i, n - 1)
    const displaced = front[i]
    if (j < k) {
      front[i] = front[j]
      front[j] = displaced
    } else {
      const entry = locate(places, count, slots, j)
      front[i] = entry < count ? held[entry] : j
      if (entry === count) count++
      places[entry] = j
      held[entry] = displaced
    }
  }
  return front
}

/** The first `k` of a shuffle of 0 to `n` - 1, in O(k) time and space. */
export function drawIndices(source: Source, n: number, k: number): number[] {
  if (n > 4 * k || n > MAX_LENGTH) return drawSparse(source, n, k)
  const indices = shuffleFront(source, identity(n), k)
  if (n <= LONG) return k < n ? indices.slice(0, k) : indices
  indices.length = k
  return indices
}
