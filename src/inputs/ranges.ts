/** Code points from the first to the last, both included. */
export type Range = readonly [first: number, last: number]

/** Every code point but the surrogates. */
export const UNICODE: readonly Range[] = [
  [0, 0xd7ff],
  [0xe000, 0x10ffff],
]

/** The same code points in ascending order, each once. */
export function merged(ranges: readonly Range[]): Range[] {
  const result: [number, number][] = []
  for (const [first, last] of [...ranges].sort((a, b) => a[0] - b[0])) {
    const previous = result[result.length - 1]
    if (previous !== undefined && first <= previous[1] + 1) previous[1] = Math.max(previous[1], last)
    else result.push([first, last])
  }
  return result
}

/** The index of the first of these merged ranges that ends at `point` or after it. */
function firstFrom(sorted: readonly Range[], point: number): number {
  let low = 0
  for (let high = sorted.length; low < high; ) {
    const middle = (low + high) >>> 1
    if (sorted[middle][1] < point) low = middle + 1
    else high = middle
  }
  return low
}

/** Whether these merged ranges hold `point`. */
export const holds = (sorted: readonly Range[], point: number): boolean =>
  (sorted[firstFrom(sorted, point)]?.[0] ?? Infinity) <= point

/** The code points that both hold, in the order of `order`. */
export function common(order: readonly Range[], others: readonly Range[]): Range[] {
  const sorted = merged(others)
  const result: Range[] = []
  for (const [first, last] of order) {
    for (let i = firstFrom(sorted, first); i < sorted.length && sorted[i][0] <= last; i++) {
      result.push([Math.max(first, sorted[i][0]), Math.min(last, sorted[i][1])])
    }
  }
  return result
}

/** The code points of `all` that `ranges` lacks. */
export function without(all: readonly Range[], ranges: readonly Range[]): Range[] {
  const gaps: Range[] = []
  let next = 0
  for (const [first, last] of merged(ranges)) {
    if (first > next) gaps.push([next, first - 1])
    next = last + 1
  }
  return common(all, [...gaps, [next, Infinity]])
}

/** The ranges that a text spells as pairs of characters: `'az09'`. */
export const spelt = (pairs: string): Range[] =>
  Array.from({ length: pairs.length / 2 }, (_, i) => [pairs.charCodeAt(2 * i), pairs.charCodeAt(2 * i + 1)])

export const sizeOf = (ranges: readonly Range[]): number =>
  ranges.reduce((size, [first, last]) => size + last - first + 1, 0)
