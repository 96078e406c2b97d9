/** Past this length an array's copies and spare room are a large part of a small heap. */
export const LONG = 1_048_576

/**
 * Room for `length` numbers, each to be written before it is read. V8 starts an array as one of small integers, and
 * copies it whole at the first other number. So a long one starts with another.
 */
export function allocateNumbers(length: number): number[] {
  if (length <= LONG) return new Array<number>(length)
  const numbers = [0.5]
  numbers.length = length
  return numbers
}
