const POOL_SIZE = 4

const fold = (word: number): number => word ^ (word >>> 16)

/** A hash of one word whose key changes with every call. */
function rollingHash(firstKey: number, factor: number): (word: number) => number {
  let key = firstKey
  return (word) => {
    const keyed = word ^ key
    key = Math.imul(key, factor)
    return fold(Math.imul(keyed, key))
  }
}

/**
 * The `count` words that NumPy's `SeedSequence` makes of the words of its entropy. The design is O'Neill's
 * `seed_seq_fe`: every word is mixed into every word of a pool, and the outputs are hashes of the pool's words in turn.
 */
export function seedSequence(entropy: readonly number[], count: number): number[] {
  const hashIn = rollingHash(0x43b0d7e5, 0x931e8875)
  const pool = Array.from({ length: POOL_SIZE }, (_, i) => hashIn(entropy[i] ?? 0))
  for (let from = 0; from < Math.max(POOL_SIZE, entropy.length); from++) {
    const word = from < POOL_SIZE ? pool[from] : entropy[from]
    for (let to = 0; to < POOL_SIZE; to++) {
      if (to !== from) pool[to] = fold(Math.imul(pool[to], 0xca01f9dd) - Math.imul(hashIn(word), 0x4973f715))
    }
  }
  const hashOut = rollingHash(0x8b51f9dd, 0x58f38ded)
  return Array.from({ length: count }, (_, i) => hashOut(pool[i % POOL_SIZE]))
}

/** The entropy of a child that `spawn` makes: the parent's, filled up to the pool's size, and the child's number. */
export const childEntropy = (entropy: readonly number[], child: number): number[] => [
  ...Array.from({ length: Math.max(POOL_SIZE, entropy.length) }, (_, i) => entropy[i] ?? 0),
  child,
]
