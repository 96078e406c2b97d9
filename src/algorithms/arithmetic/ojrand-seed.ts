/** The `size` words that ojrandlib expands a key to. Words of the key past that many are ignored. */
export function expandKey(key: Int32Array, size: number): Int32Array {
  const words = new Int32Array(size)
  let x = 232497429
  for (let i = 0; i < size; i++) words[i] = x = (Math.imul(69069, x) + 764385 + key[i % key.length]) | 0
  return words
}
